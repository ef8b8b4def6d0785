using System.Collections.Frozen;
using System.Net;
using System.Text.RegularExpressions;
using Islands.Masks.Files;
using Islands.Puzzles.Languages;
using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Ipuz;

/// <summary>
/// Converts between plain text and the HTML in which ipuz has its clues and titles. People edit those by hand, so what
/// only looks like a tag, as in "a &lt;x&gt; b", stays. An HTML parser would drop it.
/// </summary>
internal static partial class HtmlText
{
    /// <summary>Elements that part the words on their two sides.</summary>
    private static readonly FrozenSet<string> Blocks = Names(
        "address article aside blockquote br caption center dd div dl dt figcaption figure footer h1 h2 h3 h4 h5 h6 "
        + "header hr li main nav ol p pre section table tbody td tfoot th thead tr ul");

    private static readonly FrozenSet<string> Inlines = Names(
        "a abbr acronym b bdi bdo big body cite code del dfn em font head html i img ins kbd label mark meta nobr q s "
        + "samp small span strike strong sub sup time tt u var wbr");

    /// <summary>The plain text of a field, which is empty if the field is missing.</summary>
    public static string Plain(JsonField? html)
    {
        string text = html?.Text() ?? "";
        if (text.Contains('<'))
            text = WithoutMarkup(text);
        text = WebUtility.HtmlDecode(text);
        text = DecodedText.WithoutTerminalCodes(text);
        return Accents.Composed(text).Trim().ToString();
    }

    public static string Escaped(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    private static FrozenSet<string> Names(string names) =>
        names.Split(' ').ToFrozenSet(StringComparer.OrdinalIgnoreCase);

    private static string WithoutMarkup(string html)
    {
        html = Hidden().Replace(html, "");
        html = Superscript().Replace(html, element => InSmallScript(element.Value, SmallScript.Raised));
        html = Subscript().Replace(html, element => InSmallScript(element.Value, SmallScript.Lowered));
        return RepeatedSpaces().Replace(WithoutTags(html), " ");
    }

    private static string InSmallScript(string element, SmallScript script) =>
        Escaped(script.Of(WebUtility.HtmlDecode(WithoutTags(element))));

    private static string WithoutTags(string html)
    {
        // An unknown name is a tag's too if the text closes it, as word processors do with <o:p>.
        var closedNames = Tag().Matches(html)
            .Where(tag => tag.Value.Contains('/'))
            .Select(tag => tag.Groups["name"].Value)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);

        return Tag().Replace(html, tag =>
        {
            string name = tag.Groups["name"].Value;
            if (Blocks.Contains(name))
                return " ";
            bool isTag = Inlines.Contains(name) || closedNames.Contains(name) || tag.Value.Contains('=');
            return isTag ? "" : tag.Value;
        });
    }

    /// <summary>Every attribute must have a value, so that "a&lt;b and c&gt;d" is no tag.</summary>
    [GeneratedRegex(
        """</?(?<name>[a-z][a-z0-9:-]*)(?:\s+[a-z][\w:-]*\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>]+))*\s*/?>""",
        RegexOptions.IgnoreCase)]
    private static partial Regex Tag();

    /// <summary>Comments, and elements whose content a browser does not show.</summary>
    [GeneratedRegex(
        @"<!--.*?(-->|\z)|<!doctype[^<>]*>|<(script|style)\b[^<>]*>.*?(</\2\s*>|\z)",
        RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex Hidden();

    [GeneratedRegex(@"<sup\b[^<>]*>.*?(</sup\s*>|\z)", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex Superscript();

    [GeneratedRegex(@"<sub\b[^<>]*>.*?(</sub\s*>|\z)", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex Subscript();

    [GeneratedRegex("  +")]
    private static partial Regex RepeatedSpaces();
}
