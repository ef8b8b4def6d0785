using System.Text.Json.Nodes;
using Islands.Puzzles;
using Islands.Puzzles.Pages;

namespace Islands.Cli;

/// <summary>How a finished page met its brief, and what on it is worth a look, for people and for programs.</summary>
internal sealed class ProofReport(Puzzle puzzle, WordList words, int? repeatDistance)
{
    private const int Listed = 8, Named = 40;

    private readonly List<Remark> remarks = ProofReader.Read(puzzle, words.Vocabulary, repeatDistance);
    private readonly List<string> unplaced =
        [.. words.Brief.Theme.Keys.Except(puzzle.Entries.Select(entry => entry.Answer)), .. words.Brief.Unspelled];

    public void Tell(Action<string> warn, Action<string> say)
    {
        if (words.Brief.Earlier is { } earlier)
        {
            List<string> before = [.. earlier.Entries.Select(entry => entry.Answer)],
                now = [.. puzzle.Entries.Select(entry => entry.Answer)];
            say(before.Except(now).Any()
                ? $"Replaced {Some(before.Except(now))} by {Some(now.Except(before))}"
                : "No answer has changed");
        }

        int theme = words.Brief.Theme.Count + words.Brief.Unspelled.Count;
        string placed = $"Placed {theme - unplaced.Count:N0} of {theme:N0} theme words";
        if (unplaced.Count > 0)
            warn($"{placed}, but not {Some(unplaced)}");
        else if (theme > 0)
            say(placed);

        // Every pinned or theme word that needs a clue is named.
        var shown = remarks.TakeWhile((remark, i) => i < Listed || remark.Weight == ProofReader.Weightiest).ToList();
        say(shown.Count == 0 ? "Proof-reading found nothing to look at"
            : $"Worth a look{(shown.Count < remarks.Count ? $" ({shown.Count} of {remarks.Count:N0}; --json lists all)" : "")}:");
        foreach (var (entry, reason, _) in shown)
        {
            say($"  {entry.Word.Start}, {PuzzleOutput.DirectionOf(entry)}: {entry.Answer}"
                + $"{(entry.Clue.Length == 0 ? "" : $" ({InputException.Quote(entry.Clue)})")} {reason}");
        }
    }

    public void AddTo(JsonObject json)
    {
        json["remarks"] = new JsonArray([.. remarks.Select(remark =>
        {
            var word = PuzzleOutput.Json(remark.Entry);
            word["reason"] = remark.Reason;
            return word;
        })]);
        if (words.Brief.Theme.Count > 0)
            json["unplaced"] = new JsonArray([.. unplaced.Select(answer => (JsonNode)answer)]);
    }

    private static string Some(IEnumerable<string> answers) =>
        string.Join(", ", answers.Take(Named)) + (answers.Count() is > Named and var all ? $" and {all - Named:N0} more" : "");
}
