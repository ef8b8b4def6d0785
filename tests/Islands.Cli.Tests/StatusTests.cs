using System.Net;
using System.Text.Json.Nodes;
using static Islands.Cli.Tests.Chromium;

namespace Islands.Cli.Tests;

public sealed class StatusTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly string address = Ports.FreeAddress();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_routes_give_the_facts_and_change_nothing()
    {
        string elsewhere = Ports.FreeAddress();
        using var run = new Tool(
            folder,
            $"generate --size 12x10 --time 3m --islands 1 --status {address}",
            ("ASPNETCORE_URLS", $"http://{elsewhere}")).Logs("First clean mask");
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false })
        {
            BaseAddress = new Uri($"http://{address}"),
        };
        var status = JsonNode.Parse(await client.GetStringAsync("/status.json"));
        Assert.True((bool)status["clean"]);
        Assert.Equal("local", (string)status["nodes"][0]["name"]);
        Assert.Equal("working", (string)status["nodes"][0]["state"]);
        var best = GridText.Parse(await client.GetStringAsync("/best.mask"));
        Assert.InRange(Scorer.Score(best, Rules.SingleClues).Penalty, 1, (double)status["penalty"]);
        Assert.Matches(
            """(?ms)^islands_penalty \d+$.*^islands_node_up\{node="local"\} 1$""",
            await client.GetStringAsync("/metrics"));
        Assert.Equal("ok\n", await client.GetStringAsync("/healthz"));
        Assert.Equal("ok\n", await client.GetStringAsync("/readyz"));
        Assert.Matches(
            """(?ms)^islands_phase\{phase="breeding"\} 1$.*^islands_node_busy_share\{node="local"\} [01]""",
            await client.GetStringAsync("/metrics"));
        Assert.Equal(HttpStatusCode.MethodNotAllowed, (await client.PostAsync("/", null)).StatusCode);
        await Assert.ThrowsAsync<HttpRequestException>(() => client.GetAsync($"http://{elsewhere}"));
        var second = Tool.Run(folder, $"generate --size 5x5 --status {address}", exitCode: 2);
        Assert.Contains("cannot listen there", second.Log);
    }

    [NeedsFact("/proc/self/maps")]
    public void Only_a_run_with_a_status_page_loads_the_web_server()
    {
        bool LoadsIt(string options)
        {
            using var run = new Tool(folder, $"generate --size 12x10 --time 3m --islands 1 {options}");
            run.Logs("First clean mask");
            return File.ReadAllLines($"/proc/{run.Id}/maps")
                .Any(line => Path.GetFileName(line).StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal));
        }

        Assert.False(LoadsIt(""));
        Assert.True(LoadsIt($"--status {address}"));
    }

    [NeedsFact("chromium")]
    public async Task In_a_browser_the_page_follows_the_job_to_its_end_and_keeps_names_as_text()
    {
        const string Name = "<img src=x onerror=alert(1)>&.layout";
        folder.Write(Name, GridText.Format(Generators.Page(40, 30)));
        using var run = new Tool(
            folder, $"generate --layout \"{Name}\" --time 3m --islands 1 --status {address} --out page.mask");
        run.Logs("Status page");
        await using var browser = await LaunchAsync();
        var page = await browser.NewPageAsync();
        List<string> strays = [];
        page.PageError += (_, error) => strays.Add(error.Message);
        page.Request += (_, sent) =>
        {
            string url = sent.Request.Url;
            bool isHttp = url.StartsWith("http", StringComparison.Ordinal);
            if (isHttp && !url.Contains(address, StringComparison.Ordinal))
                strays.Add(url);
        };

        await page.GoToAsync($"http://{address}/");
        await UntilAsync(
            page,
            "document.getElementById('clean').textContent === 'clean' "
                + "&& map.dataset.cells === '1200' && nodes.rows.length === 1");
        Assert.Equal(Name, await page.EvaluateExpressionAsync<string>("document.getElementById('title').textContent"));
        Assert.Null(await page.QuerySelectorAsync("img"));

        run.Terminate().Ends();
        await UntilAsync(page, "state.textContent === 'The job has ended' && download.href.startsWith('blob:')");
        Assert.Equal(
            $"{Scorer.Score(GridText.ReadMask(folder["page.mask"]), Rules.SingleClues).Penalty:N0}",
            await page.EvaluateExpressionAsync<string>("penalty.textContent"));
        Assert.Empty(strays);
    }

    [NeedsFact("chromium")]
    public async Task In_a_browser_the_page_says_when_the_connection_is_lost()
    {
        using var run = new Tool(folder, $"generate --size 12x10 --time 3m --islands 1 --status {address}");
        run.Logs("Status page");
        await using var browser = await LaunchAsync();
        var page = await browser.NewPageAsync();
        await page.GoToAsync($"http://{address}/");
        await UntilAsync(page, "state.textContent === 'Searching'");
        run.Kill();
        await UntilAsync(page, "state.textContent.startsWith('Connection lost')");
    }

    [NeedsFact("chromium")]
    public async Task In_a_browser_a_job_with_words_shows_its_letters_and_how_much_is_filled()
    {
        folder.Write("words", MadeUpWords.Of(perLength: 1000).Text());
        using var run = new Tool(
            folder, $"generate --size 20x16 --words words --time 3m --islands 1 --status {address}");
        await using var browser = await LaunchAsync();
        var page = await browser.NewPageAsync();
        run.Logs("First finished page");
        await page.GoToAsync($"http://{address}/");
        await UntilAsync(
            page, "filled.textContent === '100%' && filled.checkVisibility() && map.dataset.letters === '320'");
    }

    [NeedsFact("chromium")]
    public async Task In_a_browser_a_page_that_is_being_shaped_is_drawn_with_its_phase_and_unbroken_names()
    {
        string cluster = Ports.FreeAddress();
        using var run = new Tool(
            folder,
            "generate --size 300x300 --words builtin --repeat-distance 30 --time 3m --islands 0 "
                + $"--listen {cluster} --status {address}");
        await using var browser = await LaunchAsync();
        var page = await browser.NewPageAsync();
        run.Logs("Listening");
        await page.GoToAsync($"http://{address}/");
        using (new Tool(folder, $"join {cluster} --islands 1 --name ip-10-200-100-123.eu-central-1.compute.internal"))
        {
            await UntilAsync(
                page, "state.textContent.startsWith('Shaping the page, ') && map.dataset.cells === '90000'");
        }

        await UntilAsync(page, "nodes.rows.length === 2 && nodes.rows[0].offsetHeight === nodes.rows[1].offsetHeight");
        await UntilAsync(page, "fetch('healthz').then(answer => answer.status === 503)");
    }
}
