using Islands.Puzzles.Pages;
using Islands.Search.Planning;

namespace Islands.Cluster.Checkpoints;

/// <summary>Turns one job's progress into a checkpoint, and back.</summary>
internal sealed class CheckpointText(Job job)
{
    private readonly StoredState.Identity identity = new(
        StoredState.Hash(GridText.Format(job.Layout)),
        job.Draft is null ? "" : StoredState.Hash(GridText.Format(job.Draft)),
        job.Algorithm.ToString().ToLowerInvariant(),
        RulesText.Format(job.Rules),
        job.Words?.Vocabulary.Hash(),
        job.RepeatDistance);

    public byte[] Encode(Progress progress) =>
        new StoredState(
            identity,
            progress.Seed,
            progress.Moves,
            (long)progress.Elapsed.TotalMilliseconds,
            (long)progress.LastImprovement.TotalMilliseconds,
            Rows(progress.Mask),
            Rows(progress.Letters?.Across),
            Rows(progress.Letters?.Down),
            progress.Cooling is { } cooling ? new(cooling.Done, Rows(cooling.Mask)) : null).ToBytes();

    /// <summary>Refuses the state of another job.</summary>
    public Progress Decode(StoredState state, string path, bool isSeedChosen)
    {
        string? difference = state.Job.Layout != identity.Layout ? "layout"
            : state.Job.Draft != identity.Draft && !IsDraftTheResult(state, path) ? "draft"
            : state.Job.Algorithm != identity.Algorithm ? "algorithm"
            : RulesText.Format(RulesText.Parse(state.Job.Rules, path)) != identity.Rules ? "set of rules"
            : state.Job.Words != identity.Words ? "set of words"
            : state.Job.RepeatDistance != identity.RepeatDistance ? "repeat distance"
            : isSeedChosen && state.Seed != job.Seed ? $"seed ({state.Seed})"
            : null;
        if (difference is not null)
            throw StoredState.Refusal(path, $"belongs to another job, with a different {difference}");

        InputException Misfit() => StoredState.Refusal(path, "is damaged: its mask does not fit its layout");
        Grid MaskOf(string[] rows) =>
            GridText.Parse(string.Join('\n', rows), path) is var mask && mask.Completes(job.Layout) ? mask : throw Misfit();
        string LettersOf(string[]? rows) =>
            string.Concat(rows ?? []) is var all && all.Length == job.Layout.Bounds.Size ? all : throw Misfit();
        var (elapsed, improved) =
            (TimeSpan.FromMilliseconds(state.ElapsedMs), TimeSpan.FromMilliseconds(state.LastImprovementMs));
        return new Progress(MaskOf(state.Mask), state.Seed, state.Moves, elapsed, improved)
        {
            Letters = state.Across is null ? null : new PageLetters(LettersOf(state.Across), LettersOf(state.Down)),
            Cooling =
                state.Cooling is { } cooling ? new CoolingState(MaskOf(cooling.Mask), Math.Clamp(cooling.Done, 0, 1)) : null,
        };
    }

    /// <summary>A draft that is improved in place is replaced by the job's mask, perhaps with other arrows.</summary>
    private bool IsDraftTheResult(StoredState state, string path) =>
        state.Job.Draft.Length > 0 && job.Draft is { } draft && GridText.Parse(string.Join('\n', state.Mask), path) is var mask
        && draft.Positions().All(at => draft[at].IsLetter == mask[at].IsLetter);

    private static string[] Rows(Grid mask) => GridText.Format(mask).Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private string[]? Rows(string? letters) => letters?.Chunk(job.Layout.Width).Select(row => new string(row)).ToArray();
}
