using Islands.Puzzles;
using Islands.Rendering;

namespace Islands.Cli;

/// <summary>A puzzle in each format. It is drawn at most once, and only if a file needs that.</summary>
internal sealed class PuzzleFiles(Puzzle puzzle, Printing printing)
{
    private Drawing? page;
    private Drawing? addedSolution;
    private PlayablePage? playable;

    /// <summary>What did not fit or could not be printed in the files encoded so far.</summary>
    public IReadOnlyList<string> Warnings =>
        [.. (page?.Warnings ?? []).Union(addedSolution?.Warnings ?? []).Union(playable?.Warnings ?? [])];

    private Drawing Page => page ??= PuzzlePainter.Draw(puzzle, printing.Sheet, printing.ShowsAnswers);

    private Drawing AddedSolution => addedSolution ??= PuzzlePainter.Draw(puzzle, printing.Sheet, withSolution: true);

    private PlayablePage Playable => playable ??= new PlayablePage(puzzle, printing.Sheet.Style);

    public byte[] Encode(string path)
    {
        var style = printing.Sheet.Style;
        return OutputFiles.ExtensionOf(path) switch
        {
            ".ipuz" => IpuzWriter.Write(puzzle with { Title = style.Title ?? puzzle.Title }),
            ".xml" => CrosswordCompilerWriter.WriteXml(puzzle, style),
            ".jpz" => CrosswordCompilerWriter.WriteJpz(puzzle, style),
            ".html" => Playable.ToHtml(),
            ".pdf" when printing.AddsSolution => Page.ToPdfFollowedBy(AddedSolution),
            _ => OutputFiles.Encode(Page, path),
        };
    }
}
