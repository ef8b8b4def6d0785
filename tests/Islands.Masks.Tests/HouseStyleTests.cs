namespace Islands.Masks.Tests;

public class HouseStyleTests
{
    [Theory]
    [InlineData("1000000 0010000 0000100 0000001", "\"longestChain\": 3", FlawKind.ChainTooLong, 0, 0)]
    [InlineData("000001 000100 010000", "\"longestChain\": 2", FlawKind.ChainTooLong, 0, 5)]
    [InlineData("#2#### 100000 #0####", "\"longestUncrossed\": 3", FlawKind.TooManyUncrossedLetters, 1, 2)]
    [InlineData("5222 0000 1000 1000", "\"largestClueShare\": 0.3", FlawKind.TooManyClueCells, 2, 0)]
    public void A_breach_is_named_with_its_place_and_one_more_is_allowed(
        string rows, string limit, FlawKind kind, int row, int column)
    {
        var mask = GridText.Parse(rows.Replace(' ', '\n'));
        var rules = RulesText.Parse($$"""{"version": 1, "limits": { {{limit}} } }""");
        var breaches = Scorer.Score(mask, rules).Flaws.Where(flaw => flaw.IsBreach);
        Assert.Equal([new Flaw(kind, new(row, column))], breaches);
        rules = rules with
        {
            LongestChain = rules.LongestChain + 1,
            LongestUncrossed = rules.LongestUncrossed + 1,
            LargestClueShare = 0.38,
        };
        Assert.DoesNotContain(Scorer.Score(mask, rules).Flaws, flaw => flaw.IsBreach);
    }

    [Theory]
    [InlineData("German")]
    [InlineData("FRENCH")]
    public void A_preset_goes_by_its_name_in_any_case_and_reads_back_as_it_is_written(string name)
    {
        string text = RulesText.Format(RulesText.Load(name));
        Assert.Contains("\"mix\"", text);
        Assert.Equal(text, RulesText.Format(RulesText.Parse(text)));
        var inherited = RulesText.Parse($$"""{"version": 1, "preset": "{{name}}", "limits": {} }""");
        Assert.Equal(text, RulesText.Format(inherited));
    }

    [Fact]
    public void A_file_can_lift_a_presets_limits_and_its_mix_follows_the_limits_that_it_tightens()
    {
        var rules = RulesText.Parse(
            """
            {
              "version": 1,
              "preset": "french",
              "limits": {"longestChain": null, "shortestWord": 3},
              "mix": {"crossed": null}
            }
            """);
        Assert.Null(rules.LongestChain);
        Assert.Null(rules.Mix.Crossed);
        Assert.Equal(3, rules.Mix.WordLengths.Keys.Min());
        Assert.Equal(1, rules.Mix.WordLengths.Values.Sum(), tolerance: 1e-9);
        Assert.Null(RulesText.Parse("""{"version": 1, "preset": "german", "mix": null}""").Mix);
    }

    [Theory]
    [InlineData("\"wordLengths\": {\"4\": 0.7, \"5\": 0.6}", "add up to at most 1")]
    [InlineData("\"wordLengths\": {\"1\": 0.1}", "numbers from 2 to 30")]
    [InlineData("\"crossed\": 85", "\"mix.crossed\" must be a number from 0 to 1")]
    [InlineData("\"doubles\": 0.5", "\"mix.doubles\" must be at most 0")]
    public void A_mix_that_cannot_be_is_refused(string mix, string cause)
    {
        string text = $$"""{"version": 1, "mix": { {{mix}} } }""";
        Assert.Contains(cause, Assert.Throws<InputException>(() => RulesText.Parse(text)).Message);
    }

    [Fact]
    public void The_lengths_that_a_mix_leaves_out_count_as_one()
    {
        var actual = Mix.Of(shortest: 3, [50, 30, 20], null, null);
        Assert.Equal(0, Mix.Of(shortest: 3, [50], null, null).LengthDistanceTo(actual), tolerance: 1e-9);
        Assert.Equal(0.3, Mix.Of(shortest: 3, [20, 30], null, null).LengthDistanceTo(actual), tolerance: 1e-9);
    }
}
