using System.Security.Cryptography;
using System.Text;

namespace Islands.Cli.Tests;

/// <summary>
/// With a seed, a number of moves and one island, the tool always gives the same page. A change that is not meant to
/// alter the search must leave these signatures as they are. One that is meant to gives them their new values.
/// </summary>
public sealed class SignatureTests : IDisposable
{
    private const string Fixed = "--islands 1 --seed 1";
    private const string SmallPage = $"generate --size 13x13 --words words --moves 8000000 {Fixed}";

    private readonly TempFolder folder = new();

    public SignatureTests()
    {
        var words = MadeUpWords.Of(perLength: 1500).Order(StringComparer.Ordinal);
        folder.Write("words", words.Select((word, i) => $"{word};{i % 7};Hint {i}").Text());
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("--size 16x16 --moves 5000000", "efb8c50d7583")]
    [InlineData("--size 60x45 --moves 15000000", "f4ea47e346b9")]
    [InlineData("--size 36x32 --moves 6000000 --rules french", "f64c45affe58")]
    [InlineData("--size 9x9 --moves 60000 --algorithm memetic --set n=4 --set bw=200 --set bs=500", "71cb14912e5a")]
    public void A_bare_mask(string options, string signature) =>
        Assert.Equal(signature, SignatureOf($"generate {options} {Fixed}"));

    [Theory]
    [InlineData("--size 13x13 --moves 8000000", "7b24c88fd419")]
    [InlineData("--size 44x36 --moves 25000000 --repeat-distance 20", "430a0573ee81")]
    [InlineData("--size 14x9 --moves 5000000 --rules double --solution-word Ear", "f88014acd7ff")]
    public void A_finished_page(string options, string signature) =>
        Assert.Equal(signature, SignatureOf($"generate {options} --words words {Fixed}"));

    [Fact]
    public void A_themed_page()
    {
        folder.Write("theme", "Oolite;A rock\nTrio\nLinnets\nNotation\n");
        const string Command = $"generate --size 13x13 --words words --theme theme --moves 30000000 {Fixed}";
        Assert.Equal("7c61d4b2561f", SignatureOf(Command));
    }

    [Theory]
    [InlineData($"generate --from page.ipuz --moves 50000000 {Fixed}", "784837b81460")]
    [InlineData("fill page.ipuz --seed 1", "169c73bd66de")]
    public void A_correction(string command, string signature)
    {
        var entries = Tool.Run(folder, $"{SmallPage} --out page.ipuz --json").Json["puzzle"]["words"].AsArray();
        folder.Write("ban", entries.Select(entry => (string)entry["answer"]).First(answer => answer.Length == 5));
        Assert.Equal(signature, SignatureOf($"{command} --words words --ban ban"));
    }

    [Fact]
    public void A_filled_mask()
    {
        Tool.Run(folder, $"{SmallPage} --out page.mask");
        folder.Write("theme", "Trio\nLinen\n");
        const string Command = "fill page.mask --words words --theme theme --solution-word Lilo --seed 2";
        Assert.Equal("1578defad1e9", SignatureOf(Command));
    }

    /// <summary>A hash of the mask, the answers, the clues and the proof-reader's remarks.</summary>
    private string SignatureOf(string command)
    {
        var result = Tool.Run(folder, $"{command} --json").Json.AsObject();
        string[] keys = ["rows", "puzzle", "words", "remarks", "solutionWord"];
        string page = string.Concat(keys.Select(key => result[key]?.ToJsonString()));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(page)))[..12];
    }
}
