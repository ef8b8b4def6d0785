using Islands.Puzzles;
using Islands.Puzzles.Pages;
using Islands.Search.Gaps;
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

    public JobId Job => new(StoredState.Hash(identity.ToString()), request.Seed);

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
            Cooling: progress.Cooling is { } cooling ? new(cooling.Done, RowsOf(cooling.Mask)) : null,
            Attempt: progress.Attempt is { } attempt ? Store(attempt, progress) : null,
            Leader: progress.Leader is { } leader ? Store(leader) : null);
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
        var progress = new Progress(MaskOf(state.Mask, path), state.Seed, state.Moves, elapsed, lastImprovement)
        {
            Letters = LettersOf(state.Across, state.Down, path),
            Cooling = state.Cooling is { } cooling
                ? new CoolingState(MaskOf(cooling.Mask, path), Math.Clamp(cooling.Done, 0, 1))
                : null,
        };
        return progress with
        {
            Attempt = state.Attempt is { } attempt ? Restore(attempt, progress, path) : null,
            Leader = state.Leader is { } leader ? Restore(leader, path) : null,
        };
    }

    private StoredPage Store(Grid mask, PageLetters? letters) =>
        new(RowsOf(mask), RowsOf(letters, isAcross: true), RowsOf(letters, isAcross: false));

    private StoredAttempt Store(AttemptState attempt, Progress main)
    {
        bool isMainPage = attempt.Mask.Codes.SequenceEqual(main.Mask.Codes)
            && (attempt.Letters?.Codes).AsSpan().SequenceEqual(main.Letters?.Codes);
        var shaping = attempt.Shaping is var (budget, moves, seconds, cooled)
            ? new StoredShaping(moves, seconds, budget.Moves, budget.Seconds, cooled)
            : null;
        var page = isMainPage ? null : Store(attempt.Mask, attempt.Letters);
        return new StoredAttempt(attempt.Seed, attempt.Caution, page, shaping);
    }

    private StoredLeader Store(LeaderState leader) =>
        new(leader.FirstPenalty, leader.WantsAnother, leader.Mask is null ? null : Store(leader.Mask, leader.Letters));

    private AttemptState Restore(StoredAttempt stored, Progress main, string path)
    {
        var shaping = stored.Shaping is var (moves, seconds, budgetMoves, budgetSeconds, cooled)
            ? new ShapingState(new ShapingBudget(budgetMoves, budgetSeconds), moves, seconds, cooled)
            : null;
        var attempt = new AttemptState(main.Mask, main.Letters, stored.Seed, stored.Caution, shaping);
        return stored.Page is { } page
            ? attempt with { Mask = MaskOf(page.Mask, path), Letters = LettersOf(page.Across, page.Down, path) }
            : attempt;
    }

    private LeaderState Restore(StoredLeader stored, string path)
    {
        var leader = new LeaderState(Mask: null, Letters: null, stored.FirstPenalty, stored.WantsAnother);
        return stored.Page is { } page
            ? leader with { Mask = MaskOf(page.Mask, path), Letters = LettersOf(page.Across, page.Down, path) }
            : leader;
    }

    /// <summary>A new lock changes it too, since the saved page may have replaced that word.</summary>
    private static string HashOfAnswers(Puzzle puzzle)
    {
        var locks = puzzle.Entries.Where(entry => entry.IsLocked).Select(entry => entry.Answer);
        return StoredState.Hash(string.Join('\n', puzzle.Rows().Concat(locks.Order(StringComparer.Ordinal))));
    }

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
        if (!GapJob.Fits(mask, request.Layout))
            throw Damage(path);
        if (!request.AllowsGaps && !mask.Completes(request.Layout))
            throw StoredState.Refusal(path, "belongs to another job, with --gaps");
        return mask;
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
