using System.Diagnostics;
using Islands.Puzzles.Lists;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>
/// Three workers with TLS are killed at random moments and started again on their ports, a hundred times in all.
/// </summary>
internal static class RestartBenchmark
{
    private const int Restarts = 100;

    public static void Run()
    {
        using var folder = new TempFolder();
        Islands.Cluster.ClusterKey.Create(folder["key"]);
        string address = Ports.FreeAddress(), key = $"--key \"{folder["key"]}\"";
        using var coordinator = ToolRun.Start($"generate --size 100x100 --time 20m --islands 0 --listen {address} {key}");
        var log = coordinator.StandardError.ReadToEndAsync();
        var (seconds, advice, begun) = (new System.Collections.Concurrent.ConcurrentBag<double>(), 0, 0);
        try
        {
            Thread.Sleep(TimeSpan.FromSeconds(2));
            Task.WaitAll(Enumerable.Range(1, 3)
                .Select(number => Task.Factory.StartNew(() => Torment(number), TaskCreationOptions.LongRunning)));
        }
        finally
        {
            coordinator.Kill();
        }

        Header("restarts", "back at work: median", "longest", "over 10 s", "wrong advice", "coordinator's restarts");
        Row(seconds.Count, $"{seconds.Median():F1} s", $"{seconds.Max():F1} s", seconds.Count(time => time > 10), advice,
            log.Result.Split("starting it again").Length - 1);

        void Torment(int number)
        {
            var random = new Random(number);
            string arguments = $"join {address} --islands {number} --listen {Ports.FreeAddress()} {key}";
            while (Volatile.Read(ref begun) < Restarts)
            {
                // Some die before they are in the cluster, which the next life must also get over.
                bool diesYoung = random.Next(5) == 0;
                using var worker = ToolRun.Start(arguments);
                using var joined = new ManualResetEventSlim();
                var clock = Stopwatch.StartNew();
                worker.ErrorDataReceived += (_, line) =>
                {
                    Interlocked.Add(ref advice, line.Data?.Contains("very address", StringComparison.Ordinal) == true ? 1 : 0);
                    if (line.Data?.Contains("Joined", StringComparison.Ordinal) == true)
                        joined.Set();
                };
                worker.BeginErrorReadLine();
                if (!diesYoung && Interlocked.Increment(ref begun) <= Restarts)
                {
                    joined.Wait(TimeSpan.FromSeconds(60));
                    seconds.Add(clock.Elapsed.TotalSeconds);
                }

                Thread.Sleep(random.Next(2500));
                worker.Kill();
                worker.WaitForExit();
            }
        }
    }
}
