using CsCheck;
using Islands.Search.Planning;
using Islands.Search.Work;

namespace Islands.Search.Tests;

/// <summary>Whatever islands return, and however late, only listed words get onto the page, and each once.</summary>
public class MasterPageTests
{
    private static readonly HashSet<string> Words = MadeUpWords.Of(perLength: 500, letters: "EEAARSTN");

    [Theory]
    [InlineData(null)]
    [InlineData(12)]
    public void Results_that_are_old_lost_or_false_leave_a_page_that_checks_out(int? repeatDistance)
    {
        var job = new PageRequest(Generators.Page(44, 36))
        {
            Words = Searches.ListOf(Words),
            RepeatDistance = repeatDistance,
        };
        Gen.Int.ForAll(2, seed =>
        {
            var random = new Random(seed);
            var planner = new Planner(job with { Seed = (ulong)seed, Target = 0 }, null, TimeProvider.System);
            var island = new Island { Attachment = planner.Attachment };
            IslandPace[] paces = [.. Enumerable.Range(0, 6).Select(_ => planner.AddIsland())];
            List<WorkCopy> leased = [];
            int checks = 0;
            for (int turn = 0; checks < 12; turn++)
            {
                Assert.InRange(turn, 0, 2000);
                while (leased.Count < 6 && planner.Next(paces[leased.Count]) is { } next)
                    leased.Add(next);
                var work = leased[random.Next(leased.Count)];
                leased.Remove(work);
                var result = island.Do(work.Item with { Moves = Math.Min(work.Item.Moves, 500_000) }, default);
                bool isFalsified = random.Next(4) == 0;
                if (isFalsified && result is FilledResult filled)
                    OverwriteSomeLetters(filled.Letters, random);
                var before = planner.Progress;
                if (random.Next(10) == 0)
                    planner.Abandon(work);
                else
                    planner.Accept(work, result);
                if (!before.IsFinished)
                    continue;

                var page = new GeneratedPage(job, planner.State());
                PageCheck.Answers(GridText.Format(page.Mask), page.Puzzle.Rows(), Words.Contains, repeatDistance);
                Assert.Equal(page.Score.Penalty, planner.Progress.Penalty);
                Assert.InRange(page.Score.Penalty, 0, before.Penalty);
                checks++;
            }
        });
    }

    [Theory]
    [InlineData("1 0 0 1 0 0", "#AB#AB", null, "recurs")]
    [InlineData("1 0 0 1 0 0", "#AB#AB", 3, "recurs")]
    [InlineData("1 0 0 1 0 0", "#AB#XY", null, "not listed")]
    [InlineData("1 0 0 # 0 0", "#AB#CD", null, "arrow")]
    [InlineData("1 0 0 # 0 #", "#AB#C#", null, "no word")]
    public void The_independent_check_finds_faults(string mask, string letters, int? distance, string fault)
    {
        var error = Assert.Throws<InvalidDataException>(() =>
            PageCheck.Answers(mask, [letters], word => word != "XY", distance));
        Assert.Contains(fault, error.Message);
    }

    private static void OverwriteSomeLetters(byte[] letters, Random random)
    {
        for (int i = 0; i < 20; i++)
        {
            int index = random.Next(letters.Length);
            letters[index] = (byte)random.Next(256);
        }
    }
}
