using Islands.Puzzles;
using Islands.Rendering.Typesetting;

namespace Islands.Rendering.Tests;

/// <summary>Whether the clues of the built-in word lists can be printed in cells of the usual size.</summary>
public class BuiltInClueTests
{
    /// <summary>In points. Smaller type is legible, but a strain on a page full of it.</summary>
    private const double SmallestComfortableSize = 6;

    private static readonly double CellSize = Units.ToPoints(Sheet.UsualPuzzleCell);

    /// <summary>It uses no patterns of the system, since the lists must work where none are installed.</summary>
    private static readonly ClueFitter Fitter = new(Typeface.BuiltIn, Hyphenation.ForLanguage(null));

    [Theory]
    [InlineData("en")]
    [InlineData("de")]
    public void Every_answer_has_a_clue_that_fits_half_a_cell(string language)
    {
        var halfCell = CluePainter.TextBox(new Box(0, 0, CellSize, CellSize / 2), CellSize);
        var list = Read(language);
        var faults = list.Answers.Where(answer => !list.CluesOf(answer).Any(clue => Fitter.Fits(clue, halfCell)));
        Faults.AssertNone(faults);
    }

    [Theory]
    [InlineData("en")]
    [InlineData("de")]
    public void Every_clue_is_set_in_comfortable_type_in_a_whole_cell(string language)
    {
        var wholeCell = CluePainter.TextBox(new Box(0, 0, CellSize, CellSize), CellSize);
        var list = Read(language);
        var clues = list.Answers.SelectMany(list.CluesOf);
        var faults = clues.Where(clue => Fitter.Fit(clue, wholeCell, CellSize).FontSize < SmallestComfortableSize);
        Faults.AssertNone(faults);
    }

    private static WordList Read(string language)
    {
        var list = new WordList(Alphabet.Of(language));
        list.Add("builtin");
        return list;
    }
}
