namespace Islands.Rendering.Tests;

public class StyleTests
{
    [Theory]
    [InlineData(" Weekend\r\n\tpuzzle ", "Weekend puzzle")]
    [InlineData("Ra\u0308tsel", "Rätsel")]
    [InlineData("", "")]
    [InlineData(null, null)]
    public void A_title_is_tidied(string given, string tidied) =>
        Assert.Equal(tidied, new Style { Title = given }.Title);

    [Fact]
    public void A_title_may_have_200_characters_and_no_more()
    {
        Assert.Equal(200, new Style { Title = new string('x', 200) }.Title.Length);

        var error = Assert.Throws<InputException>(() => new Style { Title = new string('x', 201) });
        Assert.Equal("--title has more than 200 characters", error.Message);
    }

    [Theory]
    [InlineData("ffe9a8", 0xffe9a8)]
    [InlineData(" #FEA ", 0xffeeaa)]
    [InlineData("gold", 0xffd700)]
    [InlineData("LightGrey", 0xd3d3d3)]
    public void A_colour_is_hexadecimal_or_a_name(string text, int colour) =>
        Assert.Equal(colour, Style.ParseColour(text));

    [Theory]
    [InlineData("")]
    [InlineData("ffe9")]
    [InlineData("Window")]
    public void Other_text_is_not_a_colour(string text) => Assert.Throws<InputException>(() => Style.ParseColour(text));

    [Theory]
    [InlineData(-1)]
    [InlineData(0x1000000)]
    public void A_shade_that_is_not_RRGGBB_is_refused(int shade) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new Style { ClueShade = shade });

    [Fact]
    public void The_title_and_the_shade_reach_the_page()
    {
        var sheet = new Sheet { Style = new Style { Title = "Weekend", ClueShade = 0xffd700 } };

        var drawing = MaskPainter.Draw(GridText.Parse("1 0 0"), sheet);

        Assert.Equal(["Weekend"], Svg.Texts(drawing));
        Assert.Contains("#ffd700", Svg.AttributeValues(drawing));
    }
}
