using System.Diagnostics;
using System.Reflection;
using System.Text.RegularExpressions;
using Islands.Search;

namespace Islands.Cli.Tests;

public class LibraryTests
{
    private static readonly string Checkout = Path.GetFullPath("../../../../..", AppContext.BaseDirectory);

    [Fact]
    public void The_manuals_program_runs_from_packages_outside_the_checkout_and_prints_a_mask_without_Akka()
    {
        using var folder = new TempFolder();
        string configuration = typeof(Generator).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
        foreach (string project in new[] { "Masks", "Puzzles", "Search" })
            Dotnet(Checkout, "pack", $"src/Islands.{project}", "--no-build", "-c", configuration, "-o", folder["feed"]);

        var examples = Regex.Matches(File.ReadAllText(Path.Combine(Checkout, "docs/library.md")), "(?s)```csharp\n(.*?)```");
        folder.Write("Program.cs", examples[0].Groups[1].Value);

        // The later examples go on from the first. They are compiled, but not run.
        folder.Write("Rest.cs", $$"""
            using Islands.Masks;
            using Islands.Puzzles;
            using Islands.Search;
            static class Rest
            {
                static async Task Run(PageRequest request) { {{string.Concat(examples.Skip(1).Select(one => one.Groups[1]))}} }
            }
            """);

        // With a package folder of its own, no earlier build of the same version is used or replaced.
        string cache = Dotnet(Checkout, "nuget", "locals", "global-packages", "--list").Split(": ", 2)[1].Trim();
        folder.Write("nuget.config", $"""
            <configuration>
              <packageSources><clear /><add key="feed" value="feed" /><add key="cache" value="{cache}" /></packageSources>
              <packageSourceMapping>
                <packageSource key="feed"><package pattern="Islands.*" /></packageSource>
                <packageSource key="cache"><package pattern="*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """);
        folder.Write("masks.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <RestorePackagesPath>packages</RestorePackagesPath>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="Islands.Search" Version="*" /></ItemGroup>
            </Project>
            """);
        Dotnet(folder.Root, "build", "--disable-build-servers", "-o", "out");

        string printed = Dotnet(folder.Root, "out/masks.dll");
        var mask = GridText.Parse(printed);
        Assert.Equal((GridText.Format(mask), 400), (printed, mask.Bounds.Size));
        Assert.Empty(Scorer.Score(mask, Rules.SingleClues).Flaws);
        Assert.Empty(Directory.GetFiles(folder["out"], "Akka*"));
        Assert.Single(Directory.GetFiles(folder["packages"], "Islands.Search.xml", SearchOption.AllDirectories));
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

    private static string Dotnet(string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder, RedirectStandardOutput = true };
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        using var process = Process.Start(start);
        var output = process.StandardOutput.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(3)))
            process.Kill(entireProcessTree: true);
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, output.Result);
        return output.Result;
    }
}
