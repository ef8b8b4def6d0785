using System.Diagnostics;
using System.Reflection;
using System.Text.RegularExpressions;
using Islands.Cluster;
using Islands.Puzzles;
using Islands.Rendering;
using Islands.Search;
using PdfSharp.Pdf.IO;
using Serilog.Core;

namespace Islands.Cli.Tests;

/// <summary>Uses the libraries as docs/library.md describes them. This project sees none of their internals.</summary>
public class LibraryTests(LibraryTests.PackageFeed feed) : IClassFixture<LibraryTests.PackageFeed>
{
    /// <summary>Enough made-up words of each length for a small page with a theme.</summary>
    private const int WordsPerLength = 4_000;

    /// <summary>Only a hang takes this long, even on a busy machine.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private static readonly string Checkout = Path.GetFullPath("../../../../..", AppContext.BaseDirectory);

    /// <summary>The manual's C# blocks: two whole programs, and then snippets that go on from the second.</summary>
    private static readonly string[] Examples = ReadExamples();

    private static string MaskProgram => Examples[0];

    private static string ThemedProgram => Examples[1];

    private static string[] Snippets => Examples[2..];

    [Fact]
    public void The_manuals_program_runs_from_packages_outside_the_checkout_and_prints_a_mask_without_Akka()
    {
        using var folder = new TempFolder();
        feed.Build(folder, MaskProgram, "Islands.Search");

        string printed = Dotnet(folder.Root, "out/example.dll");
        var mask = GridText.Parse(printed);
        Assert.Equal((GridText.Format(mask), 400), (printed, mask.Bounds.Size));
        Assert.Empty(Scorer.Score(mask, Rules.SingleClues).Flaws);
        Assert.Empty(Directory.GetFiles(folder["out"], "Akka*"));
        Assert.Single(Directory.GetFiles(folder["packages"], "Islands.Search.xml", SearchOption.AllDirectories));
    }

    [Fact]
    public void The_manuals_themed_program_runs_from_packages_bans_an_answer_and_writes_a_titled_PDF()
    {
        using var folder = new TempFolder();
        feed.Build(folder, ThemedProgram, "Islands.Search", "Islands.Rendering");

        // The list lacks the theme, so its words can reach the page only as the theme, and STOAT finds no clue.
        string[] theme = ["OTTER", "SNAIL", "STOAT"];
        var listed = MadeUpWords.Of(WordsPerLength);
        listed.ExceptWith(theme);
        var lines = listed.Order(StringComparer.Ordinal).Select((word, number) => $"{word};Clue {number}");
        folder.Write("words.txt", lines.Text());

        string[] printed = Dotnet(folder.Root, "out/example.dll", "words.txt").TrimEnd().Split(Environment.NewLine);

        var puzzle = IpuzReader.Read(folder["page.ipuz"]);
        var answers = CheckedAnswers(puzzle, [.. listed, .. theme]);
        Assert.All(theme, word => Assert.Contains(word, answers));
        Assert.Equal("River hunter", puzzle.Entries.Single(entry => entry.Answer == "OTTER").Clue);
        Assert.Equal("SEALION", string.Concat(puzzle.Solution.Cells.Select(at => puzzle.Rows()[at.Row][at.Column])));

        Assert.StartsWith("Banned ", printed[0]);
        string banned = printed[0]["Banned ".Length..];
        Assert.Contains(banned, listed);
        Assert.DoesNotContain(banned, answers);

        string[] remarks = printed[1..];
        Assert.Contains("STOAT needs a clue", remarks);
        Assert.All(remarks, remark => Assert.Contains(remark.Split(' ')[0], answers));

        Assert.Equal("Animals", puzzle.Title);
        string drawn = OnlyPageOf(File.ReadAllBytes(folder["page.pdf"]));
        Assert.Equal(DrawnOnA4(puzzle), drawn);
        Assert.NotEqual(DrawnOnA4(puzzle with { Title = null }), drawn);
    }

    [Fact]
    public void The_manuals_snippets_compile_after_the_themed_program()
    {
        Assert.NotEmpty(Snippets);
        string[] lines = string.Concat(Snippets.Prepend(ThemedProgram)).Split('\n');

        // A snippet may bring a using directive of its own, which C# allows only at the top of a file.
        static bool IsDirective(string line) => Regex.IsMatch(line, @"^using [\w.]+;");
        var directives = lines.Where(IsDirective);
        var statements = lines.Where(line => !IsDirective(line));

        using var folder = new TempFolder();
        feed.Build(folder, string.Join('\n', directives.Concat(statements)), "Islands.Cluster", "Islands.Rendering");
    }

    [Fact]
    public async Task The_library_and_the_tool_make_the_same_mask_from_the_same_seed()
    {
        using var folder = new TempFolder();
        var request = new PageRequest(Generators.Page(40, 35)) { Moves = 4_000_000, Seed = 5 };
        Assert.Equal(
            Tool.Run(folder, "generate --size 40x35 --moves 4000000 --seed 5 --islands 1").Output,
            GridText.Format((await new Generator { Islands = 1 }.GenerateAsync(request)).Mask));
    }

    [Fact]
    public async Task A_worker_on_loopback_makes_a_page_with_the_words_that_its_coordinator_sends()
    {
        var listed = MadeUpWords.Of(WordsPerLength);
        var words = new WordList(Alphabet.Of("en"));
        foreach (string word in listed)
            words.AddWord(word);
        var theme = new WordList(words.Alphabet);
        theme.AddWord("Otter", "River hunter");

        // With no stop condition, the job goes on until a page is finished, however slow the machine is.
        var request = new PageRequest(Generators.Page(10, 10))
        {
            Words = words,
            Constraints = new WordConstraints { Theme = theme },
            Seed = 1,
        };

        // The coordinator has no islands, so the worker does all the work.
        var address = Endpoint.Parse(Ports.FreeAddress(), "the address");
        await using var host = new CoordinatorHost(islands: 0, new Network(address), Logger.None);
        using var stop = new CancellationTokenSource(Patience);
        var working = new Worker(address, islands: 1, new Network(Listen: null), Logger.None).RunAsync(stop.Token);

        var page = await host.GenerateAsync(request, minNodes: 2, cancellation: stop.Token);
        await stop.CancelAsync();
        await working;

        Assert.Empty(page.Shortfall);
        Assert.Contains("OTTER", CheckedAnswers(page.Puzzle, [.. listed, "OTTER"]));
        Assert.Single(host.Status().Nodes, node => node.Moves > 0);
    }

    [Fact]
    public void A_layout_is_read_with_its_pinned_letters()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder["page.layout"], ". . . .\n1 E A R\n. . . .\n");
        var (layout, letters) = GridText.ReadLetteredLayout(folder["page.layout"]);
        Assert.Equal(". . . .\n1 0 0 0\n. . . .\n", GridText.Format(layout));
        Assert.Equal(["E", "A", "R"], Enumerable.Range(1, 3).Select(column => letters[new Position(1, column)]));
    }

    /// <summary>The answers of a page. Throws unless it is clean, and each is allowed and stands once.</summary>
    private static List<string> CheckedAnswers(Puzzle puzzle, HashSet<string> allowed) =>
        PageCheck.Answers(GridText.Format(puzzle.Mask), puzzle.Rows(), allowed.Contains);

    private static string DrawnOnA4(Puzzle puzzle) =>
        OnlyPageOf(PuzzlePainter.Draw(puzzle, new Sheet(paper: "a4"), withSolution: false).ToPdf());

    /// <summary>The drawing commands of a PDF, which must have one page.</summary>
    private static string OnlyPageOf(byte[] pdf)
    {
        using var document = PdfReader.Open(new MemoryStream(pdf), PdfDocumentOpenMode.Import);
        Assert.Equal(1, document.PageCount);
        return document.Pages[0].Contents.CreateSingleContent().Stream.ToString();
    }

    private static string[] ReadExamples()
    {
        string manual = File.ReadAllText(Path.Combine(Checkout, "docs/library.md"));
        return [.. Regex.Matches(manual, "(?s)```csharp\n(.*?)```").Select(block => block.Groups[1].Value)];
    }

    /// <summary>Runs dotnet, which must succeed, and returns its standard output.</summary>
    private static string Dotnet(string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        using var process = Process.Start(start);
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
            process.Kill(entireProcessTree: true);
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, output.Result + errors.Result);
        return output.Result;
    }

    /// <summary>The libraries, packed once into a folder outside the checkout.</summary>
    public sealed class PackageFeed : IDisposable
    {
        private readonly TempFolder packed = new();

        /// <summary>Where restoring the checkout has left the packages that the libraries depend on.</summary>
        private readonly string cache;

        public PackageFeed()
        {
            // A solution of the five projects packs them with one start of dotnet.
            string[] names = ["Masks", "Puzzles", "Search", "Rendering", "Cluster"];
            var projects = names
                .Select(name => Path.Combine(Checkout, "src", $"Islands.{name}", $"Islands.{name}.csproj"))
                .Select(path => $"""<Project Path="{path}" />""");
            string solution = packed.Write("libraries.slnx", $"<Solution>{string.Concat(projects)}</Solution>");
            var built = typeof(Generator).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>();
            Dotnet(Checkout, "pack", solution, "--no-build", "-c", built.Configuration, "-o", packed.Root);

            cache = Dotnet(Checkout, "nuget", "locals", "global-packages", "--list").Split(": ", 2)[1].Trim();
        }

        public void Dispose() => packed.Dispose();

        /// <summary>Builds a program against the named packages, as out/example.dll.</summary>
        internal void Build(TempFolder folder, string program, params string[] packages)
        {
            folder.Write("Program.cs", program);
            folder.Write("nuget.config", $"""
                <configuration>
                  <packageSources>
                    <clear />
                    <add key="feed" value="{packed.Root}" />
                    <add key="cache" value="{cache}" />
                  </packageSources>
                  <packageSourceMapping>
                    <packageSource key="feed"><package pattern="Islands.*" /></packageSource>
                    <packageSource key="cache"><package pattern="*" /></packageSource>
                  </packageSourceMapping>
                </configuration>
                """);

            // With a package folder of its own, no earlier build of the same version is used or replaced.
            var references = packages.Select(package => $"""<PackageReference Include="{package}" Version="*" />""");
            folder.Write("example.csproj", $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup>
                    <OutputType>Exe</OutputType>
                    <TargetFramework>net10.0</TargetFramework>
                    <ImplicitUsings>enable</ImplicitUsings>
                    <Nullable>enable</Nullable>
                    <WarningsAsErrors>nullable</WarningsAsErrors>
                    <RestorePackagesPath>packages</RestorePackagesPath>
                  </PropertyGroup>
                  <ItemGroup>{string.Concat(references)}</ItemGroup>
                </Project>
                """);
            Dotnet(folder.Root, "build", "--disable-build-servers", "-o", "out");
        }
    }
}
