using System.Text;
using Islands.Masks.Files;

namespace Islands.Masks;

/// <summary>The text format of masks and layouts.</summary>
public static class GridText
{
    /// <summary>Enough for the largest page in UTF-16 with every cell in quotes.</summary>
    private const int MostMegabytes = 16;

    /// <summary>
    /// Reads a grid that may have free cells. <paramref name="note"/> is told about a line that was taken for a title.
    /// </summary>
    public static Grid ReadLayout(string path, Action<string>? note = null) =>
        new GridReader(path, isMask: false, note).Read(TextFile.Read(path, MostMegabytes));

    /// <summary>Like <see cref="ReadLayout"/>, for a file in which cells may be given as their letters.</summary>
    public static LetteredLayout ReadLetteredLayout(string path, Action<string>? note = null)
    {
        var (layout, letters) = ReadLettered(path, isMask: false, note);
        return new LetteredLayout(layout, letters);
    }

    public static Grid ReadMask(string path, Action<string>? note = null) =>
        new GridReader(path, isMask: true, note).Read(TextFile.Read(path, MostMegabytes));

    /// <summary>
    /// Reads a grid in which cells may be given as their letters. A reading without letters is tried first, so that a
    /// title is not mistaken for a row of letters.
    /// </summary>
    internal static (Grid Grid, Dictionary<Position, string> Letters) ReadLettered(
        string path, bool isMask, Action<string>? note)
    {
        string text = TextFile.Read(path, MostMegabytes);
        try
        {
            // The notes are held back until this reading has succeeded.
            List<string> notes = [];
            var plain = new GridReader(path, isMask, notes.Add).Read(text);
            foreach (string message in notes)
                note?.Invoke(message);
            return (plain, []);
        }
        catch (InputException)
        {
            var reader = new GridReader(path, isMask, note) { Letters = [] };
            var grid = reader.Read(text);
            return (grid, reader.Letters);
        }
    }

    public static Grid Parse(string text, string name = "grid") =>
        new GridReader(name, isMask: false, note: null).Read(text);

    public static string Format(Grid grid)
    {
        var text = new StringBuilder();
        foreach (var at in grid.Positions())
            text.Append(grid[at].ToString()).Append(at.Column == grid.Width - 1 ? '\n' : ' ');
        return text.ToString();
    }
}
