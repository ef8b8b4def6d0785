using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>Really makes a small page, on the calling thread, where an estimate could mislead.</summary>
internal static class Trial
{
    /// <summary>The moves of one try, about a second. A user's own run has several times as many.</summary>
    private const long Moves = 10_000_000;

    /// <summary>This many seeds must all finish, so that one lucky page promises nothing.</summary>
    private const ulong Seeds = 2;

    /// <summary>Whether a request's page gets finished soon, whatever its seed and stop conditions.</summary>
    public static bool Finishes(PageRequest request)
    {
        for (ulong seed = 1; seed <= Seeds; seed++)
        {
            if (!FinishesOnce(request with { Seed = seed, Moves = Moves, Time = null, Target = null, Stall = null }))
                return false;
        }

        return true;
    }

    private static bool FinishesOnce(PageRequest request)
    {
        var planner = new Planner(request, resumed: null, TimeProvider.System);
        var island = new Island { Attachment = planner.Attachment };
        var pace = planner.AddIsland();
        while (planner.End is null && !planner.Progress.IsFinished && planner.Next(pace) is { } copy)
            planner.Accept(copy, island.Do(copy.Item, CancellationToken.None));
        return planner.Progress.IsFinished;
    }
}
