using CsCheck;

namespace Islands.Masks.Tests;

public class LayoutCheckTests
{
    [Theory]
    [InlineData("...#.\n...##\n...##", "row 1, column 5: no word can cover this cell")]
    [InlineData("..", "row 1, column 1: no word can cover")]
    [InlineData("0..", "row 1, column 1: no word can cover this pinned letter")]
    [InlineData("....\n..1.\n....", "row 2, column 3: pinned arrow 1 has no room")]
    [InlineData("....\n1.2.\n....\n....", "before the pinned clue at row 2, column 3")]
    [InlineData("5...\n....\n6...", "the one at row 1, column 1 point at the same word")]
    [InlineData(".5...\n0....\n.....", "right after the pinned letter at row 2, column 1")]
    [InlineData("..5..\n1....\n.....", "right after, the word of the clue at row 2, column 1")]
    [InlineData("...2....\n....1...\n...2....\n...1....\n...1....", "cut this cell off")]
    public void An_obstacle_is_named_with_its_place(string layout, string message) =>
        Assert.Contains(LayoutCheck.Obstacles(GridText.Parse(layout), Rules.SingleClues), obstacle =>
            obstacle.Contains(message, StringComparison.Ordinal));

    [Fact]
    public void No_part_of_a_clean_mask_is_an_obstacle() => Gen.Bool.Array[16].ForAll(300, isFree =>
    {
        var layout = GridText.Parse(Samples.Clean);
        foreach (var at in layout.Positions().Where(at => isFree[layout.IndexOf(at)]))
            layout[at] = Cell.Free;
        Assert.Empty(LayoutCheck.Obstacles(layout, Rules.SingleClues));
    });
}
