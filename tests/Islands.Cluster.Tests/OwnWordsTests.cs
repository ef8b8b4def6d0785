using Islands.Puzzles;

namespace Islands.Cluster.Tests;

/// <summary>A theme pool, and a page with blanks, on several islands and through a checkpoint.</summary>
public sealed class OwnWordsTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Islands_that_share_a_pool_use_no_word_twice_and_a_resumed_job_keeps_them()
    {
        var words = MadeUpWords.Of(perLength: 1500);
        var pool = MadeUpWords.Of(perLength: 30, seed: 2).Except(words).ToHashSet();
        var job = new PageRequest(Generators.Page(36, 10))
        {
            Words = Lists.Of(words),
            Constraints = new WordConstraints { ThemePool = Lists.Of(pool) },
            Seed = 1,
            Moves = 14_000_000,
        };
        int PoolWordsOf(SimulatedCluster cluster) => Answers(cluster, [.. words, .. pool]).Count(pool.Contains);

        var stopped = new SimulatedCluster(job, islands: 3).Run(now => now.IsFinished && now.Moves > 4_000_000);
        var resumed = new SimulatedCluster(job, islands: 2, SaveAndOpen(stopped, job));
        Assert.Equal(stopped.Coordinator.Progress().CellLetters(), resumed.Coordinator.Progress().CellLetters());
        Assert.InRange(PoolWordsOf(resumed.Run()), 20, pool.Count);
    }

    [Fact]
    public void A_page_with_blanks_is_resumed_and_improved_but_only_with_gaps()
    {
        var words = MadeUpWords.Of(perLength: 20, letters: "EEEAATTOINSHRDLCUMWFGYP");
        var job = new PageRequest(Generators.Page(12, 12))
        {
            Words = Lists.Of(words),
            AllowsGaps = true,
            Seed = 1,
            Moves = 8_000_000,
        };
        var stopped = new SimulatedCluster(job, islands: 3).Run(now => now.IsFinished);
        var resumed = new SimulatedCluster(job, islands: 2, SaveAndOpen(stopped, job));
        Assert.True(resumed.Status.IsFinished);
        Assert.Equal(stopped.Coordinator.Progress().CellLetters(), resumed.Coordinator.Progress().CellLetters());

        resumed.Remove(1);
        Assert.NotEmpty(Answers(resumed.Run(), words));
        Assert.InRange(resumed.Mask.Count(Cell.CutOut), 1, stopped.Mask.Count(Cell.CutOut) - 1);

        var refusal = Assert.Throws<InputException>(() =>
            CheckpointFile.OpenFor(folder["saved"], job with { AllowsGaps = false }, isSeedChosen: true));
        Assert.Contains("another job, with --gaps", refusal.Message);
    }

    private static List<string> Answers(SimulatedCluster cluster, HashSet<string> listed)
    {
        var page = cluster.Coordinator.Result();
        return PageCheck.Answers(GridText.Format(page.Mask), page.Puzzle.Rows(), listed.Contains);
    }

    private Progress SaveAndOpen(SimulatedCluster cluster, PageRequest job)
    {
        var file = CheckpointFile.OpenFor(folder["saved"], job, isSeedChosen: true);
        file.Save(cluster.Coordinator.Progress(), Serilog.Core.Logger.None);
        return CheckpointFile.OpenFor(folder["saved"], job, isSeedChosen: true).Resumed;
    }
}
