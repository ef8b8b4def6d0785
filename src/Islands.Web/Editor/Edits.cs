using Islands.Puzzles;
using Islands.Rendering;
using Islands.Search;

namespace Islands.Web.Editor;

/// <summary>What an edit gives: another page, or none and perhaps the words that were in the way.</summary>
internal sealed record Outcome(Puzzle? Puzzle)
{
    /// <summary>Null for an edit that changes no answers.</summary>
    public IReadOnlyList<Entry>? NewEntries { get; init; }

    public double AddedPenalty { get; init; }

    public IReadOnlyList<Entry> InTheWay { get; init; } = [];

    /// <summary>Equal for edits in a row that are undone together.</summary>
    public object? Step { get; init; }

    /// <summary>For a new page, what it was made from.</summary>
    public Toolbox? Toolbox { get; init; }

    /// <summary>The theme words that a new page lacks.</summary>
    public IReadOnlyList<string>? LeftOut { get; init; }

    public static Outcome Of(Revision revision) => new(revision.Puzzle)
    {
        NewEntries = revision.NewEntries,
        AddedPenalty = revision.AddedPenalty,
        InTheWay = revision.InTheWay,
    };
}

/// <summary>Works out what an edit makes of a page. It saves nothing.</summary>
internal sealed class Edits(Puzzle puzzle, Toolbox toolbox, IProgress<double>? progress, CancellationToken cancellation)
{
    /// <summary>In characters. No cell prints a tenth of this.</summary>
    private const int LongestClue = 1000;

    /// <summary>In megabytes for all pictures together. The file is written whole at every change.</summary>
    private const int MostPictureMegabytes = 48;

    /// <summary>Improving takes a second for each this many cells of a square page's side, as making it does.</summary>
    private const double SidePerSecond = 4;

    private PageReviser Reviser => toolbox.For(puzzle).Reviser;

    /// <exception cref="InputException">The edit cannot be made on any page like this.</exception>
    public Outcome Run(Edit edit) => edit switch
    {
        SetClue clue => WithClue(clue),
        SetLock(var word, var isLocked) => new(With(word, entry => entry with { IsLocked = isLocked })),
        SetTitle(var text) => new(puzzle with { Title = new Style { Title = text }.Title }) { Step = nameof(SetTitle) },
        SetSolutionWord(var text) => WithSolutionWord(text),
        TypeWord(var start, var isAcross, var text) =>
            Outcome.Of(Reviser.Type(puzzle, start, isAcross, text, cancellation)),
        BanAnswer(var answer) => Outcome.Of(Reviser.Ban(puzzle, answer, progress, cancellation)),
        LiftBan(var answer) => new(puzzle with { Banned = [.. puzzle.Banned.Except([answer])] }),
        RemakeArea(var area) => Outcome.Of(Reviser.Remake(puzzle, area, progress, cancellation)),
        ImprovePage => Outcome.Of(Reviser.Improve(puzzle, ImprovingTime(), progress, cancellation)),
        ChangeCutOut change => WithCutOut(change),
        _ => throw new InputException("there is a page already"),
    };

    private TimeSpan ImprovingTime() => TimeSpan.FromSeconds(Math.Sqrt(puzzle.Mask.Bounds.Size) / SidePerSecond);

    private Puzzle With(WordRef word, Func<Entry, Entry> change)
    {
        var old = word.In(puzzle);
        var entries = puzzle.Entries.Select(entry => ReferenceEquals(entry, old) ? change(old) : entry);
        return puzzle with { Entries = [.. entries] };
    }

    /// <summary>A clue of the editor's own would be lost with its answer, so it locks the word.</summary>
    private Outcome WithClue(SetClue edit)
    {
        var (word, text, writing) = edit;
        if (text.Length > LongestClue)
            throw new InputException($"a clue may have up to {LongestClue} characters");

        string clue = Entry.TidyClue(text);
        var changed = With(word, entry => entry with { Clue = clue, IsLocked = true });

        // Drawing refuses some text, which must then not be saved.
        toolbox.Check(changed, word.In(changed).Word.Clue);
        return new Outcome(changed) { Step = (word, writing) };
    }

    private Outcome WithSolutionWord(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
            return new Outcome(puzzle with { Solution = null });

        var editor = toolbox.For(puzzle).EditorFor(puzzle);
        if (!editor.PlaceSolutionWord(text, cancellation))
            return new Outcome(Puzzle: null);

        List<Entry> newEntries = [.. editor.Puzzle.Entries.ExceptBy(puzzle.Entries.Select(WordRef.Of), WordRef.Of)];
        return new Outcome(editor.Puzzle) { NewEntries = newEntries.Count > 0 ? newEntries : null };
    }

    private Outcome WithCutOut(ChangeCutOut change)
    {
        var (cell, area, newFile) = change;
        var others = puzzle.Pictures.Where(picture => picture.Cell != cell).ToList();
        byte[]? file = newFile ?? puzzle.Pictures.Except(others).FirstOrDefault()?.File;
        if (newFile is not null)
            CheckPicture(newFile, others);

        if (area is null && newFile is not null)
        {
            if (cell is not { } inside || !puzzle.Mask.Bounds.Contains(inside) || puzzle.Mask[inside] != Cell.CutOut)
                throw new InputException("a picture needs a cut-out");
            return new Outcome(puzzle with { Pictures = [.. others, new PagePicture(inside, newFile)] });
        }

        if (area is { } place && file is not null)
            others.Add(new PagePicture(place.Corner, file));
        var revision = Reviser.Recut(puzzle, cell, area, progress, cancellation);
        var outcome = Outcome.Of(revision);
        return outcome.Puzzle is { } recut ? outcome with { Puzzle = recut with { Pictures = others } } : outcome;
    }

    private static void CheckPicture(byte[] file, List<PagePicture> others)
    {
        if (file.Length + others.Sum(other => (long)other.File.Length) > MostPictureMegabytes << 20)
            throw new InputException($"the pictures of a page may take up to {MostPictureMegabytes} MB together");
        _ = Picture.Decode(file, "the picture");
    }
}
