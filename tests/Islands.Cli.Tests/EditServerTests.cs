using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Islands.Puzzles;
using Islands.Rendering;

namespace Islands.Cli.Tests;

/// <summary>What <c>islands edit</c> answers and refuses, without a browser.</summary>
public sealed class EditServerTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly HttpClient client = new(new HttpClientHandler { UseProxy = false });
    private Tool editor;

    public EditServerTests() => File.WriteAllBytes(folder["page.ipuz"], IpuzWriter.Write(SamplePage.Puzzle));

    public void Dispose()
    {
        editor?.Dispose();
        client.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task Only_its_own_address_gets_in_and_every_format_comes_out()
    {
        await StartAsync();
        var address = client.BaseAddress;
        Assert.Matches(@"^http://127\.0\.0\.1:\d+/[0-9a-f]{32}/$", address.AbsoluteUri);
        var page = await client.GetAsync("");
        string policy = page.Headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'none'; script-src 'self';", policy);

        async Task<HttpStatusCode> StatusAsync(HttpMethod method, string path, string host = null, string origin = null)
        {
            using var request = new HttpRequestMessage(method, path) { Headers = { Host = host } };
            if (origin is not null)
                request.Headers.Add("Origin", origin);
            return (await client.SendAsync(request)).StatusCode;
        }

        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(HttpMethod.Get, "/state"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(HttpMethod.Get, $"/{new string('0', 32)}/state"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(HttpMethod.Get, "state", $"a.test:{address.Port}"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(HttpMethod.Get, "state", origin: "http://a.test"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(HttpMethod.Post, "stop"));
        Assert.Equal(HttpStatusCode.NotFound, await StatusAsync(HttpMethod.Get, "page.ipuz"));
        Assert.Equal(HttpStatusCode.BadRequest, await StatusAsync(HttpMethod.Get, "download?format=exe"));

        var starts = new Dictionary<string, string>
        {
            ["pdf"] = "%PDF",
            ["svg"] = "<svg",
            ["png"] = "PNG",
            ["html"] = "<!doctype html>",
            ["ipuz"] = "ipuz.org",
            ["xml"] = "crossword-compiler",
            ["jpz"] = "PK",
            ["mask"] = " 0 ",
        };
        foreach (var (format, start) in starts)
            Assert.Contains(start, (await client.GetStringAsync($"download?format={format}"))[..200]);
    }

    [Fact]
    public async Task A_bad_or_outdated_edit_changes_nothing_and_a_file_changed_from_outside_is_never_overwritten()
    {
        await StartAsync();
        byte[] before = File.ReadAllBytes(folder["page.ipuz"]);
        object Typing(string text) => new { kind = "type", start = new Position(2, 11), isAcross = true, text };
        object Picture(int bytes) => new { kind = "cutOut", cell = new Position(0, 0), file = new byte[bytes] };
        await AssertRefusedAsync(1, Typing("r2d2"), "has a digit");
        await AssertRefusedAsync(1, Typing("otter"), "run off the page");
        await AssertRefusedAsync(1, Picture(100), "not a PNG or a JPEG");
        await AssertRefusedAsync(1, Picture(17 << 20), "too large");
        await AssertRefusedAsync(1, new { kind = "title" }, "not understood");
        await AssertRefusedAsync(1, new { kind = "title", text = new string('x', 201) }, "more than 200");
        await AssertRefusedAsync(0, new { kind = "title", text = "Late" }, "changed meanwhile");
        Assert.Equal(before, File.ReadAllBytes(folder["page.ipuz"]));

        File.WriteAllBytes(folder["page.ipuz"], IpuzWriter.Write(SamplePage.Puzzle with { Title = "Outside" }));
        await AssertRefusedAsync(1, new { kind = "title", text = "Mine" }, "changed meanwhile");
        Assert.Equal("Outside", (string)JsonNode.Parse(await client.GetStringAsync("state"))["page"]["title"]);

        folder.Write("page.ipuz", "{ half written");
        await AssertRefusedAsync(2, new { kind = "travel", isBack = true }, "nothing is saved");
        Assert.Equal("{ half written", File.ReadAllText(folder["page.ipuz"]));
        Assert.Equal([folder["page.ipuz"]], Directory.GetFiles(folder.Root));
    }

    [Fact]
    public async Task The_shown_page_outlasts_any_number_of_suggestions()
    {
        const int MoreThanTheShelfHolds = 220;
        await StartAsync();
        int shown = (int)JsonNode.Parse(await client.GetStringAsync("state"))["page"]["number"];
        var (word, answer, _) = SamplePage.Puzzle.Entries.First(entry => entry.Word is { Length: 4, Start.Row: > 3 });
        var query = new { word = new { word.Start, word.Arrow.IsAcross, word.Length, answer } };
        for (int suggested = 0; suggested < MoreThanTheShelfHolds;)
        {
            var reports = await ReportsAsync("suggestions", query);
            Assert.NotEmpty(reports);
            suggested += reports.Count;
        }

        Assert.Contains("<svg", await client.GetStringAsync($"tile?page={shown}&top=0&left=0&height=2&width=2"));
    }

    [Fact]
    public async Task Undoing_a_change_from_outside_brings_back_the_pages_own_words()
    {
        await StartAsync();
        File.WriteAllBytes(folder["page.ipuz"], IpuzWriter.Write(SamplePage.Puzzle with { Language = "de" }));
        await client.GetStringAsync("pulse");
        await ReportsAsync("edit", new { version = 2, edit = new { kind = "travel", isBack = true } });

        var reports = await ReportsAsync("edit", new { version = 3, edit = new { kind = "solution", text = "Jazz" } });
        var changed = reports[^1]["changed"].AsArray().Select(word => (string)word["answer"]).ToList();
        var saved = IpuzReader.Read(folder["page.ipuz"]).Entries;
        var newEntries = saved.ExceptBy(SamplePage.Puzzle.Entries.Select(KeyOf), KeyOf);
        Assert.Equal(newEntries.Select(entry => entry.Answer).Order(), changed.Order());
        Assert.NotEmpty(changed);
        Assert.Empty(changed.Except(SamplePage.Words.Answers));

        static (Word, string) KeyOf(Entry entry) => (entry.Word, entry.Answer);
    }

    [Fact]
    public async Task A_theme_on_the_command_line_locks_its_words_in_the_file()
    {
        folder.Write("theme", SamplePage.Across.Answer);
        await StartAsync("--theme theme");
        var locked = Assert.Single(IpuzReader.Read(folder["page.ipuz"]).Entries, entry => entry.IsLocked);
        Assert.Equal(SamplePage.Across.Answer, locked.Answer);
    }

    [Theory]
    [InlineData("edit broken.ipuz --listen 0.0.0.0:0", "loopback only")]
    [InlineData("edit broken.ipuz", "broken.ipuz")]
    [InlineData("edit page.mask", "works on an .ipuz file")]
    [InlineData("edit --words missing.txt", "no such file")]
    public void A_command_line_that_cannot_work_is_refused(string arguments, string reason)
    {
        // This file stops the editor before it listens, so not even a faulty check of the address opens a port.
        folder.Write("broken.ipuz", "{");
        Assert.Contains(reason, Tool.Run(folder, $"{arguments} --no-browser", exitCode: 2).Log);
    }

    private async Task StartAsync(string options = "")
    {
        editor = new Tool(folder, $"edit page.ipuz --no-browser {options}".TrimEnd());
        client.BaseAddress = new Uri(await editor.FirstLine);
    }

    private async Task<List<JsonNode>> ReportsAsync(string path, object body)
    {
        var response = (await PostAsync(path, body)).EnsureSuccessStatusCode();
        string text = await response.Content.ReadAsStringAsync();
        string[] lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return [.. lines.Select(line => JsonNode.Parse(line))];
    }

    private async Task AssertRefusedAsync(int version, object edit, string reason)
    {
        var response = await PostAsync("edit", new { version, edit });
        Assert.False(response.IsSuccessStatusCode);
        Assert.Contains(reason, await response.Content.ReadAsStringAsync());
    }

    private async Task<HttpResponseMessage> PostAsync(string path, object body)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, path)
        {
            Content = JsonContent.Create(body),
            Headers = { ExpectContinue = true },
        };
        await request.Content.LoadIntoBufferAsync();
        request.Headers.Add("Origin", client.BaseAddress.GetLeftPart(UriPartial.Authority));
        return await client.SendAsync(request);
    }
}
