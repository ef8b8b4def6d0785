using Islands.Search.Planning;

namespace Islands.Cluster.Tests;

/// <summary>A checkpoint keeps the page that is being made as well as the best one.</summary>
public class ResumedAttemptTests
{
    private static readonly HashSet<string> Words = MadeUpWords.Of(perLength: 1500);

    private static readonly PageRequest Job = new(Generators.Page(44, 36))
    {
        Words = Lists.Of(Words),
        Seed = 1,
        Time = TimeSpan.FromSeconds(20),
    };

    [Theory]
    [InlineData(false, "Shaping")]
    [InlineData(false, "Filling")]
    [InlineData(true, "Shaping")]
    [InlineData(true, "Filling")]
    public void A_job_goes_on_with_the_attempt_that_it_was_making(bool hasPage, string stage)
    {
        bool IsDue(JobStatus now) => now.IsFinished == hasPage && now.StageName == stage && now.Attempt.Done > 0.3;
        var stopped = Start(resumed: null).Run(IsDue);
        var before = stopped.Coordinator.Progress();
        var saved = SaveAndOpen(before);
        var resumed = Start(saved);

        var after = resumed.Coordinator.Progress();
        Assert.Equal(stage, resumed.Status.StageName);
        Assert.Equal(stopped.Status.Attempt.Done, resumed.Status.Attempt.Done, tolerance: 0.01);
        Assert.Equal(before.Attempt.Mask.Codes, after.Attempt.Mask.Codes);
        Assert.Equal(before.Attempt.Letters?.Codes, after.Attempt.Letters?.Codes);
        Assert.Equal(before.CellLetters(), after.CellLetters());

        var page = resumed.Run().Coordinator.Result();
        PageCheck.Answers(GridText.Format(page.Mask), page.Puzzle.Rows(), Words.Contains);
        Assert.InRange(page.Score.Penalty, 0, hasPage ? stopped.Status.Penalty : double.MaxValue);
    }

    [Fact]
    public void A_checkpoint_of_version_3_keeps_its_attempt_and_its_leader()
    {
        using var folder = new TempFolder();
        File.Copy(Samples.Fixture("version-3.checkpoint.json"), folder["old"]);
        var job = new PageRequest(Generators.Page(4, 1)) { Words = Lists.Of(["CAT", "DOG"]), Seed = 7 };

        var saved = CheckpointFile.OpenFor(folder["old"], job, isSeedChosen: true).Resumed;
        Assert.Equal(".CAT", new string(saved.CellLetters()));
        Assert.Equal(".DOG", saved.Leader.Letters.Text(isAcross: true));
        Assert.Equal((325.5, true), (saved.Leader.FirstPenalty, saved.Leader.WantsAnother));
        Assert.Equal("0 1 0 0\n", GridText.Format(saved.Attempt.Mask));
        Assert.Equal(9UL, saved.Attempt.Seed);
        Assert.Equal(12, saved.Attempt.Caution);
        Assert.Equal(new ShapingState(new ShapingBudget(null, 2.5), 100, 1.25, 0.5), saved.Attempt.Shaping);
    }

    private static SimulatedCluster Start(Progress resumed) => new(Job, islands: 2, resumed, speed: 1e6);

    private static Progress SaveAndOpen(Progress progress)
    {
        using var folder = new TempFolder();
        CheckpointFile.OpenFor(folder["saved"], Job, isSeedChosen: true).Save(progress, Serilog.Core.Logger.None);
        return CheckpointFile.OpenFor(folder["saved"], Job, isSeedChosen: true).Resumed;
    }
}
