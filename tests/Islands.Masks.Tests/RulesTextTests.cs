using System.Text;
using CsCheck;

namespace Islands.Masks.Tests;

public class RulesTextTests
{
    [Fact]
    public void What_is_written_reads_back() =>
        Gen.Select(Generators.AnyRules, Generators.Masks(10)).ForAll(200, sample =>
        {
            var (rules, mask) = sample;
            var read = RulesText.Parse(RulesText.Format(rules));
            Assert.Equal(Scorer.Score(mask, rules).Penalty, Scorer.Score(mask, read).Penalty);
            Assert.Equal(Scorer.Score(mask, rules).Flaws, Scorer.Score(mask, read).Flaws);
        });

    [Theory]
    [InlineData("single")]
    [InlineData("double")]
    [InlineData("german")]
    [InlineData("french")]
    public void The_spelled_out_presets_are_the_built_in_ones(string name)
    {
        var builtIn = RulesText.Load(name);
        var spelledOut = RulesText.Load(Samples.Fixture($"{name}.json"));
        Assert.Equal(RulesText.Format(builtIn), RulesText.Format(spelledOut));
    }

    [Fact]
    public void A_stored_file_with_a_mix_still_opens_whole()
    {
        var rules = RulesText.Load(Samples.Fixture("version-1-mix.rules.json"));
        Assert.Equal((4, 2, 0.3), (rules.LongestChain, rules.LongestUncrossed, rules.LargestClueShare));
        Assert.Equal((0.25, 0.8, 0.4), (rules.Mix.WordLengths[5], rules.Mix.Crossed, rules.Mix.Doubles));
    }

    [Fact]
    public void A_file_of_version_1_still_opens_whole()
    {
        var rules = RulesText.Load(Samples.Fixture("version-1.rules.json"));
        Assert.Equal(1, rules.Crossed);
        Assert.Equal(2, rules.OnceEnclosed);
        Assert.Equal(3, rules.OnceOpen);
        Assert.Equal(4, rules.Overlapped);
        Assert.Equal(5, rules.Uncovered);
        Assert.Equal(11, rules.OpenStart);
        Assert.Equal(12, rules.DeadEnd);
        Assert.Equal(18, rules.PerClueCell);
        Assert.Equal([6, 7, 8, 9.5, 19.5], Enumerable.Range(0, 5).Select(rules.WordPenalty));
        Assert.Equal(13, rules.ClusterPenalty(2, 2));
        Assert.Equal(14, rules.ClusterPenalty(3, 3));
        Assert.Equal(15, rules.ClusterPenalty(3, 2));
        Assert.Equal(670, rules.ClusterPenalty(4, 4));
        Assert.Equal(2017, rules.ClusterPenalty(8, 8));
        Assert.Equal(5, rules.LongCrossingOver);
        Assert.Equal(0.25, rules.LongCrossingFactor);
        Assert.Equal(3, rules.ShortestWord);
        Assert.Equal(9, rules.LongestWord);
        Assert.Equal(4, rules.LargestCluster);
        Assert.Equal(0.6, rules.LargestDoubleShare);
        Assert.Equal("1 2 12 24", string.Join(' ', rules.ClueCells));
    }

    [Fact]
    public void An_override_leaves_the_rest_of_the_preset()
    {
        var rules = RulesText.Parse(
            """{"version": 1, "preset": "double", "penalties": {"wordLengths": {"2": 40, "17": 5}}}""");
        Assert.Equal([40, 100, 1600, 5], new[] { 2, 3, 16, 17 }.Select(rules.WordPenalty));
        Assert.Equal("1 2 3 5 12 15 23 35", string.Join(' ', rules.ClueCells));
    }

    [Theory]
    [InlineData("{}", "has no \"version\"")]
    [InlineData("""{"version": 2, "new": 1}""", "newer than this release")]
    [InlineData("{\"version\": 1,\n\"limits\" {}}", "line 2")]
    [InlineData("""{"version": 1, "preset": "tripel"}""", "\"preset\" must be")]
    [InlineData("""{"version": 1, "penalties": {"deadend": 1}}""", "\"penalties.deadend\" is not a known key")]
    [InlineData("""{"version": 1, "penalties": {"deadEnd": 1, "deadEnd": 2}}""", "given twice")]
    [InlineData("""{"version": 1, "penalties": {"deadEnd": -1}}""", "\"penalties.deadEnd\" must be a number from 0")]
    [InlineData("""{"version": 1, "penalties": {"deadEnd": 0.001}}""", "at most two decimals")]
    [InlineData("""{"version": 1, "penalties": {"wordLengths": [1, 2, "x"]}}""", "\"penalties.wordLengths[2]\"")]
    [InlineData("""{"version": 1, "limits": {"clueCells": ["13"]}}""", "\"limits.clueCells[0]\" must be one of")]
    [InlineData(
        """{"version": 1, "limits": {"shortestWord": 5, "longestWord": 4}}""",
        "\"limits.longestWord\" must be a number from 5")]
    [InlineData(
        """{"version": 1, "limits": {"clueCells": ["12"], "largestDoubleShare": 0.5}}""",
        "only double cells")]
    public void A_mistake_is_named(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => RulesText.Parse(text)).Message);

    [Fact]
    public void A_damaged_file_gives_rules_or_a_clear_error() =>
        Gen.Select(Gen.Int[0, 10_000], Gen.OneOf(Gen.Byte, Gen.OneOf("{}[]\",:09-e\\u"u8.ToArray())))
            .Array[1, 3]
            .ForAll(5000, damage =>
            {
                byte[] bytes = Encoding.UTF8.GetBytes(RulesText.Format(Rules.DoubleClues));
                foreach (var (offset, value) in damage)
                    bytes[offset % bytes.Length] = value;
                var error = Record.Exception(() => RulesText.Parse(TextFile.Decode(bytes, "file")));
                Assert.True(error is null or InputException, error?.ToString());
            });
}
