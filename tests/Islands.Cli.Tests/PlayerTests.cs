using Islands.Puzzles;
using Islands.Rendering;

namespace Islands.Cli.Tests;

public sealed class PlayerTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_page_of_20_by_20_is_one_small_file_that_hides_its_answers()
    {
        Tool.Run(folder, "generate --size 20x20 --words builtin --target 99999 --islands 1 --out a.html --out a.ipuz");

        string html = File.ReadAllText(folder["a.html"]);
        Assert.InRange(new FileInfo(folder["a.html"]).Length, 1, 300_000);
        Assert.DoesNotMatch("https?:", html);
        Assert.DoesNotContain(IpuzReader.Read(folder["a.ipuz"]).Rows()[5], html);
        Assert.Contains("needs --words", Tool.Run(folder, "generate --size 5x5 --out b.html", exitCode: 2).Log);
    }

    [NeedsFact("chromium")]
    public async Task Typing_follows_the_word_and_is_checked_revealed_and_kept()
    {
        var (word, answer, clue) = SamplePage.Across;
        await using var tab = await OpenAsync(SamplePage.Puzzle);
        await tab.ClickAsync(word.Clue);
        Assert.Equal(clue, await tab.TextAsync("#clue"));
        byte[] empty = await tab.LookOfAsync(word[1]);

        string wrong = answer[1] == 'Q' ? "x" : "q";
        await tab.TypeAsync($"{char.ToLowerInvariant(answer[0])}{wrong}{answer[2]}z");
        await tab.PressAsync("Backspace");
        string typed = $"{answer[0]}{wrong.ToUpperInvariant()}{answer[2]}".PadRight(word.Length, '_');
        Assert.Equal(typed, await PatternAsync(tab));
        byte[] filled = await tab.LookOfAsync(word[1]);
        Assert.NotEqual(empty, filled);

        await tab.ClickAsync("#check");
        Assert.Equal("Mistakes: 1", await tab.TextAsync("#verdict"));
        Assert.NotEqual(filled, await tab.LookOfAsync(word[1]));

        await tab.Page.ReloadAsync();
        await tab.UntilDrawnAsync();
        await tab.ClickAsync(word.Clue);
        Assert.Equal(typed, await PatternAsync(tab));

        await tab.PressAsync("ArrowRight");
        await tab.ClickAsync("#reveal summary", "#reveal-letter");
        Assert.Equal(answer[..3].PadRight(word.Length, '_'), await PatternAsync(tab));
        await tab.ClickAsync("#reveal summary", "#reveal-word");
        await tab.TypeAsync("qq");
        Assert.Equal(answer[..2] + answer[3..], (await PatternAsync(tab)).Remove(2, 1));

        await using (var other = await chromium.OpenAsync(tab.Page.Url))
        {
            await other.UntilDrawnAsync();
            await other.ClickAsync("#reveal summary", "#reveal-all");
            Assert.Equal("Solved!", await other.TextAsync("#verdict"));
        }

        await tab.Page.BringToFrontAsync();
        await tab.UntilTextAsync("#verdict", "Solved!");
        await tab.ClickAsync("#reveal summary", "#clear");
        Assert.Equal(new string('_', word.Length), await PatternAsync(tab));
        await tab.AssertAccessibleAsync();
    }

    [NeedsFact("chromium")]
    public async Task The_keyboard_alone_solves_a_page_and_fills_in_its_solution_word()
    {
        var puzzle = SamplePage.Puzzle;
        await using var tab = await OpenAsync(puzzle);
        var firstBox = new Position(puzzle.Mask.Height + 1, (puzzle.Mask.Width - "SEA".Length) / 2);
        byte[] emptyBox = await tab.LookOfAsync(firstBox);
        await tab.Page.FocusAsync("#keys");
        foreach (var entry in puzzle.Entries)
        {
            Assert.Equal(entry.Clue, await tab.TextAsync("#clue"));
            await tab.Page.Keyboard.SendCharacterAsync(entry.Answer);
            await tab.PressAsync("Enter");
        }

        Assert.Equal("Solved!", await tab.TextAsync("#verdict"));
        Assert.Equal("S E A", await tab.TextAsync("#solution"));
        Assert.NotEqual(emptyBox, await tab.LookOfAsync(firstBox));
    }

    [NeedsFact("chromium")]
    public async Task On_a_phone_a_tap_zooms_in_and_a_keyboard_that_composes_words_types()
    {
        var (word, answer, clue) = SamplePage.Across;
        await using var tab = await OpenAsync(SamplePage.Puzzle, isPhone: true);
        decimal wholeSide = await tab.CellSideAsync();
        await tab.ClickAsync(word.Clue);
        await tab.UntilTextAsync("#clue", clue);
        Assert.InRange(await tab.CellSideAsync(), 44, 60);
        Assert.Equal("keys", await tab.ValueAsync<string>("document.activeElement.id"));

        // Such a keyboard sends the whole word so far, and no keys.
        string letters = answer.ToLowerInvariant();
        foreach (string text in new[] { letters[..1], letters[..1] + "q", letters[..1], letters[..2], letters[..3] })
        {
            await tab.Page.Client.SendAsync(
                "Input.imeSetComposition", new { text, selectionStart = text.Length, selectionEnd = text.Length });
        }

        await tab.Page.Keyboard.SendCharacterAsync(letters[..3]);
        Assert.Equal(answer[..3].PadRight(word.Length, '_'), await PatternAsync(tab));
        await tab.Page.TapAsync("#zoom");
        Assert.Equal(wholeSide, await tab.CellSideAsync());
        Assert.True(await tab.ValueAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
        await tab.AssertAccessibleAsync();
    }

    [Fact]
    public void Every_language_has_its_own_labels()
    {
        Assert.All(Alphabet.Languages, language =>
        {
            string html = File.ReadAllText(new Uri(Write(OneWord("AB", language))).LocalPath);
            Assert.Contains($"<html lang=\"{language}\">", html);
            Assert.Equal(language == "en", html.Contains(">Check</button>", StringComparison.Ordinal));
        });
    }

    [NeedsFact("chromium")]
    public async Task What_is_typed_is_spelled_as_the_page_s_language_spells_it()
    {
        var special = new Dictionary<string, string>
        {
            ["de"] = "süß",
            ["nl"] = "ijzerij",
            ["tr"] = "ışık iğ",
            ["el"] = "ώρας",
            ["hr"] = "džunglja",
        };
        await using var tab = await chromium.OpenAsync("about:blank");
        foreach (var (language, text) in special)
        {
            await tab.Page.GoToAsync(Write(OneWord(Alphabet.Of(language).Spell(text), language)));
            await tab.UntilTextAsync("#clue", "Clue");
            await tab.Page.FocusAsync("#keys");
            await tab.TypeAsync(text.Replace(" ", ""));

            Assert.True(await tab.ValueAsync<bool>("verdict.className === 'solved'"), language);
        }
    }

    [NeedsFact("chromium")]
    public async Task It_plays_in_a_sandboxed_frame_and_keeps_text_as_text()
    {
        const string Markup = "</script></title><img id=bad src=x>{{puzzle}}";
        var sample = SamplePage.Puzzle;
        Write(sample with { Title = Markup, Entries = [.. sample.Entries.Select(one => one with { Clue = Markup })] });
        folder.Write("site.html", "<iframe sandbox=allow-scripts src=page.html width=800 height=600></iframe>");
        await using var tab = await chromium.OpenAsync(new Uri(folder["site.html"]).AbsoluteUri);
        var frame = await tab.Page.WaitForFrameAsync(one => one.Url.EndsWith("page.html", StringComparison.Ordinal));
        await frame.WaitForSelectorAsync(".board img");
        await frame.ClickAsync("#next");
        await tab.TypeAsync("a");

        Assert.Contains("A _", await frame.EvaluateExpressionAsync<string>("pattern.textContent"));
        Assert.Equal(Markup, await frame.EvaluateExpressionAsync<string>("clue.textContent"));
        Assert.Equal(Markup, await frame.GetTitleAsync());
        Assert.Null(await frame.QuerySelectorAsync("#bad"));
    }

    private static Puzzle OneWord(string answer, string language)
    {
        var mask = GridText.Parse("1" + string.Concat(answer.Select(_ => " 0")));
        return new Puzzle(mask, [new Entry(mask.Words().Single(), answer, "Clue")]) { Language = language };
    }

    private static async Task<string> PatternAsync(Tab tab) => (await tab.TextAsync("#pattern"))[1..].Replace(" ", "");

    private string Write(Puzzle puzzle)
    {
        File.WriteAllBytes(folder["page.html"], new PlayablePage(puzzle, new Style()).ToHtml());
        return new Uri(folder["page.html"]).AbsoluteUri;
    }

    /// <summary>The tests share a browser, and so the progress of a puzzle. Each starts by clearing that.</summary>
    private async Task<Tab> OpenAsync(Puzzle puzzle, bool isPhone = false)
    {
        var tab = await chromium.OpenAsync(Write(puzzle), isPhone);
        await tab.Page.EvaluateExpressionAsync("localStorage.clear()");
        await tab.Page.ReloadAsync();
        await tab.UntilDrawnAsync();
        return tab;
    }
}
