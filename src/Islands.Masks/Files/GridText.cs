using System.Text;

namespace Islands.Masks;

/// <summary>The text format of masks and layouts.</summary>
public static class GridText
{
    /// <summary>Enough for the largest page in UTF-16 with every cell in quotes.</summary>
    private const int MostMegabytes = 16;

    /// <summary>
    /// Reads a grid that may have free cells. <paramref name="note"/> hears of any line that was taken for a title.
    /// </summary>
    public static Grid ReadLayout(string path, Action<string>? note = null) =>
        new GridReader(path, isMask: false, note).Read(TextFile.Read(path, MostMegabytes));

    public static Grid ReadMask(string path, Action<string>? note = null) =>
        new GridReader(path, isMask: true, note).Read(TextFile.Read(path, MostMegabytes));

    public static Grid Parse(string text, string name = "grid") => new GridReader(name, isMask: false, note: null).Read(text);

    public static string Format(Grid grid)
    {
        var text = new StringBuilder();
        foreach (var at in grid.Positions())
            text.Append(grid[at].ToString()).Append(at.Column == grid.Width - 1 ? '\n' : ' ');
        return text.ToString();
    }
}
