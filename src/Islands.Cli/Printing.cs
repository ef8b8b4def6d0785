using System.Text;
using Islands.Puzzles;
using Islands.Puzzles.Pages;
using Islands.Rendering;

namespace Islands.Cli;

/// <summary>How a page will be printed, as far as that bears on the work before it.</summary>
internal sealed record Printing(Sheet Sheet, bool WithSolution, IEnumerable<string> Outputs)
{
    public bool Draws => Outputs.Any(path => OutputFiles.ExtensionOf(path) is ".svg" or ".pdf");

    /// <summary>The brief, with the room that clues will have.</summary>
    public Brief Inform(Brief brief, Grid layout, bool hasHalfCells, string? language) => brief with
    {
        Fits = PuzzlePainter.ClueTest(layout, Sheet, language, brief.Earlier?.Title, brief.Solution),
        HasHalfCells = hasHalfCells,
    };

    /// <summary>Refuses a page that cannot be drawn, and returns what will be wrong with one that can.</summary>
    public IEnumerable<string> Check(Grid layout, WordList? words)
    {
        var furniture = new Furniture(layout, Sheet.Style, Sheet.Style.Title, words?.Brief.Solution);
        var placing = Sheet.Place(furniture.Extent, words is null ? Sheet.UsualMaskCell : Sheet.UsualPuzzleCell);
        if (Draws && words?.Lexicon.Letters is [var commonest, ..] && !Sheet.Style.Face.Has(new Rune(commonest)))
        {
            throw new InputException(
                $"the font lacks {commonest}, the commonest letter of the lists; name one that has it with --font");
        }

        return Draws ? placing.Warnings(words?.Vocabulary.HasClues == true && !WithSolution, WithSolution) : [];
    }
}
