using System.Text.Json;
using Islands.Masks.Files;
using Islands.Puzzles.Pages;

namespace Islands.Puzzles.Ipuz;

/// <summary>One clue of an ipuz file: a pair [number, text], or an object that may say much more.</summary>
internal sealed record IpuzClue
{
    public IpuzClue(JsonField field, string listKey)
    {
        Field = field;
        ListDirection = DirectionOf(listKey);
        if (field.Kind == JsonValueKind.Array)
        {
            var pair = field.Items(2, 2);
            Number = IpuzGrid.LabelOf(pair[0]);
            Html = pair[1];
            Text = HtmlText.Plain(Html);
            return;
        }

        Html = field["clue"];
        Text = HtmlText.Plain(Html);
        Location = field["location"] is { } location ? PositionOf(location) : null;
        if (field["cells"] is { } cells)
            Cells = Array.ConvertAll(cells.Items(2, Grid.LongestSide), PositionOf);
        else
            Number = IpuzGrid.LabelOf(field["number"]);

        StatedAnswer = field["answer"] is { } answer ? HtmlText.Plain(answer) : null;
        Enumeration = field["enumeration"] is { Kind: JsonValueKind.String } enumeration
            ? enumeration.Text()
            : Enumerations.Of(StatedAnswer ?? "", Alphabet.Any);
    }

    /// <summary>Its JSON, for messages and for the members that Islands does not use.</summary>
    public JsonField Field { get; }

    /// <summary>Across or down, if the name of its list says so.</summary>
    public Position? ListDirection { get; }

    /// <summary>The label of its first cell. It is read only if the file does not list the cells.</summary>
    public string? Number { get; }

    /// <summary>The clue as the file has it.</summary>
    public JsonField? Html { get; }

    /// <summary>The clue as plain text.</summary>
    public string Text { get; }

    /// <summary>Its "answer", which may have spaces, signs and small letters.</summary>
    public string? StatedAnswer { get; }

    /// <summary>Its "enumeration", or else that of its stated answer.</summary>
    public string? Enumeration { get; }

    /// <summary>The cell that it is printed in, if the file says.</summary>
    public Position? Location { get; init; }

    /// <summary>The cells of its word. There are none until they are listed or found.</summary>
    public Position[] Cells { get; init; } = [];

    /// <summary>The cells in which its answer goes on after its own word.</summary>
    public Position[] Continuation { get; init; } = [];

    /// <summary>Whether the file says that its answer goes on, but in a word that is not there.</summary>
    public bool IsIncomplete { get; init; }

    /// <summary>The arrow from its location to its cells, if there is such an arrow.</summary>
    public Arrow? Arrow =>
        Arrow.All.FirstOrDefault(
            arrow => Location + arrow.Offset == Cells[0] && Cells[0] + arrow.Direction == Cells[1]);

    /// <summary>A list's key may carry a label for display, as in "Across:Waagerecht".</summary>
    public static Position? DirectionOf(string listKey) => listKey.Split(':')[0].Trim().ToLowerInvariant() switch
    {
        "across" => Position.Across,
        "down" => Position.Down,
        _ => null,
    };

    /// <summary>ipuz writes a position as [column, row].</summary>
    private static Position PositionOf(JsonField pair)
    {
        var coordinates = pair.Items(2, 2);
        int row = IpuzGrid.SizeOf(coordinates[1], least: 0);
        int column = IpuzGrid.SizeOf(coordinates[0], least: 0);
        return new Position(row, column);
    }
}
