namespace Islands.Cluster.Coordination;

/// <summary>What an island does with an assignment, apart from being an actor.</summary>
internal sealed class Island(WorkRequest identity)
{
    private (Guid Id, ISearch Search, Rules Rules)? current;

    public WorkRequest Identity => identity;

    public WorkResult Work(Assignment work, CancellationToken cancellation)
    {
        var budget = new Budget(
            work.Moves,
            double.IsFinite(work.Seconds) ? TimeSpan.FromSeconds(work.Seconds) : TimeSpan.MaxValue,
            cancellation);
        var (_, search, rules) = current?.Id == work.Search ? current.Value : (current = Begin(work)).Value;
        var mask = search.Work(
            Grid.FromCodes(work.Width, work.Height, work.Elite),
            budget,
            work.Target >= 0 ? work.Target : null);
        return new WorkResult(
            identity,
            work.Id,
            mask.Codes.ToArray(),
            Scorer.Score(mask, rules).Penalty,
            budget.MovesMade,
            budget.Elapsed.TotalSeconds,
            search.HasEnded);
    }

    private static (Guid, ISearch, Rules) Begin(Assignment work)
    {
        var rules = RulesText.Parse(work.Rules);
        var layout = Grid.FromCodes(work.Width, work.Height, work.Layout)
            ?? throw new InvalidDataException("the assignment holds no layout");
        var algorithm = (Algorithm)work.Algorithm;
        var search =
            algorithm != Algorithm.Islands
                ? ThesisSettings
                    .Parse(algorithm, work.Settings.Split('\n', StringSplitOptions.RemoveEmptyEntries))
                    .CreateSearch(layout, rules, work.Seed)
            : work.CoolTo > work.CoolFrom
                ? new Cooling(layout, rules, work.CoolFrom, work.CoolTo, work.Seed, work.DoubleAllowance)
            : new IslandSearch(
                layout,
                rules,
                new Effort(work.PopulationSize, work.FoundingMoves, work.MovesPerCell),
                work.Seed,
                work.DoubleAllowance);
        return (work.Search, search, rules);
    }
}
