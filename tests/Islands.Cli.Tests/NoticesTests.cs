using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Islands.Cli.Tests;

/// <summary>The tool's folder has the notices that its dependencies' licences ask for.</summary>
public class NoticesTests
{
    private static readonly string Notices = ShippedText("THIRD-PARTY-NOTICES.txt");
    private static readonly string Dependencies = ShippedText("islands.deps.json");

    [Fact]
    public void The_notices_name_exactly_the_packages_that_the_tool_ships()
    {
        var shipped = JsonNode.Parse(Dependencies)["libraries"].AsObject()
            .Where(library => (string)library.Value["type"] == "package")
            .Select(library => library.Key.Split('/')[0])
            .ToList();

        Assert.Contains("Akka", shipped);
        Faults.AssertNone(shipped.Except(Field("Package")).Select(name => $"Add {name} to THIRD-PARTY-NOTICES.txt."));
        Faults.AssertNone(Field("Package").Except(shipped).Select(name => $"{name} is no longer shipped."));
    }

    [Fact]
    public void Each_licence_that_is_named_has_its_text()
    {
        var licences = Field("Licence").Distinct().Where(name => name != "public domain").ToList();

        Assert.NotEmpty(licences);
        Assert.All(licences, name => Assert.Contains($"\nThe text of {name}\n", Notices));
        Assert.Contains("MIT License", ShippedText("LICENSE.txt"));
    }

    [Fact]
    public void The_fonts_in_PDFsharps_package_are_not_shipped()
    {
        Assert.Contains("PdfSharp.dll", Dependencies);
        Assert.DoesNotContain("WPFonts", Dependencies);
    }

    private static string ShippedText(string name) => File.ReadAllText(Path.Combine(AppContext.BaseDirectory, name));

    private static IEnumerable<string> Field(string name) =>
        Regex.Matches(Notices, $"(?m)^  {name}: (.+)$").Select(match => match.Groups[1].Value);
}
