using System.Diagnostics;
using Islands.Cluster;
using Islands.Cluster.Hosting;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>
/// Times what the coordinator does for one migration: read a result, check and graft it, cut the next region and serialise it.
/// </summary>
internal static class CoordinatorBenchmark
{
    private const int Islands = 64, MovesPerCell = 1200;

    public static void Run()
    {
        var wire = new WireSerializer(null);
        Header("page", "migrations", "mean time per migration", "bytes on the wire", "bytes allocated");
        foreach (int side in new[] { 320, 640 })
        {
            List<(double Milliseconds, long Wire, long Allocated)> costs = [];
            var job = new Job(
                new Grid(side, side, Cell.Free),
                Rules.SingleClues,
                new(Moves: (long)MovesPerCell * side * side),
                Seed: 1);
            InProcessJob.Run(job, Islands, (result, report) =>
            {
                byte[] received = wire.ToBinary(result);
                long started = Stopwatch.GetTimestamp(), allocated = GC.GetAllocatedBytesForCurrentThread();
                wire.FromBinary(received, typeof(object));
                var next = report();
                int sent = next is null ? 0 : wire.ToBinary(next).Length;

                // Repairs are small and would flatter the mean.
                if (result.Result.Mask.Bounds.Size > 40 * 40 && sent > 2 * 40 * 40)
                {
                    costs.Add(
                        (
                            Stopwatch.GetElapsedTime(started).TotalMilliseconds,
                            received.Length + sent,
                            GC.GetAllocatedBytesForCurrentThread() - allocated));
                }

                return next;
            });
            Row(
                $"{side}x{side}",
                costs.Count,
                $"{costs.Average(cost => cost.Milliseconds):F1} ms",
                $"{costs.Average(cost => cost.Wire):N0}",
                $"{costs.Average(cost => cost.Allocated):N0}");
        }
    }
}
