using System.Globalization;
using Islands.Cli.Commands;
using Islands.Cluster;
using Islands.Rendering;
using Islands.Search;

namespace Islands.Cli.Generating;

/// <summary>The options that describe a job, and the checks that they make sense together.</summary>
internal sealed class JobOptions
{
    private readonly Option<Grid> size = OptionKinds.Parsed(
        "--size",
        "WxH",
        "An empty page, W cells wide and H high.",
        ParseSize);
    private readonly Option<string> layout = OptionKinds.Text(
        "--layout",
        "FILE",
        "A page with cut-outs (#), pinned cells or letters, and free cells (.).");
    private readonly Option<string> from =
        OptionKinds.Text(
            "--from", "FILE", "Improve or repair a mask, or with --words change a mask or an .ipuz until they fit.");
    private readonly Option<string> rules = OptionKinds.Rules("single");
    private readonly Option<TimeSpan?> time = OptionKinds.Duration(
        "--time",
        "Stop after this long, such as 10s or 20m. Default: by the page's size.");
    private readonly Option<long?> moves = OptionKinds.Whole(
        "--moves",
        "Stop after N proposed moves, over all islands.",
        1L,
        long.MaxValue / 2);
    private readonly Option<double?> target = OptionKinds.Parsed<double?>(
        "--target",
        "PENALTY",
        "Stop at a clean mask with at most this penalty.",
        text => ParseTarget(text));
    private readonly Option<TimeSpan?> stall =
        OptionKinds.Duration("--stall", "Stop after this long without an improvement.");
    private readonly Option<ulong?> seed = OptionKinds.Whole(
        "--seed",
        "With --moves and --islands 1, the same seed gives the same mask. Default: random.",
        0UL,
        ulong.MaxValue);
    private readonly Option<Algorithm> algorithm = OptionKinds.Choice<Algorithm>(
        "--algorithm",
        "The default search (islands), or one from Engel's thesis.");
    private readonly Option<string[]> settings = new("--set")
    {
        HelpName = "NAME=VALUE",
        Description = "A parameter of a thesis algorithm, such as n=50; may be repeated.",
    };
    private readonly Option<TimeSpan?> migrateEvery = OptionKinds.Parsed<TimeSpan?>(
        "--migrate-every",
        "TIME|never",
        "How often islands exchange their best with the coordinator. Default: by the budget.",
        text =>
            text.Equals("never", StringComparison.OrdinalIgnoreCase)
                ? TimeSpan.MaxValue
                : Durations.Parse(text, "--migrate-every"));
    private readonly Option<bool> gaps = new("--gaps")
    {
        Description = "For a short list: let as few cells as possible stay blank. They become cut-outs.",
    };
    private readonly ListOptions lists = new(areRequired: false);

    public Option[] Page => [size, layout, from, rules];

    public Option[] Lists => [.. lists.All, gaps];

    public Option[] Stop => [time, moves, target, stall];

    public Option[] Search => [seed, algorithm, settings, migrateEvery];

    public bool IsSeedChosen(ParseResult parsed) => parsed.GetValue(seed) is not null;

    public string Title(ParseResult parsed) =>
        parsed.GetValue(size) is { } page
            ? $"{page.Width}×{page.Height}"
            : Path.GetFileName(parsed.GetValue(layout) ?? parsed.GetValue(from))!;

    /// <summary>The files that no output may replace. A draft may be improved in place.</summary>
    public string?[] Inputs(ParseResult parsed) =>
        [parsed.GetValue(layout), parsed.GetValue(rules), .. lists.Paths(parsed)];

    /// <summary>Checks what it can before it reads the word lists, which may take seconds.</summary>
    public PageRequest Read(ParseResult parsed, Sheet sheet, Action<string> note)
    {
        CheckOneSource(parsed);
        string? path = parsed.GetValue(layout) ?? parsed.GetValue(from);
        bool hasDraft = parsed.GetValue(from) is not null;
        var file = path is null ? null : lists.ReadPage(parsed, path, isMask: hasDraft, note);
        var draft = hasDraft ? file!.Grid : null;
        var page = parsed.GetValue(size) ?? (hasDraft ? file!.Shape() : file!.Grid);
        var houseRules = parsed.GetValue(rules) is { } name ? RulesText.Load(name) : null;
        var request = new PageRequest(page)
        {
            Rules = houseRules ?? (draft is null ? Rules.SingleClues : StyleOf(draft)),
            Draft = draft,
            Seed = parsed.GetValue(seed) ?? (ulong)Random.Shared.Next(),
            Time = parsed.GetValue(time),
            Moves = parsed.GetValue(moves),
            Target = parsed.GetValue(target),
            Stall = parsed.GetValue(stall),
            Algorithm = parsed.GetValue(algorithm),
            Settings = parsed.GetValue(settings) ?? [],
            MigrateEvery = parsed.GetValue(migrateEvery),
        };
        string layoutName = path ?? $"--size {page.Width}x{page.Height}";

        // A layout with no clean mask may still make a page with blank cells.
        bool allowsGaps = parsed.GetValue(gaps);
        if (!allowsGaps)
        {
            foreach (string remark in request.Check(layoutName, rulesCoverPins: houseRules is not null))
                note(remark);
        }

        if (lists.AreGiven(parsed))
        {
            request = lists.AddWords(request, parsed, file, sheet, note) with { AllowsGaps = allowsGaps };
            request.Check(layoutName);
        }
        else if (OptionKinds.AsTyped(parsed, Lists).FirstOrDefault() is { } stray)
        {
            throw new InputException($"{stray} changes nothing without --words");
        }

        return request;
    }

    private void CheckOneSource(ParseResult parsed)
    {
        Option[] sources = [size, layout, from];
        var given = sources
            .Where(option => parsed.GetResult(option) is not null)
            .Select(option => option.Name)
            .ToList();
        if (given.Count == 0)
            throw new InputException("say which page to make, with --size WxH, --layout FILE or --from MASK");
        if (given.Count > 1)
            throw new InputException($"{string.Join(" and ", given)} contradict each other; give only one of them");
    }

    /// <summary>Without --rules, a draft keeps its kinds of double cells, and at most its share of them.</summary>
    public static Rules StyleOf(Grid draft)
    {
        double share = new MaskStatistics([Scorer.Score(draft, Rules.Unlimited)]).DoubleShare;
        return share == 0
            ? Rules.SingleClues
            : Rules.SingleClues.AllowingCluesOf(draft) with
            {
                LargestDoubleShare = Math.Ceiling(share * 1000) / 1000,
            };
    }

    private static Grid ParseSize(string text)
    {
        string[] sides = text.Split('x', 'X', '×');
        if (sides is [var width, var height] && Side(width) is { } columns && Side(height) is { } rows)
            return new Grid(columns, rows, Cell.Free);

        throw new InputException(
            $"--size {InputException.Quote(text)} is not WIDTHxHEIGHT with each side from 1 to {Grid.LongestSide}, "
            + "such as 20x20");
    }

    private static int? Side(string text) =>
        int.TryParse(text, out int side) && side is >= 1 and <= Grid.LongestSide ? side : null;

    private static double ParseTarget(string text) =>
        double.TryParse(text, NumberStyles.Float, null, out double penalty) && penalty is >= 0 and < 1e15
            ? penalty
            : throw new InputException(
                $"--target {InputException.Quote(text)} is not a penalty of 0 or more, such as 10000");
}
