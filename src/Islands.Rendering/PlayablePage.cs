using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Islands.Rendering.Player;

namespace Islands.Rendering;

/// <summary>A puzzle as one HTML file that plays it, offline or in a frame on any site.</summary>
public sealed partial class PlayablePage
{
    private readonly Puzzle puzzle;
    private readonly Style style;
    private readonly Drawing drawing;

    /// <summary>A screen zooms, so the page has the usual cell size and takes no paper.</summary>
    /// <exception cref="InputException">The page has text from right to left, or too few cut-outs.</exception>
    public PlayablePage(Puzzle puzzle, Style style)
    {
        this.puzzle = puzzle;
        this.style = style;

        // As a poster, a page of any size draws without a warning about its sheet.
        drawing = PuzzlePainter.Draw(puzzle, new Sheet { Style = style, IsPoster = true }, withSolution: false);
    }

    /// <summary>What could not be drawn in its cell as it was given. The player's bar shows each clue whole.</summary>
    public IReadOnlyList<string> Warnings => drawing.Warnings;

    /// <summary>The file, in UTF-8. It holds the answers, since it checks and reveals them.</summary>
    public byte[] ToHtml()
    {
        string language = puzzle.Language ?? PlayerLabels.DefaultLanguage;
        var texts = PlayerLabels.In(language);
        texts["language"] = language;
        texts["title"] = (style.Title ?? puzzle.Title) is { Length: > 0 } title ? title : texts["crossword"];

        // One pass fills in everything, so braces in a title are never taken for a placeholder.
        string ContentOf(Match placeholder) => placeholder.Groups[1].Value switch
        {
            "styles" => PlayerFiles.Text("shared/base.css") + PlayerFiles.Text("player/player.css"),
            "modules" => PlayerFiles.ImportMap(),
            "puzzle" => PlayerContent.Json(puzzle, drawing),
            var key => WebUtility.HtmlEncode(texts[key]),
        };
        return Encoding.UTF8.GetBytes(Placeholder().Replace(PlayerFiles.Text("player/index.html"), ContentOf));
    }

    [GeneratedRegex(@"\{\{(\w+)\}\}")]
    private static partial Regex Placeholder();
}
