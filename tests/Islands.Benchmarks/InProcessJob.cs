using Islands.Cluster;
using Islands.Cluster.Coordination;
using Serilog.Core;

namespace Islands.Benchmarks;

/// <summary>
/// The real coordinator and islands without actors, taking turns on the calling thread. Every island holds work at all times.
/// </summary>
internal static class InProcessJob
{
    /// <param name="job">Should stop by moves or a target, since the islands share one core.</param>
    /// <param name="islandCount">The number of islands.</param>
    /// <param name="report">Wraps each call that hands a result to the coordinator.</param>
    public static Coordinator Run(Job job, int islandCount, Func<WorkReport, Func<Assignment>, Assignment> report = null)
    {
        var coordinator = new Coordinator(job, null, TimeProvider.System, Logger.None);
        var islands = Enumerable
            .Range(0, islandCount)
            .Select(number => new TestIsland(number, islandCount));
        var busy = new Queue<(TestIsland Island, Assignment Work)>(
            islands.Select(island => (island, coordinator.Request("local", island.Identity))));
        while (!coordinator.Ended.IsCompleted && busy.TryDequeue(out var turn))
        {
            if (turn.Work is null)
                continue;
            var result = turn.Island.Work(turn.Work);
            Assignment Next() => coordinator.Report("local", result);
            busy.Enqueue((turn.Island, report is null ? Next() : report(result, Next)));
        }

        return coordinator;
    }
}
