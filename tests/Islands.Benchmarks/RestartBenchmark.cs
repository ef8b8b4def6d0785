using System.Collections.Concurrent;
using System.Diagnostics;
using Islands.Cluster;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>
/// Measures how soon a restarted worker is back in the cluster. Workers with TLS are killed at random moments and
/// started again on the same ports.
/// </summary>
internal sealed class RestartBenchmark(string coordinatorAddress, string keyOption)
{
    /// <summary>How many workers run side by side.</summary>
    private const int Workers = 3;

    /// <summary>How many restarts are timed, over all workers.</summary>
    private const int Restarts = 100;

    /// <summary>One start in this many is killed without waiting for it to join, and is not timed.</summary>
    private const int EarlyKillOdds = 5;

    /// <summary>A worker is killed after a random delay of up to this many milliseconds.</summary>
    private const int MaxKillDelayMilliseconds = 2500;

    /// <summary>The coordinator gets this long to start listening before the first worker starts.</summary>
    private static readonly TimeSpan CoordinatorStartTime = TimeSpan.FromSeconds(2);

    /// <summary>A worker that has not joined by then is recorded with this time.</summary>
    private static readonly TimeSpan JoinTimeout = TimeSpan.FromSeconds(60);

    private readonly ConcurrentBag<double> secondsToJoin = [];

    /// <summary>How often a worker advised checking the coordinator's address, which is correct here.</summary>
    private int wrongAdviceCount;

    private int restartsBegun;

    public static void Run()
    {
        using var folder = new TempFolder();
        ClusterKey.Create(folder["key"]);
        new RestartBenchmark(Ports.FreeAddress(), $"--key \"{folder["key"]}\"").Measure();
    }

    private void Measure()
    {
        using var coordinator =
            ToolRun.Start($"generate --size 100x100 --time 20m --islands 0 --listen {coordinatorAddress} {keyOption}");
        var log = coordinator.StandardError.ReadToEndAsync();
        try
        {
            Thread.Sleep(CoordinatorStartTime);
            Task.WaitAll(Enumerable.Range(1, Workers).Select(number =>
                Task.Factory.StartNew(() => KeepRestartingWorker(number), TaskCreationOptions.LongRunning)));
        }
        finally
        {
            coordinator.Kill();
        }

        Header("restarts", "back at work: median", "longest", "over 10 s", "wrong advice", "coordinator's restarts");
        Row(
            secondsToJoin.Count,
            $"{secondsToJoin.Median():F1} s",
            $"{secondsToJoin.Max():F1} s",
            secondsToJoin.Count(seconds => seconds > 10),
            wrongAdviceCount,
            log.Result.AsSpan().Count("starting it again"));
    }

    private void KeepRestartingWorker(int number)
    {
        var random = new Random(number);
        string arguments = $"join {coordinatorAddress} --islands {number} --listen {Ports.FreeAddress()} {keyOption}";
        while (Volatile.Read(ref restartsBegun) < Restarts)
        {
            // Some are killed before they are in the cluster, which the next start must also cope with.
            bool isKilledEarly = random.Next(EarlyKillOdds) == 0;
            using var worker = ToolRun.Start(arguments);
            using var joined = new ManualResetEventSlim();
            var clock = Stopwatch.StartNew();
            worker.ErrorDataReceived += (_, line) => ReadWorkerLog(line.Data ?? "", joined);
            worker.BeginErrorReadLine();
            if (!isKilledEarly)
                TimeRestart(joined, clock);

            Thread.Sleep(random.Next(MaxKillDelayMilliseconds));
            worker.Kill();
            worker.WaitForExit();
        }
    }

    private void ReadWorkerLog(string line, ManualResetEventSlim joined)
    {
        if (line.Contains("very address", StringComparison.Ordinal))
            Interlocked.Increment(ref wrongAdviceCount);
        if (line.Contains("Joined", StringComparison.Ordinal))
            joined.Set();
    }

    private void TimeRestart(ManualResetEventSlim joined, Stopwatch clock)
    {
        int restartNumber = Interlocked.Increment(ref restartsBegun);
        if (restartNumber > Restarts)
            return;
        joined.Wait(JoinTimeout);
        secondsToJoin.Add(clock.Elapsed.TotalSeconds);
    }
}
