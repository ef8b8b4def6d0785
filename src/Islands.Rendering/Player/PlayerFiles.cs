using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Islands.Rendering.Player;

/// <summary>The player's markup, styles and scripts, which are embedded from src/browser.</summary>
internal static partial class PlayerFiles
{
    private const string FirstModule = "player/player.js";

    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(PlayerFiles).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>An import map that holds the player's modules themselves, so that no bundler is needed.</summary>
    public static string ImportMap()
    {
        SortedDictionary<string, string> imports = new(StringComparer.Ordinal);
        AddWithImports(FirstModule, imports);
        return JsonSerializer.Serialize(new { imports });
    }

    /// <summary>A module in a data URL has no folder, so each relative import becomes a name in the map.</summary>
    private static void AddWithImports(string name, SortedDictionary<string, string> imports)
    {
        if (imports.ContainsKey(name))
            return;

        string ownFolder = name.Split('/')[0];
        string NameOf(Match import) =>
            $"{(import.Groups["folder"] is { Success: true } other ? other.Value : ownFolder)}/{import.Groups["file"]}";

        string source = Text(name);
        string mapped = RelativeImport().Replace(source, import => $"from \"{NameOf(import)}\";");
        imports[name] = $"data:text/javascript;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(mapped))}";
        foreach (Match import in RelativeImport().Matches(source))
            AddWithImports(NameOf(import), imports);
    }

    [GeneratedRegex("""from "(\.|\.\./(?<folder>\w+))/(?<file>[\w-]+\.js)";""")]
    private static partial Regex RelativeImport();
}
