using Islands.Puzzles;
using Islands.Rendering;

namespace Islands.Web.Editor;

/// <summary>
/// One run of the editor: answers the browser's questions and carries out its edits. It knows no HTTP.
/// </summary>
internal sealed class Session
{
    /// <summary>More suggestions would change ever more of the page. A pattern reaches the others.</summary>
    private const int MostSuggestions = 12;

    /// <summary>A huge page has thousands of remarks. The weightiest come first, and the rest move up.</summary>
    private const int MostRemarks = 200;

    private readonly EditorSetup setup;
    private readonly Document document;
    private readonly PageShelf shelf = new();

    /// <summary>
    /// Opens the file if there is one, and gives it the title, pictures and solution word that were asked.
    /// </summary>
    /// <exception cref="InputException">The file, the lists or those wishes are not usable.</exception>
    public Session(EditorSetup setup)
    {
        this.setup = setup;
        document = new Document(new PuzzleFile(setup.Path, setup.Encoding), setup);
        var opened = document.Latest();
        if (opened.Trouble is { } trouble)
            throw new InputException(trouble);
        if (opened.Page is not { } page)
            return;

        var changed = FirstEdits.Apply(page, setup);
        if (changed != page.Puzzle)
            document.Change(opened.Version, page with { Puzzle = changed });
    }

    private OpenPage Current => document.Latest().Page ?? throw new OutdatedException();

    /// <summary>What a tab asks for every second, to learn of changes that it has not made.</summary>
    public object Pulse()
    {
        var latest = document.Latest();
        return new { latest.Version, latest.Trouble };
    }

    public object State()
    {
        var latest = document.Latest();
        return new
        {
            latest.Version,
            latest.Trouble,
            latest.CanUndo,
            latest.CanRedo,
            latest.IsFromOutside,
            File = Path.GetFileName(setup.Path),
            Page = latest.Page is (var puzzle, _) ? PageView.Of(puzzle, shelf.Put(new(puzzle)), setup.Sheet) : null,
        };
    }

    /// <summary>What the form for a new page starts with.</summary>
    public object Form() => new
    {
        Alphabet.Languages,
        Language = setup.AlphabetFor(null).Code ?? "",
        setup.ListNames,
        HasOwnRules = setup.Rules is not null,
        Title = setup.Title ?? "",
    };

    public object Page(int number) => PageView.Of(shelf.Get(number).Puzzle, number, setup.Sheet);

    public byte[] Tile(int number, Area area, bool withAnswers)
    {
        var tiles = new PageTiles(shelf.Get(number).Puzzle, setup.Sheet);
        bool isOnPage = area.Intersect(tiles.Extent).Size > 0 && area.Intersect(tiles.Extent.Grow(1)) == area;
        return isOnPage ? tiles.ToSvg(area, withAnswers) : throw new InputException("the page has no such tile");
    }

    public byte[] Download(string extension, bool withSolution) =>
        setup.Encode(Current.Puzzle, setup.Sheet, extension, withSolution);

    /// <summary>A word's clue and the lists' clues for it, each with whether it fits the cell.</summary>
    public object Clues(WordRef word)
    {
        var (puzzle, toolbox) = Current;
        var entry = word.In(puzzle);
        var tools = toolbox.For(puzzle);
        object Judged(string text) => new { Text = text, Fits = tools.Fits(puzzle, entry.Word, text) };
        return new { Own = Judged(entry.Clue), Listed = tools.CluesOf(entry.Answer).Select(Judged).ToList() };
    }

    public object ProofRead()
    {
        var (puzzle, toolbox) = Current;
        var tools = toolbox.For(puzzle);
        var remarks = tools.EditorFor(puzzle).ProofRead();
        var shown = remarks
            .Take(MostRemarks)
            .Select(one => new { Word = WordRef.Of(one.Entry), one.Reason, one.IsUrgent });
        return new { remarks.Count, Remarks = shown, Penalty = tools.PenaltyOf(puzzle) };
    }

    public void Suggest(WordQuery query, Action<object> report, CancellationToken cancellation)
    {
        var (puzzle, toolbox) = Current;
        var word = query.Word.In(puzzle).Word;
        var found = toolbox.For(puzzle).Reviser.Suggest(puzzle, word, query.Pattern, cancellation);
        foreach (var revision in found.Take(MostSuggestions))
        {
            int number = shelf.Put(new ShelvedPage(revision.Puzzle!, SuggestedFor: puzzle));
            report(new { Page = number, Changed = revision.NewEntries.Select(WordRef.Of), revision.AddedPenalty });
        }
    }

    /// <summary>Makes an edit and saves it. The reports before the last tell how far it is.</summary>
    /// <exception cref="OutdatedException">The page is no longer the one that the edit was meant for.</exception>
    public async Task EditAsync(EditRequest request, Action<object> report, CancellationToken cancellation)
    {
        var (version, edit) = request;
        var latest = document.Latest();
        if (latest.Trouble is { } trouble)
            throw new InputException($"nothing is saved until the file can be read again: {trouble}");
        if (latest.Version != version)
            throw new OutdatedException();

        if (edit is Travel travel)
        {
            document.Travel(version, travel.IsBack ? -1 : 1);
            report(new { IsDone = true, State = State() });
            return;
        }

        var outcome = latest.Page is { } page
            ? Revise(page, edit, report, cancellation)
            : await MakeAsync(edit as MakePage ?? throw new OutdatedException(), report, cancellation);
        if (outcome.Puzzle is { } changed && changed != latest.Page?.Puzzle)
        {
            var toolbox = outcome.Toolbox ?? latest.Page!.Toolbox;
            toolbox.Check(changed);
            document.Change(version, new OpenPage(changed, toolbox), outcome.Step);
        }

        report(new
        {
            IsDone = outcome.Puzzle is not null,
            State = State(),
            Changed = outcome.NewEntries?.Select(WordRef.Of),
            outcome.AddedPenalty,
            InTheWay = outcome.InTheWay.Select(WordRef.Of),
            outcome.LeftOut,
        });
    }

    private Outcome Revise(OpenPage page, Edit edit, Action<object> report, CancellationToken cancellation)
    {
        var (puzzle, toolbox) = page;
        if (edit is not TakeSuggestion suggestion)
            return new Edits(puzzle, toolbox, new ShareReport(report), cancellation).Run(edit);

        var shelved = shelf.Get(suggestion.Page);
        if (!ReferenceEquals(shelved.SuggestedFor, puzzle))
            throw new OutdatedException();
        return new Outcome(shelved.Puzzle);
    }

    private async Task<Outcome> MakeAsync(MakePage form, Action<object> report, CancellationToken cancellation)
    {
        var request = NewPage.RequestFor(form, setup);
        if (await NewPage.MakeAsync(request, form.Title, report, cancellation) is not { } made)
            return new Outcome(Puzzle: null);

        var theme = request.Constraints.Theme?.Answers ?? [];
        return new Outcome(PageHabits.WithLocked(made, theme))
        {
            Toolbox = Toolbox.Of(setup, request, made.Language),
            LeftOut = [.. theme.Except(made.Entries.Select(entry => entry.Answer))],
        };
    }

    /// <summary>Unlike <see cref="Progress{T}"/>, it reports at once and so in order.</summary>
    private sealed class ShareReport(Action<object> report) : IProgress<double>
    {
        public void Report(double value) => report(new { Share = value });
    }
}
