using System.Text;
using System.Text.Json.Nodes;
using Islands.Cli.Terminal;
using Islands.Cluster;
using Islands.Puzzles.Lists;
using Islands.Puzzles.Pages;
using Islands.Rendering;
using Islands.Search;
using Serilog;

namespace Islands.Cli.Generating;

/// <summary>
/// Hands a mask or a finished page over: to files or the screen, with a verdict and an exit code.
/// </summary>
internal sealed class Delivery(bool asJson, Printing printing, IReadOnlyList<string> foretold, ILogger log)
{
    private const int ListedFlaws = 10;

    /// <summary>A page with words that is not finished is of no use to anyone, so nothing is written.</summary>
    public int Decline(IReadOnlyList<string> shortfall)
    {
        log.Error("No page was finished: {Cause}", shortfall[0]);
        foreach (string line in shortfall.Skip(1))
            log.Error("  {Detail}", line);
        return ExitCode.NoAcceptableResult;
    }

    public int Deliver(
        Job job, GeneratedPage page, Progress result, JobStatus status, IReadOnlyList<string> paths, bool isFollowUp)
    {
        var (mask, score, isDefault) = (page.Mask, page.Score, job.Algorithm == Algorithm.Islands);
        log.Information(
            "Result: penalty {Penalty:#,0.##} ({PerCell:F2} per cell), {Verdict}",
            score.Penalty,
            score.Penalty / score.Cells,
            ScoreReport.Verdict(score));
        var mix = MixReport.Of(job.Rules, mask, score);
        if (mix is not null)
            log.Information("Mix: {Mix}", MixReport.Line(mix));
        var trouble = score.Flaws.Where(flaw => isDefault || flaw.IsViolation || flaw.IsBreach).ToList();
        if (trouble.Count > 0)
            ReportTrouble(trouble, isDefault ? "clean" : "valid");

        var puzzle = page.Puzzle is null
            ? null
            : new PuzzleOutput(page.Puzzle, printing, new(page.Puzzle, job.Words!, job.RepeatDistance));
        if (page.Puzzle is { Entries: var entries })
        {
            log.Information(
                "Filled with {Words}, {Different:N0} of them different and {Clues:N0} with a clue",
                Counted.Of(entries.Count, "word"),
                entries.DistinctBy(entry => entry.Answer).Count(),
                puzzle!.Clues);
        }

        var bare = puzzle is null && printing.Draws ? MaskPainter.Draw(mask, printing.Sheet) : null;

        // What could not be saved is printed, so that the search was not in vain.
        int saved = paths.Count(path => TrySave(mask, puzzle, bare, path));
        ReportWarnings([.. (puzzle?.Warnings ?? bare?.Warnings ?? []).Except(foretold)]);
        puzzle?.Proof.Tell(warning => log.Warning("{Warning}", warning), line => log.Information("{Remark}", line));
        bool mustPrint = saved < paths.Count || paths.Count == 0;
        Screen.HideProgress();
        if (asJson)
        {
            var json = ScoreReport.Json(score, listBreaches: score.Flaws.Any(flaw => flaw.IsBreach), mix);
            Console.WriteLine(Json(json, result, status, mustPrint ? mask : null, puzzle).ToJsonString(PuzzleOutput.AnyScript));
        }
        else if (mustPrint)
        {
            Console.Write((isFollowUp ? "\n" : "") + GridText.Format(mask) + (puzzle is null ? "" : $"\n{puzzle.Letters}\n"));
        }

        return saved < paths.Count ? ExitCode.BadInput : trouble.Count > 0 ? ExitCode.NoAcceptableResult : ExitCode.Done;
    }

    private static JsonObject Json(JsonObject json, Progress result, JobStatus status, Grid? mask, PuzzleOutput? puzzle)
    {
        json["seed"] = result.Seed;
        json["moves"] = result.Moves;
        json["seconds"] = Math.Round(result.Elapsed.TotalSeconds, 3);
        json["islands"] = status.Nodes.Sum(node => node.Islands);
        json["nodes"] = Math.Max(1, status.Nodes.Count);
        if (mask is not null)
        {
            json["rows"] = new JsonArray([
                .. GridText.Format(mask).Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(row => (JsonNode)row),
            ]);
        }

        if (puzzle is not null)
            json["puzzle"] = puzzle.Json();
        return json;
    }

    private void ReportTrouble(List<Flaw> trouble, string wanted)
    {
        log.Error(
            "No {Wanted} mask was found. The best attempt has {Flaws}; search longer, or change the layout or the rules there:",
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
            log.Error("{Cause}; the {Result} goes to standard output instead", error.Message, puzzle is null ? "mask" : "page");
            return false;
        }
    }
}
