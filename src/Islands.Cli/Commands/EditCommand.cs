using System.ComponentModel;
using System.Diagnostics;
using Islands.Cli.Terminal;
using Islands.Cluster;
using Islands.Puzzles;
using Islands.Rendering;
using Islands.Web.Editor;

namespace Islands.Cli.Commands;

/// <summary><c>islands edit</c>: serves the editor for one puzzle until it is interrupted.</summary>
internal sealed class EditCommand : IslandsCommand
{
    private readonly Argument<string?> file = new("FILE")
    {
        Description = "An .ipuz file, to which every change is saved. "
            + "If it does not exist, a form makes a page for it. Default: a new page.ipuz.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<Endpoint> listen = OptionKinds.Parsed(
        "--listen",
        "127.0.0.1:PORT",
        "The loopback address to serve the editor on. Default: any free port.",
        text => Endpoint.Parse(text, "--listen", allowAnyPort: true));

    private readonly Option<bool> noBrowser = new("--no-browser") { Description = "Only print the address." };
    private readonly Option<string> rules = OptionKinds.Rules("the preset that the page meets");
    private readonly ListOptions lists = new(areRequired: false, areBuiltInByDefault: true);
    private readonly SheetOptions sheetOptions = new();

    public EditCommand()
        : base("edit", "Edit a puzzle in the browser, or make a new one there.", "islands edit page.ipuz")
    {
        Add(file);
        AddAll(listen, noBrowser, rules);
        AddGroup("Words", lists.All);
        AddGroup("Printing", sheetOptions.OfLook);
    }

    protected override async Task<int> RunAsync(ParseResult parsed)
    {
        var setup = SetupFor(parsed);
        var address = parsed.GetValue(listen) ?? new Endpoint("127.0.0.1", 0);
        if (!address.IsLoopback)
            throw new InputException($"--listen {address}: the editor listens on loopback only, such as 127.0.0.1");

        WarmUp(setup.Sheet);
        using var interruption = new Interruption();
        await using var server = await EditorServer.StartAsync(address.Resolve(), setup);
        Console.WriteLine(server.Address);
        Screen.Line($"Every change is saved to {setup.Path}. Press Ctrl-C to end the editor.");
        if (!parsed.GetValue(noBrowser))
            OpenBrowser(server.Address);

        await Task.Delay(Timeout.Infinite, interruption.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return ExitCode.Done;
    }

    private static string UnusedPath() =>
        Enumerable.InfiniteSequence(1, 1)
            .Select(number => number == 1 ? "page.ipuz" : $"page-{number}.ipuz")
            .First(path => !Path.Exists(path));

    /// <summary>Loading the font and compiling the renderer take half a second, which the lists need anyway.</summary>
    private static void WarmUp(Sheet sheet) => _ = Task.Run(() =>
    {
        var mask = GridText.Parse("1 0 0");
        var sample = new Puzzle(mask, [new Entry(mask.Words().Single(), "OX", "Farm animal")]);
        return new PageTiles(sample, sheet).ToSvg(mask.Bounds, withSolution: true);
    });

    private static void OpenBrowser(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            Screen.Note("no browser could be started; open the address above");
        }
    }

    /// <summary>With the solution, a PDF has it on a further sheet, and a picture shows the answers.</summary>
    private static byte[] Encode(Puzzle puzzle, Sheet sheet, string extension, bool withSolution)
    {
        if (extension == ".mask")
            return System.Text.Encoding.UTF8.GetBytes(GridText.Format(puzzle.Mask));

        bool isPdf = extension == ".pdf";
        var printing = new Printing(sheet, ShowsAnswers: withSolution && !isPdf, [extension])
        {
            AddsSolution = withSolution && isPdf,
        };
        return new PuzzleFiles(puzzle, printing).Encode(extension);
    }

    private EditorSetup SetupFor(ParseResult parsed)
    {
        string path = parsed.GetValue(file) ?? UnusedPath();
        if (OutputFiles.ExtensionOf(path) != ".ipuz")
            throw new InputException($"{path}: the editor works on an .ipuz file; 'islands fill' makes one of a mask");
        AtomicFile.CheckWritable(path);
        OutputFiles.CheckDistinct([path], [.. lists.Paths(parsed), .. sheetOptions.Paths(parsed)]);

        var (sheet, title, pictures) = sheetOptions.ReadForEditor(parsed);
        if (pictures.Length > 0 && !File.Exists(path))
            throw new InputException("--picture needs a page with a cut-out; add the picture in the editor instead");

        // Without a page, the lists are read only once the form is sent, and a wrong path should not wait for that.
        foreach (string list in lists.Paths(parsed).OfType<string>().Where(one => one != ListOptions.BuiltIn))
        {
            if (!Path.Exists(list))
                throw new InputException($"{list}: there is no such file");
        }

        return new EditorSetup
        {
            Path = path,
            Encoding = lists.Encoding(parsed),
            Sheet = sheet,
            RepeatDistance = lists.RepeatDistance(parsed),
            ListNames = string.Join(", ", lists.Lists(parsed).Select(Path.GetFileName)),
            AlphabetFor = language => lists.Alphabet(parsed, language),
            ReadLists = alphabet => lists.ReadLists(parsed, alphabet, Screen.Note),
            ReadWishes = alphabet => lists.ReadWishes(parsed, alphabet, Screen.Note),
            Encode = Encode,
            Rules = parsed.GetValue(rules) is { } name ? RulesText.Load(name) : null,
            Title = title,
            Pictures = pictures,
        };
    }
}
