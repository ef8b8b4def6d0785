using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Islands.Benchmarks;

/// <summary>'islands edit' in a process of its own, on a copy of a page.</summary>
internal sealed class RunningEditor : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly HttpClient client = new(new HttpClientHandler { UseProxy = false });
    private Process process;

    public string Address => client.BaseAddress.AbsoluteUri;

    public static async Task<RunningEditor> StartAsync(string pagePath)
    {
        var editor = new RunningEditor();
        File.Copy(pagePath, editor.folder["page.ipuz"]);
        editor.process = ToolRun.Start($"edit \"{editor.folder["page.ipuz"]}\" --no-browser");
        var address = new Uri(await editor.process.StandardOutput.ReadLineAsync());
        editor.client.BaseAddress = address;
        editor.client.DefaultRequestHeaders.Add("Origin", address.GetLeftPart(UriPartial.Authority));
        return editor;
    }

    /// <summary>Each line of the answer, with the time at which it came. A refusal is one empty report.</summary>
    public async Task<List<TimedReport>> PostAsync(string path, object body)
    {
        var clock = Stopwatch.StartNew();
        using var request = new HttpRequestMessage(HttpMethod.Post, path) { Content = JsonContent.Create(body) };
        using var response = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        if (!response.IsSuccessStatusCode)
            return [new TimedReport(clock.Elapsed.TotalSeconds, new JsonObject())];

        using var reader = new StreamReader(await response.Content.ReadAsStreamAsync());
        List<TimedReport> reports = [];
        while (await reader.ReadLineAsync() is { } line)
            reports.Add(new TimedReport(clock.Elapsed.TotalSeconds, JsonNode.Parse(line)));
        return reports;
    }

    public async Task<TimedReport> EditAsync(object edit)
    {
        int version = (int)JsonNode.Parse(await client.GetStringAsync("pulse"))["version"];
        return (await PostAsync("edit", new { version, edit }))[^1];
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
        client.Dispose();
        folder.Dispose();
    }

    public sealed record TimedReport(double Seconds, JsonNode Json);
}
