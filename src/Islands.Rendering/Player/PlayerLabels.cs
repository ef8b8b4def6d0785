namespace Islands.Rendering.Player;

/// <summary>The player's few labels. labels.txt has a line of keys, and then a line for each language.</summary>
internal static class PlayerLabels
{
    public const string DefaultLanguage = "en";

    private static readonly string[][] Rows =
    [
        .. PlayerFiles.Text("labels.txt")
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split('|')),
    ];

    /// <summary>The labels by their keys. A language that has none gets the English ones.</summary>
    public static Dictionary<string, string> In(string language)
    {
        string[] labels = Array.Find(Rows, row => row[0] == language) ?? Rows.First(row => row[0] == DefaultLanguage);
        return Rows[0].Zip(labels).Skip(1).ToDictionary();
    }
}
