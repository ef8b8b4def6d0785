namespace Islands.Rendering.Tests;

public class MaskPainterTests
{
    private const string HottestColour = "#b81414";
    private const string FlawFrameColour = "#0033cc";

    [Fact]
    public void Every_arrow_lies_in_the_first_cell_of_its_word_and_points_along_it()
    {
        Generators.Masks(8).ForAll(100, mask =>
        {
            var page = new PageGeometry(mask, new Point(0, 0), cellSize: 10);
            foreach (var word in mask.Words())
            {
                var arrow = page.ArrowOf(word);
                var cellWithTolerance = page.BoxOf(word.Start).Shrink(-0.001);
                Assert.All(arrow.Head.Concat(arrow.Shaft), point => AssertInside(cellWithTolerance, point));
                Assert.Equal(word.Arrow.Direction, DirectionOf(arrow.Head));
            }
        });
    }

    [Theory]
    [InlineData("12", 1)]
    [InlineData("23", 3)]
    [InlineData("35", 3)]
    [InlineData("16", 6)]
    [InlineData("24", 4)]
    public void Each_clue_of_a_double_cell_lies_beside_its_own_arrow(string cell, int upperArrow)
    {
        var mask = GridText.Parse($"{cell} 0");
        var page = new PageGeometry(mask, new Point(0, 0), cellSize: 10);
        var upperHalf = new Box(0, 0, 10, 5);
        var lowerHalf = new Box(0, 5, 10, 5);

        Assert.All(mask.Words(), word =>
            Assert.Equal(word.Arrow.Digit == upperArrow ? upperHalf : lowerHalf, page.ClueBox(word)));
    }

    [Fact]
    public void A_cut_out_is_outlined_and_has_no_lines_inside()
    {
        static bool CrossesCutOut(Point[] line) => line[0].X == 2 && line[0].Y < 1.5 && line[1].Y > 1.5;
        var mask = GridText.Parse("0000\n0##0\n0000");
        var page = new PageGeometry(mask, new Point(0, 0), cellSize: 1);

        Assert.Equal(8, page.Outlines(mask.Bounds).Count());
        Assert.DoesNotContain(page.InnerLines(mask.Bounds), CrossesCutOut);
    }

    [Fact]
    public void Only_a_heat_map_has_heat_and_marks_flaws()
    {
        var broken = GridText.Parse("1 0 0 # 0");
        var clean = GridText.Parse(Samples.Clean);
        HashSet<string> heatMapColours = [HottestColour, FlawFrameColour];

        var brokenHeatMap = MaskPainter.Draw(broken, new Sheet(), Rules.Unlimited);
        var brokenPage = MaskPainter.Draw(broken, new Sheet());
        var cleanHeatMap = MaskPainter.Draw(clean, new Sheet(), Rules.Unlimited);

        Assert.Superset(heatMapColours, Svg.AttributeValues(brokenHeatMap));
        Assert.Empty(Svg.AttributeValues(brokenPage).Intersect(heatMapColours));
        Assert.DoesNotContain(FlawFrameColour, Svg.AttributeValues(cleanHeatMap));
    }

    private static void AssertInside(Box box, Point point)
    {
        Assert.InRange(point.X, box.Left, box.Left + box.Width);
        Assert.InRange(point.Y, box.Top, box.Top + box.Height);
    }

    /// <summary>The step from the middle of an arrowhead's base to its tip.</summary>
    private static Position DirectionOf(Point[] head)
    {
        var tip = head[1];
        var middleOfBase = (head[0] + head[2]) * 0.5;
        int rowStep = Math.Sign(Math.Round(tip.Y - middleOfBase.Y, 6));
        int columnStep = Math.Sign(Math.Round(tip.X - middleOfBase.X, 6));
        return new Position(rowStep, columnStep);
    }
}
