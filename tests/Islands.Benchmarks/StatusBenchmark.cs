using System.Text.Json.Nodes;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>
/// Makes the requests that an open page makes. A real browser would take its own share of this machine's cores.
/// </summary>
internal static class StatusBenchmark
{
    public static void Run()
    {
        const string Job = "--size 300x300 --time 10s --islands 2";
        var pairs = OverSeeds(6, seed =>
        {
            string address = Ports.FreeAddress();
            using var over = new CancellationTokenSource(TimeSpan.FromSeconds(30));
            var page = WatchAsync(address, over.Token);
            var watched = ToolRun.Generate($"{Job} --seed {seed} --status {address}");
            page.Wait();
            return (Watched: watched, Alone: ToolRun.Generate($"{Job} --seed {seed}"));
        });
        double[] ratios =
        [
            .. pairs.Select(pair => pair.Watched.Moves / pair.Watched.Seconds / (pair.Alone.Moves / pair.Alone.Seconds)),
        ];
        Header("300x300 in 10 s: moves per second with an open page against none, median of 6 pairs", "range");
        Row($"{ratios.Median():P1}", $"{ratios.Min():P0} to {ratios.Max():P0}");
    }

    private static async Task WatchAsync(string address, CancellationToken cancellation)
    {
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false })
        {
            BaseAddress = new Uri($"http://{address}"),
        };
        Stream events = null;
        while (events is null)
        {
            await Task.Delay(200, cancellation);
            events = await client
                .GetStreamAsync("/events", cancellation)
                .ContinueWith(attempt => attempt.IsCompletedSuccessfully ? attempt.Result : null, cancellation);
        }

        using var reader = new StreamReader(events);
        while (await reader.ReadLineAsync(cancellation) is { } line)
        {
            if (line.Length > 0 && (bool)JsonNode.Parse(line["data: ".Length..])["hasNewPicture"])
                await client.GetByteArrayAsync("/picture", cancellation);
        }
    }
}
