using System.Text;
using System.Xml.Linq;

namespace Islands.Rendering.Tests;

public class MaskPainterTests
{
    [Fact]
    public void Every_arrow_lies_in_the_first_cell_of_its_word_and_points_along_it() =>
        Generators
            .Masks(8)
            .ForAll(100, mask =>
            {
                var page = new PageGeometry(mask, new Point(0, 0), 10);
                foreach (var word in mask.Words())
                {
                    var (head, shaft) = page.ArrowOf(word);
                    var cell = page.BoxOf(word.Start).Shrink(-0.001);
                    Assert.All(head.Concat(shaft), point =>
                        Assert.True(
                            point.X >= cell.Left
                                && point.X <= cell.Left + cell.Width
                                && point.Y >= cell.Top
                                && point.Y <= cell.Top + cell.Height));
                    var pointing = head[1] + (head[0] + head[2]) * -0.5;
                    Assert.Equal(
                        word.Arrow.Direction,
                        new Position(Math.Sign(Math.Round(pointing.Y, 6)), Math.Sign(Math.Round(pointing.X, 6))));
                }
            });

    [Theory]
    [InlineData("12", 1)]
    [InlineData("23", 3)]
    [InlineData("35", 3)]
    [InlineData("16", 6)]
    [InlineData("24", 4)]
    public void Each_clue_of_a_double_cell_lies_beside_its_own_arrow(string cell, int upperArrow)
    {
        var mask = GridText.Parse($"{cell} 0");
        var page = new PageGeometry(mask, new Point(0, 0), 10);
        Assert.All(mask.Words(), word =>
            Assert.Equal(new Box(0, word.Arrow.Digit == upperArrow ? 0 : 5, 10, 5), page.ClueBox(word)));
    }

    [Fact]
    public void A_cut_out_is_outlined_and_has_no_lines_inside()
    {
        var page = new PageGeometry(GridText.Parse("0000\n0##0\n0000"), new Point(0, 0), 1);
        Assert.Equal(8, page.Lines(cellsBeside: 1, new Area(0, 0, 3, 4)).Count());
        Assert.DoesNotContain(page.Lines(cellsBeside: 2, new Area(0, 0, 3, 4)), line =>
            line[0].X == 2 && line[0].Y < 1.5 && line[1].Y > 1.5);
    }

    [Fact]
    public void Only_a_heat_map_has_heat_and_marks_flaws()
    {
        static string[] Paints(Drawing drawing) =>
            [
                .. XDocument
                    .Parse(Encoding.UTF8.GetString(drawing.ToSvg()))
                    .Descendants()
                    .Attributes()
                    .Select(attribute => attribute.Value),
            ];
        var broken = GridText.Parse("1 0 0 # 0");
        Assert.Superset(
            new HashSet<string> { "#b81414", "#0033cc" },
            Paints(MaskPainter.Draw(broken, new Sheet(), Rules.Unlimited)).ToHashSet());
        Assert.Empty(Paints(MaskPainter.Draw(broken, new Sheet())).Intersect(["#b81414", "#0033cc"]));
        Assert.DoesNotContain("#0033cc", Paints(MaskPainter.Draw(GridText.Parse(Samples.Clean), new Sheet(), Rules.Unlimited)));
    }
}
