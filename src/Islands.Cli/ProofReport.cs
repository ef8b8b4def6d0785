using System.Text.Json.Nodes;
using Islands.Puzzles;
using Islands.Search;

namespace Islands.Cli;

/// <summary>How a finished page met the editor's wishes, and what on it is worth a look.</summary>
internal sealed class ProofReport
{
    /// <summary>The remarks that the log shows, beside the urgent ones.</summary>
    private const int RemarksShown = 8;

    /// <summary>The most answers that one line names.</summary>
    private const int AnswersNamed = 40;

    private readonly WordConstraints constraints;
    private readonly List<string> answers;
    private readonly IReadOnlyList<Remark> remarks;

    /// <summary>The theme's entries, usable or not.</summary>
    private readonly List<string> theme;
    private readonly List<string> unplaced;

    /// <summary>The pool's words that are on the page.</summary>
    private readonly List<string> fromPool;

    public ProofReport(Puzzle puzzle, PageRequest request)
    {
        constraints = request.Constraints;
        answers = [.. puzzle.Entries.Select(entry => entry.Answer)];
        remarks = new PageEditor(puzzle, request.Words!, constraints, request.RepeatDistance).ProofRead();
        var usable = constraints.Theme?.Answers ?? [];
        var unusable = constraints.Theme?.UnusableEntries ?? [];
        theme = [.. usable, .. unusable];
        unplaced = [.. usable.Except(answers), .. unusable];
        fromPool = [.. (constraints.ThemePool?.Answers ?? []).Intersect(answers)];
    }

    public void Tell(Action<string> warn, Action<string> say)
    {
        if (constraints.PuzzleToRevise is { } original)
            say(ChangesFrom(original));

        string placed = $"Placed {theme.Count - unplaced.Count:N0} of {theme.Count:N0} theme words";
        if (unplaced.Count > 0)
            warn($"{placed}, but not {Some(unplaced)}");
        else if (theme.Count > 0)
            say(placed);

        if (constraints.ThemePool is { } pool)
        {
            string names = fromPool.Count > 0 ? $": {Some(fromPool)}" : "";
            say($"Took {fromPool.Count:N0} of {pool.Count:N0} words from the theme pool{names}");
        }

        TellRemarks(say);
    }

    public void AddTo(JsonObject json)
    {
        var list = new JsonArray();
        foreach (var remark in remarks)
        {
            var word = PuzzleOutput.Json(remark.Entry);
            word["reason"] = remark.Reason;
            list.Add(word);
        }

        json["remarks"] = list;
        if (theme.Count > 0)
            json["unplaced"] = new JsonArray([.. unplaced.Select(answer => (JsonNode)answer)]);
        if (constraints.ThemePool is not null)
            json["fromPool"] = new JsonArray([.. fromPool.Select(answer => (JsonNode)answer)]);
    }

    private static string Some(List<string> names)
    {
        string more = names.Count > AnswersNamed ? $" and {names.Count - AnswersNamed:N0} more" : "";
        return string.Join(", ", names.Take(AnswersNamed)) + more;
    }

    private string ChangesFrom(Puzzle original)
    {
        List<string> before = [.. original.Entries.Select(entry => entry.Answer)];
        List<string> gone = [.. before.Except(answers)];
        List<string> added = [.. answers.Except(before)];
        return gone.Count == 0 ? "No answer has changed" : $"Replaced {Some(gone)} by {Some(added)}";
    }

    private void TellRemarks(Action<string> say)
    {
        if (remarks.Count == 0)
        {
            say("Proof-reading found nothing to look at");
            return;
        }

        var shown = remarks.TakeWhile((remark, index) => index < RemarksShown || remark.IsUrgent).ToList();
        string part = shown.Count < remarks.Count ? $" ({shown.Count} of {remarks.Count:N0}; --json lists all)" : "";
        say($"Worth a look{part}:");
        foreach (var remark in shown)
        {
            var entry = remark.Entry;
            string clue = entry.Clue.Length == 0 ? "" : $" ({InputException.Quote(entry.Clue)})";
            say($"  {entry.Word.Start}, {PuzzleOutput.DirectionOf(entry)}: {entry.Answer}{clue} {remark.Reason}");
        }
    }
}
