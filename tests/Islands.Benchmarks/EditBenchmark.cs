using System.Diagnostics;
using System.Text.Json.Nodes;
using Islands.Puzzles;
using Islands.Rendering;
using PuppeteerSharp;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>
/// Measures 'islands edit' on a copy of a page, with the built-in list. Opening and panning are timed in Chromium.
/// Edits are timed over HTTP, up to the answer that follows their saving.
/// </summary>
internal static class EditBenchmark
{
    private const int Openings = 5;
    private const int WordsAsked = 20;
    private const int WordsTyped = 30;
    private const int PictureMoves = 7;
    private const int PanFrames = 120;

    public static void Run(string browserPath, string pagePath) => RunAsync(browserPath, pagePath).Wait();

    private static async Task RunAsync(string browserPath, string pagePath)
    {
        var puzzle = IpuzReader.Read(pagePath);
        var random = new Random(1);
        Header($"{puzzle.Mask.Width}x{puzzle.Mask.Height}", "median");
        await MeasureInBrowserAsync(browserPath, pagePath);

        using var editor = await RunningEditor.StartAsync(pagePath);
        await MeasureSuggestionsAsync(editor, puzzle, random);
        await MeasureTypingAsync(editor, puzzle, random);
        await MeasurePicturesAsync(editor, puzzle, random);
    }

    private static async Task MeasureInBrowserAsync(string browserPath, string pagePath)
    {
        string[] flags = ["--disable-background-networking", "--disable-component-update"];
        await using var browser = await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = browserPath,
            Args = Environment.IsPrivilegedProcess ? [.. flags, "--no-sandbox"] : flags,
            DefaultViewport = new ViewPortOptions { Width = 1440, Height = 900 },
        });
        List<double> seconds = [];
        double[] frames = [];
        for (int i = 0; i < Openings; i++)
        {
            await using var tab = await browser.NewPageAsync();
            var clock = Stopwatch.StartNew();
            using var editor = await RunningEditor.StartAsync(pagePath);
            await tab.GoToAsync(editor.Address);
            await tab.WaitForSelectorAsync("#board[aria-busy=false]");
            seconds.Add(clock.Elapsed.TotalSeconds);
            if (i == Openings - 1)
                frames = await PanAsync(tab);
        }

        Row("the command, until the page is on the screen", $"{seconds.Median():0.00} s");
        double slowFrame = frames.Order().ElementAt(frames.Length * 9 / 10);
        Row("a frame while panning; the slowest tenth", $"{frames.Median():0} ms; {slowFrame:0} ms");
    }

    /// <summary>
    /// Zooms in until clues can be read, drags across the page, and returns each frame's milliseconds.
    /// </summary>
    private static async Task<double[]> PanAsync(IPage tab)
    {
        const string IsTooSmall = "new Promise(requestAnimationFrame).then(() => "
            + "parseFloat(document.querySelector('.sheet').style.getPropertyValue('--cell')) < 45)";
        while (await tab.EvaluateExpressionAsync<bool>(IsTooSmall))
            await tab.ClickAsync("#zoom-in");
        await tab.WaitForExpressionAsync("board.ariaBusy === 'false' && penalty.textContent !== ''");
        await tab.EvaluateExpressionAsync(
            "window.times = []; "
            + "requestAnimationFrame(function note(time) { times.push(time); requestAnimationFrame(note); })");
        await tab.Mouse.MoveAsync(1000, 800);
        await tab.Mouse.DownAsync();
        await tab.Mouse.MoveAsync(0, 0, new() { Steps = PanFrames });
        return await tab.EvaluateExpressionAsync<double[]>("times.slice(1).map((time, i) => time - times[i])");
    }

    private static async Task MeasureSuggestionsAsync(RunningEditor editor, Puzzle puzzle, Random random)
    {
        const int Wanted = 10;
        List<double> first = [];
        List<double> tenth = [];
        foreach (var (word, answer, _) in random.GetItems([.. puzzle.Entries], WordsAsked))
        {
            var query = new { word = new { word.Start, word.Arrow.IsAcross, word.Length, answer } };
            var reports = await editor.PostAsync("suggestions", query);
            first.Add(reports.Count >= 1 ? reports[0].Seconds : double.PositiveInfinity);
            tenth.Add(reports.Count >= Wanted ? reports[Wanted - 1].Seconds : double.PositiveInfinity);
        }

        Row("the first suggestion, and ten", $"{first.Median():0.00} s and {tenth.Median():0.00} s");
        string counts = $"{first.Count(double.IsFinite)} and {tenth.Count(double.IsFinite)} of {WordsAsked}";
        Row("words that get one, and ten", counts);
    }

    /// <summary>Each word is listed, and goes onto the page as it was at first.</summary>
    private static async Task MeasureTypingAsync(RunningEditor editor, Puzzle puzzle, Random random)
    {
        var list = new WordList(Alphabet.Of(puzzle.Language));
        list.Add("builtin");
        var unused = list.Answers.Except(puzzle.Entries.Select(entry => entry.Answer));
        string[] answers = [.. unused.Where(answer => answer.Length is >= 4 and <= 8)];
        List<RunningEditor.TimedReport> results = [];
        foreach (string text in random.GetItems(answers, WordsTyped))
        {
            bool isAcross = random.Next(2) == 0;
            var start = RandomArea(puzzle, isAcross ? 1 : text.Length, isAcross ? text.Length : 1, random).Corner;
            results.Add(await editor.EditAsync(new { kind = "type", start, isAcross, text }));
            if (IsDone(results[^1]))
                await editor.EditAsync(new { kind = "travel", isBack = true });
        }

        Row("a typed word of 4 to 8 letters at a random place", Summary(results));
    }

    private static async Task MeasurePicturesAsync(RunningEditor editor, Puzzle puzzle, Random random)
    {
        Position? cell = null;
        List<RunningEditor.TimedReport> moves = [];
        while (moves.Count < PictureMoves)
        {
            var area = RandomArea(puzzle, height: 5, width: 6, random);
            var result = await editor.EditAsync(new { kind = "cutOut", cell, area });
            if (cell is not null)
                moves.Add(result);
            if (IsDone(result))
                cell = area.Corner;
        }

        Row("a 6x5 cut-out moved to a random place", Summary(moves));
    }

    private static Area RandomArea(Puzzle puzzle, int height, int width, Random random) =>
        new(random.Next(puzzle.Mask.Height - height + 1), random.Next(puzzle.Mask.Width - width + 1), height, width);

    private static bool IsDone(RunningEditor.TimedReport result) => (bool?)result.Json["isDone"] == true;

    private static string Summary(List<RunningEditor.TimedReport> results)
    {
        List<JsonNode> done = [.. results.Where(IsDone).Select(result => result.Json)];
        return $"done {done.Count} times in {results.Count}, in {results.Median(result => result.Seconds):0.00} s, "
            + $"with {done.Median(json => json["changed"].AsArray().Count)} new answers "
            + $"and {done.Median(json => (double)json["addedPenalty"]):+0;-0} penalty";
    }
}
