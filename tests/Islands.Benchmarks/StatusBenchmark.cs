using System.Text.Json.Nodes;
using Islands.Puzzles.Lists;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>
/// Makes the requests that an open page makes; a real browser would take its own share of this machine's cores. The page is
/// opened and closed in turns during one run, because two runs differ by more than the page costs.
/// </summary>
internal static class StatusBenchmark
{
    private const int Rounds = 12;
    private static readonly TimeSpan Turn = TimeSpan.FromSeconds(3);

    public static void Run() => RunAsync().Wait();

    private static async Task RunAsync()
    {
        string address = Ports.FreeAddress();
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = new($"http://{address}") };
        using var tool = ToolRun.Start($"generate --size 300x300 --time 200s --islands 2 --seed 1 --status {address}");
        try
        {
            await Task.Delay(3 * Turn);
            await SpeedAsync(client, isOpen: true);
            List<double> ratios = [];
            for (int round = 0; round < Rounds; round++)
            {
                // Closed, open, open, closed: a steady drift cancels out.
                double closed = await SpeedAsync(client, isOpen: false);
                double open = await SpeedAsync(client, isOpen: true) + await SpeedAsync(client, isOpen: true);
                ratios.Add(open / (closed + await SpeedAsync(client, isOpen: false)));
            }

            double mean = ratios.Average();
            double error = Math.Sqrt(ratios.Sum(ratio => Math.Pow(ratio - mean, 2)) / (Rounds - 1) / Rounds);
            Header($"300x300: moves per second with the page open against closed, mean of {Rounds} rounds", "standard error");
            Row($"{mean:0.0%}", $"{error:0.0%}");
        }
        finally
        {
            tool.Kill();
        }
    }

    private static async Task<double> SpeedAsync(HttpClient client, bool isOpen)
    {
        var before = JsonNode.Parse(await client.GetStringAsync("/status.json"));
        using var over = new CancellationTokenSource(Turn);
        var turn = isOpen ? WatchAsync(client, over.Token) : Task.Delay(Timeout.Infinite, over.Token);
        await turn.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (turn.IsFaulted)
            await turn;
        var after = JsonNode.Parse(await client.GetStringAsync("/status.json"));
        return ((long)after["moves"] - (long)before["moves"]) / ((double)after["seconds"] - (double)before["seconds"]);
    }

    private static async Task WatchAsync(HttpClient client, CancellationToken cancellation)
    {
        using var reader = new StreamReader(await client.GetStreamAsync("/events", cancellation));
        while (await reader.ReadLineAsync(cancellation) is { } line)
        {
            if (line.Length > 0 && (bool)JsonNode.Parse(line["data: ".Length..])["hasNewPicture"])
                await client.GetByteArrayAsync("/picture", cancellation);
        }
    }
}
