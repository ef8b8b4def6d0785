using System.Text;
using System.Text.Json.Nodes;
using Islands.Cli.Terminal;
using Islands.Cluster;
using Islands.Rendering;
using Islands.Search;
using Serilog;

namespace Islands.Cli.Generating;

/// <summary>
/// Hands a finished mask over: to files or the screen, with a verdict and an exit code.
/// </summary>
internal sealed class Delivery(Job job, bool asJson, ILogger log)
{
    private const int ListedFlaws = 10;

    public static readonly string[] Extensions = [".mask", ".svg", ".pdf"];

    public int Deliver(Progress result, JobStatus status, IReadOnlyList<string> paths, bool isFollowUp)
    {
        var page = new GeneratedPage(job.ToRequest(), result.Mask);
        var (mask, score, isDefault) = (page.Mask, page.Score, job.Algorithm == Algorithm.Islands);
        log.Information(
            "Result: penalty {Penalty:#,0.##} ({PerCell:F2} per cell), {Verdict}",
            score.Penalty,
            score.Penalty / score.Cells,
            ScoreReport.Verdict(score));
        var trouble = score.Flaws.Where(flaw => isDefault || flaw.IsViolation || flaw.IsBreach).ToList();
        if (trouble.Count > 0)
            ReportTrouble(trouble, isDefault ? "clean" : "valid");

        // A mask that could not be saved is printed, so that the search was not in vain.
        int saved = paths.Count(path => TrySave(mask, path));
        bool mustPrint = saved < paths.Count || paths.Count == 0;
        Screen.HideProgress();
        if (asJson)
            Console.WriteLine(Json(score, result, status, mustPrint ? mask : null).ToJsonString());
        else if (mustPrint)
            Console.Write((isFollowUp ? "\n" : "") + GridText.Format(mask));
        return saved < paths.Count ? ExitCode.BadInput : trouble.Count > 0 ? ExitCode.NoAcceptableResult : ExitCode.Done;
    }

    private static JsonObject Json(Score score, Progress result, JobStatus status, Grid? mask)
    {
        var json = ScoreReport.Json(score, listBreaches: score.Flaws.Any(flaw => flaw.IsBreach));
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

    private bool TrySave(Grid mask, string path)
    {
        try
        {
            AtomicFile.Write(
                path,
                OutputFiles.ExtensionOf(path) == ".mask"
                    ? Encoding.UTF8.GetBytes(GridText.Format(mask))
                    : OutputFiles.Encode(MaskPainter.Draw(mask, new Sheet()), path));
            log.Information("Wrote {File}", path);
            return true;
        }
        catch (InputException error)
        {
            log.Error("{Cause}; the mask goes to standard output instead", error.Message);
            return false;
        }
    }
}
