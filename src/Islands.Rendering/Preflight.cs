using System.Text;
using Islands.Rendering.Png;
using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>What can be known about a page's printing before the search for it starts.</summary>
public static class Preflight
{
    /// <summary>The answers whose letters are counted to find the commonest. More would not change it.</summary>
    private const int AnswersSampled = 10_000;

    /// <summary>Measures clues for this sheet, as <see cref="WordConstraints.ClueFit"/> needs it.</summary>
    /// <param name="sheet">The paper, cell size and font.</param>
    /// <param name="layout">The page's layout or mask.</param>
    /// <param name="rules">They tell whether two clues may share a cell.</param>
    /// <param name="words">The list, whose language decides how words are divided.</param>
    /// <param name="constraints">A solution word, or a revised puzzle's title or credit, takes room.</param>
    public static ClueFit MeasureClues(
        Sheet sheet, Grid layout, Rules rules, WordList words, WordConstraints constraints)
    {
        var fits = PuzzlePainter.ClueTest(Place(sheet, layout, words, constraints), sheet.Style, words.Language);
        bool allowsDoubles = rules.AllowingCluesOf(layout).ClueCells.Any(cell => cell.IsDouble);
        return new ClueFit(fits, hasHalfCells: allowsDoubles && rules.LargestDoubleShare > 0);
    }

    /// <summary>Refuses a page that cannot be drawn, and returns what will be hard to read on one that can.</summary>
    /// <param name="sheet">The paper, cell size and font.</param>
    /// <param name="layout">The page's layout or mask.</param>
    /// <param name="words">The list, or null for a bare mask.</param>
    /// <param name="constraints">A solution word takes room on the paper.</param>
    /// <param name="withSolution">Whether the answers will be printed.</param>
    /// <exception cref="InputException">
    /// The cells do not fit the paper, the font lacks the list's letters, or a text runs from right to left.
    /// </exception>
    public static IReadOnlyList<string> Check(
        Sheet sheet, Grid layout, WordList? words, WordConstraints constraints, bool withSolution)
    {
        var placing = Place(sheet, layout, words, constraints);
        TextDirection.Check(sheet.Style, words is null ? null : constraints.PuzzleToRevise);
        if (words is { Count: > 0 })
            CheckFont(sheet.Style.Face, words);
        return [.. placing.Warnings(words is { HasClues: true } && !withSolution, withSolution)];
    }

    /// <summary>Refuses a page that is too large for <see cref="Drawing.ToPng"/>.</summary>
    /// <param name="sheet">The paper and cell size.</param>
    /// <param name="layout">The page's layout or mask.</param>
    /// <param name="words">The list, or null for a bare mask.</param>
    /// <param name="constraints">A solution word takes room on the paper.</param>
    public static void CheckPng(Sheet sheet, Grid layout, WordList? words, WordConstraints constraints)
    {
        var placing = Place(sheet, layout, words, constraints);
        _ = PngWriter.PixelsPerInchFor(placing.Width, placing.Height);
    }

    private static Placing Place(Sheet sheet, Grid layout, WordList? words, WordConstraints constraints)
    {
        var puzzle = words is null ? null : constraints.PuzzleToRevise;
        var solution = words is null ? null : constraints.SolutionIn(words.Alphabet);
        var furniture = new Furniture(layout, sheet.Style, puzzle, solution);
        return sheet.Place(furniture.Extent, words is null ? Sheet.UsualMaskCell : Sheet.UsualPuzzleCell);
    }

    private static void CheckFont(Typeface face, WordList words)
    {
        int step = 1 + words.Count / AnswersSampled;
        var letters = words.Answers.Where((_, index) => index % step == 0).SelectMany(answer => answer);
        char commonest = letters.CountBy(letter => letter).MaxBy(count => count.Value).Key;
        if (!face.Has(new Rune(commonest)))
        {
            throw new InputException(
                $"the font lacks {commonest}, the commonest letter of the lists; name one that has it with --font");
        }
    }
}
