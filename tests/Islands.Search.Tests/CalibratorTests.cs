namespace Islands.Search.Tests;

public class CalibratorTests
{
    [Fact]
    public void Calibration_moves_generated_masks_towards_those_made_under_known_rules()
    {
        var knownRules = RulesText.Parse("""
            {
              "version": 1,
              "preset": "double",
              "penalties": {"wordLengths": {"2": 60, "3": 0, "6": 120, "7": 200}},
              "limits": {"largestDoubleShare": 0.4}
            }
            """);
        List<Grid> samples = [];
        for (ulong seed = 1; seed <= 8; seed++)
            samples.Add(Searches.Default(Generators.Page(12, 10), knownRules, 300_000, seed));

        var calibrator = new Calibrator(samples, seed: 1) { MoveFactor = 0.05 };
        var fit = calibrator.Fit(rounds: 25, report: (_, _) => { }, CancellationToken.None);

        Assert.InRange(fit.After.LengthDistanceTo(fit.Samples), 0, fit.Before.LengthDistanceTo(fit.Samples) / 2);
        Assert.Equal(fit.Samples.DoubleShare, fit.After.DoubleShare, tolerance: 0.08);
        Assert.Equal(fit.Samples.CrossedShare, fit.After.CrossedShare, tolerance: 0.04);
        var savedRules = RulesText.Parse(RulesText.Format(fit.Rules));
        Assert.All(samples, mask => Assert.True(Scorer.Score(mask, savedRules).IsClean));
        Assert.Equal(0, fit.Rules.Mix.LengthDistanceTo(Mix.Of(fit.Samples)), tolerance: 0.001);
        Assert.Equal(fit.Samples.CrossedShare, fit.Rules.Mix.Crossed.Value, tolerance: 0.001);
    }
}
