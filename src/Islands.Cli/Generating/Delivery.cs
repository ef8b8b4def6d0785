using System.Text;
using System.Text.Json.Nodes;
using Islands.Cli.Terminal;
using Islands.Cluster;
using Islands.Masks.Scoring;
using Islands.Rendering;
using Islands.Search;
using Serilog;

namespace Islands.Cli.Generating;

/// <summary>
/// Hands a mask or a finished page over: to files or the screen, with a verdict and an exit code.
/// </summary>
internal sealed class Delivery(bool asJson, Printing printing, IReadOnlyList<string> earlierWarnings, ILogger log)
{
    /// <summary>The most flaws, and the most warnings, that the log lists.</summary>
    private const int ListedFlaws = 10;

    /// <summary>A page with words that is not finished is of no use to anyone, so nothing is written.</summary>
    public int Decline(IReadOnlyList<string> shortfall)
    {
        log.Error("No page was finished: {Cause}", shortfall[0]);
        foreach (string line in shortfall.Skip(1))
            log.Error("  {Detail}", line);
        return ExitCode.NoAcceptableResult;
    }

    /// <summary>Returns the exit code.</summary>
    public int Deliver(JobOutcome outcome, IReadOnlyList<string> paths, bool isFollowUp)
    {
        var (request, page, _) = outcome;
        var mix = MixReport.Of(request.Rules, page.Mask, page.Score);
        bool isAcceptable = ReportScore(request, page.Score, mix);
        var puzzle = page.Puzzle is null ? null : new PuzzleOutput(page.Puzzle, request, printing);
        if (page.Puzzle is { Entries: var entries })
        {
            log.Information(
                "Filled with {Words}, {Different:N0} of them different and {Clues:N0} with a clue",
                Counted.Of(entries.Count, "word"),
                entries.DistinctBy(entry => entry.Answer).Count(),
                puzzle!.Clues);
        }

        if (request.AllowsGaps)
            ReportBlanks(outcome);

        var bare = puzzle is null && printing.Draws ? MaskPainter.Draw(page.Mask, printing.Sheet) : null;
        bool isAllSaved = true;
        foreach (string path in paths)
            isAllSaved &= TrySave(page.Mask, puzzle, bare, path);
        ReportWarnings([.. (puzzle?.Warnings ?? bare?.Warnings ?? []).Except(earlierWarnings)]);
        puzzle?.Proof.Tell(warning => log.Warning("{Warning}", warning), line => log.Information("{Remark}", line));
        Screen.HideProgress();

        // What could not be saved is printed, so that the result is not lost.
        bool mustPrint = !isAllSaved || paths.Count == 0;
        if (asJson)
        {
            var json = Json(outcome, mix, mustPrint ? page.Mask : null, puzzle);
            Console.WriteLine(json.ToJsonString(PuzzleOutput.AnyScript));
        }
        else if (mustPrint)
        {
            Print(page.Mask, puzzle, isFollowUp);
        }

        if (!isAllSaved)
            return ExitCode.BadInput;
        return isAcceptable ? ExitCode.Done : ExitCode.NoAcceptableResult;
    }

    private static int CountBlanks(JobOutcome outcome) =>
        outcome.Page.Mask.Count(Cell.CutOut) - outcome.Request.Layout.Count(Cell.CutOut);

    private void ReportBlanks(JobOutcome outcome)
    {
        int blanks = CountBlanks(outcome);
        int cells = outcome.Request.Layout.Count(Cell.Free);
        double share = blanks / (double)cells;
        log.Information("Left {Blanks:N0} of {Cells:N0} cells blank ({Share:0%})", blanks, cells, share);
    }

    private static void Print(Grid mask, PuzzleOutput? puzzle, bool isFollowUp)
    {
        if (isFollowUp)
            Console.Write('\n');
        Console.Write(GridText.Format(mask));
        if (puzzle is not null)
            Console.Write($"\n{puzzle.Letters}\n");
    }

    /// <summary>Returns whether the mask will do. One from the thesis's algorithms need not be clean.</summary>
    private bool ReportScore(PageRequest request, Score score, MixDistance? mix)
    {
        log.Information(
            "Result: penalty {Penalty:#,0.##} ({PerCell:F2} per cell), {Verdict}",
            score.Penalty,
            score.Penalty / score.Cells,
            ScoreReport.Verdict(score));
        if (mix is not null)
            log.Information("Mix: {Mix}", MixReport.Line(mix));

        bool mustBeClean = request.Algorithm == Algorithm.Islands;
        var trouble = score.Flaws.Where(flaw => mustBeClean || flaw.IsViolation || flaw.IsBreach).ToList();
        if (trouble.Count > 0)
            ReportTrouble(trouble, mustBeClean ? "clean" : "valid");
        return trouble.Count == 0;
    }

    private static JsonObject Json(JobOutcome outcome, MixDistance? mix, Grid? mask, PuzzleOutput? puzzle)
    {
        var (request, page, status) = outcome;
        var json = ScoreReport.Json(page.Score, listBreaches: page.Score.Flaws.Any(flaw => flaw.IsBreach), mix);
        json["seed"] = request.Seed;
        json["moves"] = status.Moves;
        json["seconds"] = Math.Round(status.Elapsed.TotalSeconds, 3);
        json["endedBy"] = status.EndName;
        json["islands"] = status.Nodes.Sum(node => node.Islands);
        json["nodes"] = Math.Max(1, status.Nodes.Count);
        if (request.AllowsGaps)
            json["blanks"] = CountBlanks(outcome);
        if (mask is not null)
        {
            string[] rows = GridText.Format(mask).Split('\n', StringSplitOptions.RemoveEmptyEntries);
            json["rows"] = new JsonArray([.. rows.Select(row => (JsonNode)row)]);
        }

        if (puzzle is not null)
            json["puzzle"] = puzzle.Json();
        return json;
    }

    private void ReportTrouble(List<Flaw> trouble, string wanted)
    {
        log.Error(
            "No {Wanted} mask was found. The best attempt has {Flaws}; "
                + "search longer, or change the layout or the rules there:",
            wanted,
            Counted.Of(trouble.Count, "flaw"));
        foreach (var flaw in trouble.Take(ListedFlaws))
            log.Error("{Flaw}", flaw.ToString());
        if (trouble.Count > ListedFlaws)
            log.Error("and {More:N0} more, which 'islands score' lists", trouble.Count - ListedFlaws);
    }

    private void ReportWarnings(IReadOnlyList<string> warnings)
    {
        foreach (string warning in warnings.Take(ListedFlaws))
            log.Warning("{Warning}", warning);
        if (warnings.Count > ListedFlaws)
            log.Warning("and {More:N0} more like these", warnings.Count - ListedFlaws);
    }

    private bool TrySave(Grid mask, PuzzleOutput? puzzle, Drawing? bare, string path)
    {
        try
        {
            AtomicFile.Write(
                path,
                OutputFiles.ExtensionOf(path) == ".mask"
                    ? Encoding.UTF8.GetBytes(GridText.Format(mask))
                    : puzzle?.Encode(path) ?? OutputFiles.Encode(bare!, path));
            log.Information("Wrote {File}", path);
            return true;
        }
        catch (InputException error)
        {
            string result = puzzle is null ? "mask" : "page";
            log.Error("{Cause}; the {Result} goes to standard output instead", error.Message, result);
            return false;
        }
    }
}
