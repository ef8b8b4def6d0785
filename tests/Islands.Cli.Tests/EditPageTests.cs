using System.Text;
using Islands.Puzzles;
using Islands.Rendering;

namespace Islands.Cli.Tests;

/// <summary>
/// <c>islands edit</c> in a browser. Every check of a page reads the file, so it also checks the saving.
/// </summary>
public sealed class EditPageTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private readonly TempFolder folder = new();
    private Tool editor;

    private Puzzle Saved => IpuzReader.Read(folder["page.ipuz"]);

    public void Dispose()
    {
        editor?.Dispose();
        folder.Dispose();
    }

    [NeedsFact("chromium")]
    public async Task The_page_is_shown_and_its_clues_title_and_solution_word_are_edited()
    {
        const string Markup = "<img id=bad src=x>";
        var (word, answer, clue) = SamplePage.Across;
        await using var tab = await OpenAsync();
        byte[] withAnswer = await tab.LookOfAsync(word[1]);
        await tab.ClickAsync("#answers");
        Assert.NotEqual(withAnswer, await tab.LookOfAsync(word[1]));

        await SelectAsync(tab, SamplePage.Across);
        byte[] oldClue = await tab.LookOfAsync(word.Clue);
        await tab.PressAsync("Enter");
        await tab.Page.Keyboard.SendCharacterAsync(string.Join(' ', Enumerable.Repeat("much too long", 12)));
        await tab.UntilTextAsync("#fit", "Too long");
        Assert.NotEqual(oldClue, await tab.LookOfAsync(word.Clue));

        await tab.UntilTextAsync("#remarks", $"{answer} has a clue that is too long");
        await tab.ClickAsync(new Position(1, 1));
        await tab.ClickAsync("#remarks button");
        await tab.UntilAsync($"answer.textContent === '{answer}' && !clue.readOnly");
        await tab.ClickAsync("#listed-clues button");
        await tab.UntilTextAsync("#fit", "Fits");
        Assert.Equal(SamplePage.Across with { IsLocked = true }, Saved.Entries.Single(entry => entry.Word == word));

        await tab.PressAsync("Control+z");
        await tab.UntilAsync("clue.value.startsWith('much too long')");
        await tab.PressAsync("Control+y");
        await tab.UntilTextAsync("#fit", "Fits");
        await tab.TypeAsync(" a b");
        await tab.ClickAsync("#title");
        await tab.Page.Keyboard.SendCharacterAsync(Markup);
        await tab.Page.ClickAsync("#solution", new() { Count = 3 });
        await tab.TypeAsync("no one\n");
        await tab.UntilTextAsync("#message", "has its cells");
        Assert.Equal((Markup, "NO ONE"), (Saved.Title, Saved.Solution.Text));
        Assert.Equal($"{clue} a b", Saved.Entries.Single(entry => entry.Word == word).Clue);
        Assert.Null(await tab.Page.QuerySelectorAsync("#bad"));
        await tab.AssertAccessibleAsync();

        var middle = new Position(6, 6);
        decimal wholeSide = await tab.CellSideAsync();
        await tab.ClickAsync("#zoom-in", "#zoom-in");
        Assert.True(await tab.CellSideAsync() > 2 * wholeSide);
        var before = await tab.CentreOfAsync(middle);
        await tab.DragAsync(middle, middle + Position.Down);
        Assert.True((await tab.CentreOfAsync(middle)).Y > before.Y + wholeSide);
    }

    [NeedsFact("chromium")]
    public async Task A_suggestion_is_filtered_previewed_and_taken_as_it_was_labelled()
    {
        var old = SamplePage.Puzzle.Entries.First(entry => entry.Word is { Length: 4, Start.Row: > 3 });
        await using var tab = await OpenAsync();
        await SelectAsync(tab, old);
        await tab.UntilAsync("suggestions.children.length > 0");
        await tab.ClickAsync("#pattern");
        await tab.Page.Keyboard.SendCharacterAsync("???");
        await tab.UntilAsync("document.querySelector('#suggestions b')?.textContent.length === 3");
        string answer = await tab.TextAsync("#suggestions b");
        string label = await tab.TextAsync("#suggestions .hint");

        await tab.ClickAsync("#suggestions button");
        await tab.UntilTextAsync("#message", $"A preview with {answer}");
        await tab.UntilDrawnAsync();
        Assert.Equal(SamplePage.Puzzle.Rows(), Saved.Rows());

        await tab.ClickAsync("#suggestions .primary");
        await tab.UntilTextAsync("#message", $"{answer} is placed");
        AssertFinished(Saved);
        Assert.Contains(Saved.Entries, entry => entry.Answer == answer);
        int changes = Saved.Entries.Select(KeyOf).Except(SamplePage.Puzzle.Entries.Select(KeyOf)).Count();
        double added = PenaltyOf(Saved) - PenaltyOf(SamplePage.Puzzle);
        Assert.Matches($"^{changes} changes?, penalty .{Math.Abs(added):N0}$", label);
    }

    [NeedsFact("chromium")]
    public async Task Typed_and_locked_words_stay_through_bans_remakes_and_improving_and_all_is_undone()
    {
        var (word, answer, _) = SamplePage.Across;
        await using var tab = await OpenAsync();
        var opened = Saved;
        await SelectAsync(tab, SamplePage.Across);
        await tab.TypeAsync(".");
        await tab.UntilTextAsync("#message", "is locked");
        await tab.PressAsync("Backspace");
        await tab.TypeAsync("tessa\n");
        await tab.UntilTextAsync("#message-links", $"{answer} (locked)");
        Assert.Equal(SamplePage.Puzzle.Rows(), Saved.Rows());

        await tab.ClickAsync("#lock", "#typing button");
        await tab.UntilTextAsync("#message", "TESSA is placed");
        var typed = Saved.Entries.Single(entry => entry.IsLocked);
        Assert.Equal((word.Start, true, "TESSA"), KeyOf(typed));

        var unwanted = Saved.Entries.Last(entry => entry.Word.Length <= 4);
        await SelectAsync(tab, unwanted);
        await tab.PressAsync("Delete");
        await tab.UntilTextAsync("#message", $"{unwanted.Answer} is banned");
        Assert.Equal([unwanted.Answer], Saved.Banned);

        string[] rows = Saved.Rows();
        await tab.DragAsync(word.Start + new Position(-1, 0), word.Start + new Position(1, 2));
        await tab.ClickAsync("#remake");
        await tab.UntilTextAsync("#message", "The area is new");
        Assert.NotEqual(rows, Saved.Rows());

        double penalty = PenaltyOf(Saved);
        await tab.ClickAsync("#improve");
        await tab.UntilAsync("progress.value > 0 || progress.hidden");
        await tab.PressAsync("Escape");
        await tab.UntilTextAsync("#message", "The search is over");
        var last = Saved;
        AssertFinished(last);
        Assert.InRange(PenaltyOf(last), 0, penalty);
        Assert.Contains(KeyOf(typed), last.Entries.Select(KeyOf));
        Assert.DoesNotContain(last.Entries, entry => entry.Answer == unwanted.Answer);

        const int MostSteps = 6;
        for (int step = 0; step < MostSteps; step++)
            await tab.PressAsync("Control+z");
        await tab.UntilAsync("undo.disabled && saved.textContent === 'Saved'");
        Assert.Equal(opened.Entries, Saved.Entries);
        for (int step = 0; step < MostSteps; step++)
            await tab.PressAsync("Control+y");
        await tab.UntilAsync("redo.disabled && saved.textContent === 'Saved'");

        editor.Kill();
        await tab.UntilTextAsync("#trouble", "The editor has stopped");
        Assert.Equal(last.Entries, Saved.Entries);
    }

    [NeedsFact("chromium")]
    public async Task A_picture_is_added_moved_and_removed_and_the_page_repairs_itself()
    {
        string photo = Directory.GetFiles(Samples.Fixture(""), "*.jpg").Order().First();
        await using var tab = await OpenAsync();
        await tab.DragAsync(new Position(0, 0), new Position(2, 3));
        var choosing = tab.Page.WaitForFileChooserAsync();
        await tab.ClickAsync("#picture-here");
        await (await choosing).AcceptAsync(photo);
        await tab.UntilTextAsync("#message", "The picture is in");
        AssertCutOut(new Area(0, 0, 3, 4));
        Assert.Equal(File.ReadAllBytes(photo), Saved.Pictures.Single().File);
        await tab.AssertAccessibleAsync();

        await tab.DragAsync(new Position(1, 1), new Position(1, 2));
        await tab.UntilTextAsync("#message", "It has moved");
        AssertCutOut(new Area(0, 1, 3, 4));
        Assert.Contains("<image", Encoding.UTF8.GetString(PuzzlePainter.Draw(Saved, new Sheet(), false).ToSvg()));

        await tab.ClickAsync("#cut-out-remove");
        await tab.UntilTextAsync("#message", "The cut-out is gone");
        AssertCutOut(default);
        Assert.Empty(Saved.Pictures);
    }

    [NeedsFact("chromium")]
    public async Task A_second_tab_and_a_change_from_outside_are_followed()
    {
        await using var first = await OpenAsync();
        await using (var second = await chromium.OpenAsync(await editor.FirstLine, isPhone: true))
        {
            await second.UntilDrawnAsync();
            await second.Page.TypeAsync("#title", "Two");
            await second.UntilAsync("saved.textContent === 'Saved'");
            Assert.True(await second.ValueAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
        }

        await first.Page.BringToFrontAsync();
        await first.UntilAsync("title.value === 'Two' && message.textContent.includes('another tab')");
        AtomicFile.Write(folder["page.ipuz"], IpuzWriter.Write(Saved with { Title = "Outside" }));
        await first.UntilAsync("title.value === 'Outside' && message.textContent.includes('Another program')");
        await first.ClickAsync("#undo");
        await first.UntilAsync("title.value === 'Two'");

        var downloads = new { behavior = "allow", downloadPath = folder["downloads"] };
        await first.Page.Client.SendAsync("Browser.setDownloadBehavior", downloads);
        await first.ClickAsync("#download summary", "#download [data-format=pdf][data-solution]");
        Tool.WaitUntil(() => File.Exists(folder["downloads/page-solution.pdf"]), () => "Nothing was downloaded.");
    }

    [NeedsFact("chromium")]
    public async Task Without_a_file_a_form_makes_a_page_in_sight_and_saves_it_under_a_new_name()
    {
        folder.Write("page.ipuz", "taken");
        editor = new Tool(folder, "edit --no-browser");
        await using var tab = await chromium.OpenAsync(await editor.FirstLine);
        await tab.UntilAsync("form.checkVisibility()");
        await tab.AssertAccessibleAsync();
        foreach (string side in new[] { "#new-width", "#new-height" })
        {
            await tab.Page.ClickAsync(side, new() { Count = 3 });
            await tab.TypeAsync("9");
        }

        await tab.Page.SelectAsync("#new-language", "de");
        await tab.Page.TypeAsync("#new-theme", "Otter; Jäger");
        await tab.Page.TypeAsync("#new-title", "Tiere\n");
        await tab.UntilAsync("sketch.checkVisibility()");
        await tab.UntilTextAsync("#message", "saved as page-2.ipuz");
        await tab.UntilDrawnAsync();

        var made = IpuzReader.Read(folder["page-2.ipuz"]);
        Assert.Equal((9, "de", "Tiere"), (made.Mask.Width, made.Language, made.Title));
        Assert.Contains(made.Entries, entry => entry is { Answer: "OTTER", Clue: "Jäger", IsLocked: true });
        Assert.Equal("taken", File.ReadAllText(folder["page.ipuz"]));
    }

    private static (Position, bool, string) KeyOf(Entry entry) =>
        (entry.Word.Start, entry.Word.Arrow.IsAcross, entry.Answer);

    private static double PenaltyOf(Puzzle puzzle) => Scorer.Score(puzzle.Mask, Rules.SingleClues).Penalty;

    private static void AssertFinished(Puzzle puzzle)
    {
        Assert.Empty(Scorer.Score(puzzle.Mask, Rules.SingleClues).Flaws);
        Assert.Distinct(puzzle.Entries.Select(entry => entry.Answer));
        Assert.Equal("SEA", puzzle.Solution.Text);
    }

    private static async Task SelectAsync(Tab tab, Entry entry)
    {
        await tab.ClickAsync(entry.Word.Clue);
        await tab.UntilAsync($"answer.textContent === '{entry.Answer}' && !clue.readOnly");
    }

    private void AssertCutOut(Area area)
    {
        var saved = Saved;
        AssertFinished(saved);
        Assert.Equal(area.Positions(), saved.Mask.Positions().Where(at => saved.Mask[at] == Cell.CutOut));
    }

    private async Task<Tab> OpenAsync()
    {
        File.WriteAllBytes(folder["page.ipuz"], IpuzWriter.Write(SamplePage.Puzzle));
        editor = new Tool(folder, "edit page.ipuz --no-browser --rules single");
        var tab = await chromium.OpenAsync(await editor.FirstLine);
        await tab.UntilDrawnAsync();
        return tab;
    }
}
