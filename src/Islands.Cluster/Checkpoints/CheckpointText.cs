using Islands.Puzzles;
using Islands.Puzzles.Pages;
using Islands.Search.Planning;

namespace Islands.Cluster.Checkpoints;

/// <summary>Turns one job's progress into a checkpoint, and back.</summary>
internal sealed class CheckpointText(PageRequest request)
{
    private readonly StoredState.Identity identity = new(
        Layout: StoredState.Hash(GridText.Format(request.Layout)),
        Draft: request.StartMask is { } draft ? StoredState.Hash(GridText.Format(draft)) : "",
        Algorithm: request.Algorithm.ToString().ToLowerInvariant(),
        Rules: RulesText.Format(request.Rules),
        Words: request.Vocabulary()?.Hash(),
        request.RepeatDistance,
        Revision: request.Constraints.PuzzleToRevise is { } puzzle ? HashOfAnswers(puzzle) : null);

    public byte[] Encode(Progress progress)
    {
        var state = new StoredState(
            identity,
            progress.Seed,
            progress.Moves,
            ElapsedMs: (long)progress.Elapsed.TotalMilliseconds,
            LastImprovementMs: (long)progress.LastImprovement.TotalMilliseconds,
            RowsOf(progress.Mask),
            Across: RowsOf(progress.Letters, isAcross: true),
            Down: RowsOf(progress.Letters, isAcross: false),
            Cooling: progress.Cooling is { } cooling ? new(cooling.Done, RowsOf(cooling.Mask)) : null);
        return state.ToBytes();
    }

    /// <summary>Refuses the state of another job. Null if the job is to start afresh.</summary>
    public Progress? Decode(StoredState state, string path, bool isSeedChosen)
    {
        if (DifferenceFrom(state, path, isSeedChosen) is { } difference)
            throw StoredState.Refusal(path, $"belongs to another job, with a different {difference}");

        // The puzzle may have been edited since, and the checkpoint would put its old answers back.
        if (state.Job.Revision != identity.Revision)
            return null;

        var elapsed = TimeSpan.FromMilliseconds(state.ElapsedMs);
        var lastImprovement = TimeSpan.FromMilliseconds(state.LastImprovementMs);
        return new Progress(MaskOf(state.Mask, path), state.Seed, state.Moves, elapsed, lastImprovement)
        {
            Letters = LettersOf(state.Across, state.Down, path),
            Cooling = state.Cooling is { } cooling
                ? new CoolingState(MaskOf(cooling.Mask, path), Math.Clamp(cooling.Done, 0, 1))
                : null,
        };
    }

    private static string HashOfAnswers(Puzzle puzzle) => StoredState.Hash(string.Join('\n', puzzle.Rows()));

    private static string[] RowsOf(Grid mask) =>
        GridText.Format(mask).Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private static Grid ParseRows(string[] rows, string path) => GridText.Parse(string.Join('\n', rows), path);

    private static InputException Damage(string path) =>
        StoredState.Refusal(path, "is damaged: its mask does not fit its layout");

    private string[]? RowsOf(PageLetters? letters, bool isAcross) =>
        letters?.Text(isAcross).Chunk(request.Layout.Width).Select(row => new string(row)).ToArray();

    private Grid MaskOf(string[] rows, string path)
    {
        var mask = ParseRows(rows, path);
        return mask.Completes(request.Layout) ? mask : throw Damage(path);
    }

    private PageLetters? LettersOf(string[]? acrossRows, string[]? downRows, string path)
    {
        if (acrossRows is null)
            return null;

        string across = string.Concat(acrossRows);
        string down = string.Concat(downRows ?? []);
        if (across.Length != request.Layout.Bounds.Size || down.Length != across.Length)
            throw Damage(path);
        return PageLetters.FromText(across, down) ?? throw Damage(path);
    }

    /// <summary>The first thing in which the stored job differs from this one, or null.</summary>
    private string? DifferenceFrom(StoredState state, string path, bool isSeedChosen)
    {
        var stored = state.Job;
        if (stored.Layout != identity.Layout)
            return "layout";
        if (stored.Draft != identity.Draft && !IsDraftTheResult(state, path))
            return "draft";
        if (stored.Algorithm != identity.Algorithm)
            return "algorithm";
        if (RulesText.Format(RulesText.Parse(stored.Rules, path)) != identity.Rules)
            return "set of rules";
        if (stored.Words != identity.Words)
            return "set of words";
        if (stored.RepeatDistance != identity.RepeatDistance)
            return "repeat distance";
        if (isSeedChosen && state.Seed != request.Seed)
            return $"seed ({state.Seed})";
        return null;
    }

    /// <summary>A draft that is improved in place is replaced by the job's mask, perhaps with other arrows.</summary>
    private bool IsDraftTheResult(StoredState state, string path)
    {
        if (state.Job.Draft.Length == 0 || request.StartMask is not { } draft)
            return false;

        var mask = ParseRows(state.Mask, path);
        return draft.Positions().All(at => draft[at].IsLetter == mask[at].IsLetter);
    }
}
