using System.Text.Json.Nodes;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>
/// Measures how much an open status page slows the search. It makes the requests that the page makes, because a real
/// browser would take its own share of this machine's cores. The page is opened and closed in turns during one run,
/// because two runs differ by more than the page costs.
/// </summary>
internal static class StatusBenchmark
{
    /// <summary>The number of comparisons, each of four turns. More give a smaller standard error.</summary>
    private const int Rounds = 12;

    /// <summary>How long the page stays open or closed for one measurement of the speed.</summary>
    private static readonly TimeSpan Turn = TimeSpan.FromSeconds(3);

    public static void Run() => RunAsync().Wait();

    private static async Task RunAsync()
    {
        string address = Ports.FreeAddress();
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false })
        {
            BaseAddress = new Uri($"http://{address}"),
        };
        using var tool = ToolRun.Start($"generate --size 300x300 --time 200s --islands 2 --seed 1 --status {address}");
        try
        {
            // The tool gets time to start, and the first turn only warms it up.
            await Task.Delay(3 * Turn);
            await SpeedAsync(client, isOpen: true);
            List<double> ratios = [];
            for (int round = 0; round < Rounds; round++)
                ratios.Add(await OpenToClosedRatioAsync(client));

            Header(
                $"300x300: moves per second with the page open against closed, mean of {Rounds} rounds",
                "standard error");
            Row($"{ratios.Average():0.0%}", $"{StandardError(ratios):0.0%}");
        }
        finally
        {
            tool.Kill();
        }
    }

    /// <summary>Measures in the order closed, open, open, closed, so that a steady drift cancels out.</summary>
    private static async Task<double> OpenToClosedRatioAsync(HttpClient client)
    {
        double closed = await SpeedAsync(client, isOpen: false);
        double open = await SpeedAsync(client, isOpen: true);
        open += await SpeedAsync(client, isOpen: true);
        closed += await SpeedAsync(client, isOpen: false);
        return open / closed;
    }

    /// <summary>The moves per second during one turn.</summary>
    private static async Task<double> SpeedAsync(HttpClient client, bool isOpen)
    {
        var before = JsonNode.Parse(await client.GetStringAsync("/status.json"));
        using var endOfTurn = new CancellationTokenSource(Turn);
        var turn = isOpen ? WatchAsync(client, endOfTurn.Token) : Task.Delay(Timeout.Infinite, endOfTurn.Token);

        // Cancellation is the normal end of a turn, so only a failure is rethrown.
        await turn.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (turn.IsFaulted)
            await turn;

        var after = JsonNode.Parse(await client.GetStringAsync("/status.json"));
        long moves = (long)after["moves"] - (long)before["moves"];
        double seconds = (double)after["seconds"] - (double)before["seconds"];
        return moves / seconds;
    }

    /// <summary>Follows the event stream and fetches each new picture, as the page does.</summary>
    private static async Task WatchAsync(HttpClient client, CancellationToken cancellation)
    {
        using var reader = new StreamReader(await client.GetStreamAsync("/events", cancellation));
        while (await reader.ReadLineAsync(cancellation) is { } line)
        {
            if (line.Length == 0)
                continue;
            var status = JsonNode.Parse(line["data: ".Length..]);
            if ((bool)status["hasNewPicture"])
                await client.GetByteArrayAsync("/picture", cancellation);
        }
    }
}
