namespace Islands.Search.Tests;

public class CalibratorTests
{
    [Fact]
    public void Calibration_moves_generated_masks_towards_those_made_under_known_rules()
    {
        var known = RulesText.Parse(
            """{"version": 1, "preset": "double", "penalties": {"wordLengths": {"2": 60, "3": 0, "6": 120, "7": 200}}, "limits": {"largestDoubleShare": 0.4}}""");
        Grid[] samples =
        [
            .. Enumerable.Range(1, 8).Select(seed => Searches.Default(Generators.Page(12, 10), known, 300_000, (ulong)seed)),
        ];
        var fit = new Calibrator(samples, seed: 1) { MoveFactor = 0.05 }.Fit(rounds: 25, (_, _) => { }, CancellationToken.None);

        Assert.InRange(fit.After.LengthDistanceTo(fit.Samples), 0, fit.Before.LengthDistanceTo(fit.Samples) / 2);
        Assert.Equal(fit.Samples.DoubleShare, fit.After.DoubleShare, tolerance: 0.08);
        Assert.Equal(fit.Samples.CrossedShare, fit.After.CrossedShare, tolerance: 0.04);
        Assert.All(samples, mask => Assert.True(Scorer.Score(mask, RulesText.Parse(RulesText.Format(fit.Rules))).IsClean));
        Assert.Equal(0, fit.Rules.Mix.LengthDistanceTo(Mix.Of(fit.Samples)), tolerance: 0.001);
        Assert.Equal(fit.Samples.CrossedShare, fit.Rules.Mix.Crossed.Value, tolerance: 0.001);
    }
}
