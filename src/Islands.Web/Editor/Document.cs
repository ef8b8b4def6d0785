using Islands.Puzzles;

namespace Islands.Web.Editor;

/// <summary>The page at one moment.</summary>
/// <param name="Version">Counts the changes. An edit names the version that it was meant for.</param>
/// <param name="Page">Null until a page is made.</param>
internal sealed record Snapshot(int Version, OpenPage? Page)
{
    public bool CanUndo { get; init; }

    public bool CanRedo { get; init; }

    /// <summary>Whether this version came from a change to the file by another program.</summary>
    public bool IsFromOutside { get; init; }

    /// <summary>Why the file, as another program has left it, cannot be read. Nothing is saved until it can.</summary>
    public string? Trouble { get; init; }
}

/// <summary>An edit was meant for a version of the page that is no longer the latest.</summary>
internal sealed class OutdatedException() : Exception("The page has changed meanwhile, so this was not done.");

/// <summary>
/// The page with its history. A change counts only once it is in the file. A change to the file from outside becomes a
/// step of the history, so neither side loses anything.
/// </summary>
/// <param name="file">Where the page is kept.</param>
/// <param name="setup">The lists and rules for a puzzle that is read.</param>
internal sealed class Document(PuzzleFile file, EditorSetup setup)
{
    /// <summary>
    /// The steps that can be undone. They share their entries, so each takes some 3 bytes for a cell.
    /// </summary>
    private const int MostSteps = 1000;

    private readonly Lock gate = new();
    private readonly List<OpenPage> history = [];
    private int position = -1;
    private Snapshot latest = new(Version: 0, Page: null);

    /// <summary>What the latest change was to, if the next change to the same is to share its step.</summary>
    private object? openStep;

    /// <summary>The page, after taking in any change to the file.</summary>
    public Snapshot Latest()
    {
        using var _ = gate.EnterScope();
        try
        {
            if (file.HasChanged)
                Append(file.Read(Open), isFromOutside: history.Count > 0);
            return latest;
        }
        catch (InputException error)
        {
            return latest with { Trouble = error.Message };
        }
    }

    /// <param name="version">The version that the change was made from.</param>
    /// <param name="page">The changed page.</param>
    /// <param name="step">Changes in a row with equal values are undone together, as the keys of one clue are.</param>
    public void Change(int version, OpenPage page, object? step = null)
    {
        using var _ = gate.EnterScope();
        Save(version, page.Puzzle);
        if (step is not null && step.Equals(openStep))
            position--;
        Append(page, isFromOutside: false);
        openStep = step;
    }

    /// <summary>Goes a step back in the history, or with 1 forward. At its end, nothing happens.</summary>
    public void Travel(int version, int steps)
    {
        using var _ = gate.EnterScope();
        if (history.ElementAtOrDefault(position + steps) is not { } page)
            return;

        Save(version, page.Puzzle);
        position += steps;
        Publish(isFromOutside: false);
    }

    private OpenPage Open(Puzzle read) => Toolbox.Open(setup, read, former: latest.Page?.Toolbox);

    private void Save(int version, Puzzle puzzle)
    {
        if (version != latest.Version || !file.TryWrite(puzzle))
            throw new OutdatedException();
    }

    private void Append(OpenPage page, bool isFromOutside)
    {
        history.RemoveRange(position + 1, history.Count - position - 1);
        history.Add(page);
        if (history.Count > MostSteps)
            history.RemoveAt(0);
        position = history.Count - 1;
        Publish(isFromOutside);
    }

    private void Publish(bool isFromOutside)
    {
        openStep = null;
        latest = new Snapshot(latest.Version + 1, history[position])
        {
            CanUndo = position > 0,
            CanRedo = position < history.Count - 1,
            IsFromOutside = isFromOutside,
        };
    }
}
