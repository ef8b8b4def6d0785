using Islands.Puzzles;
using Islands.Rendering;
using Islands.Search;

namespace Islands.Web.Editor;

/// <summary>Makes the page that the form asks for.</summary>
internal static class NewPage
{
    /// <summary>The form's styles. Any other name would be read as the path of a file.</summary>
    private static readonly string[] Styles = ["single", "double", "german", "french"];

    /// <exception cref="InputException">The form asks for something that cannot be made.</exception>
    public static PageRequest RequestFor(MakePage form, EditorSetup setup)
    {
        var alphabet = form.Language.Length > 0 ? Alphabet.Of(form.Language) : setup.AlphabetFor(null);
        var layout = new Grid(form.Width, form.Height, Cell.Free);
        var rules = Styles.Contains(form.Style) ? RulesText.Load(form.Style) : setup.Rules ?? Rules.SingleClues;
        var words = form.List is null ? setup.ReadLists(alphabet) : Uploaded(form.List, alphabet);
        var wishes = setup.ReadWishes(alphabet);
        wishes = wishes with { Theme = WithTypedWords(wishes.Theme, form.Theme, alphabet) };

        _ = new Style { Title = form.Title };
        _ = Preflight.Check(setup.Sheet, layout, words, wishes, withSolution: false);
        var request = new PageRequest(layout)
        {
            Rules = rules,
            Words = words,
            Constraints = wishes with { ClueFit = Preflight.MeasureClues(setup.Sheet, layout, rules, words, wishes) },
            RepeatDistance = setup.RepeatDistance,
        };
        bool needsRepeats = request.RepeatDistance is null && !ListCapacity.IsEnoughFor(request);
        return needsRepeats ? request with { RepeatDistance = ListCapacity.RepeatDistanceFor(request) } : request;
    }

    /// <summary>Cancelling gives the best page so far, or null if none is finished yet.</summary>
    /// <exception cref="InputException">The search has ended without a page.</exception>
    public static async Task<Puzzle?> MakeAsync(
        PageRequest request, string title, Action<object> report, CancellationToken cancellation)
    {
        void ShowSketch(Grid mask, string letters) =>
            report(new { Sketch = new { mask.Width, mask.Height, Codes = mask.Codes.ToArray(), Letters = letters } });
        var page = await new Generator { Watcher = ShowSketch }.GenerateAsync(request, progress: null, cancellation);
        if (page.Puzzle is { } puzzle)
            return puzzle with { Title = new Style { Title = title }.Title };
        if (cancellation.IsCancellationRequested)
            return null;
        throw new InputException(string.Join('\n', page.Shortfall));
    }

    private static WordList Uploaded(byte[] content, Alphabet alphabet)
    {
        var words = new WordList(alphabet);
        words.Add(content, "the uploaded list");
        return words;
    }

    private static WordList? WithTypedWords(WordList? theme, string typed, Alphabet alphabet)
    {
        foreach (string line in typed.Split('\n').Where(line => !string.IsNullOrWhiteSpace(line)))
        {
            theme ??= new WordList(alphabet);
            string[] parts = line.Split(';', 2, StringSplitOptions.TrimEntries);
            if (!theme.AddWord(parts[0], parts.ElementAtOrDefault(1)))
                throw new InputException($"the theme's {InputException.Quote(parts[0])} cannot be an answer");
        }

        return theme;
    }
}
