using Islands.Cluster.Hosting;

namespace Islands.Cluster.Tests;

public class JobReporterTests
{
    private readonly RecordedLog log = new();

    [Fact]
    public void A_long_job_gets_a_line_every_half_minute_that_shows_the_page_in_the_making()
    {
        string[] lines = [.. Story(Generators.Page(60, 60), islands: 2).Split('\n').Where(line => line.Contains("busy"))];
        Assert.InRange(lines.Length, 30, 120);
        var making = lines.Select(line =>
            System.Text.RegularExpressions.Regex.Match(line, @"^.Cooling.*done.*, ([\d.]+) per cell in the making"));
        Assert.InRange(making.Where(match => match.Success).DistinctBy(match => match.Groups[1].Value).Count(), 10, 120);
        Assert.Matches(@"Improving.*best.*2 of .2 islands. busy.* \d+ of .\d+ migrants. accepted", lines[^3]);
        Assert.DoesNotContain("would not help", log.Text);
    }

    [Fact]
    public void Too_many_machines_get_one_warning() =>
        Assert.Equal(2, Story(Generators.Page(10, 10), islands: 20).Split("More machines would not help").Length);

    [Theory]
    [InlineData(1, "1 move")]
    [InlineData(999_999, "999,999 moves")]
    [InlineData(48_551_731, "48.6M moves")]
    [InlineData(999_999_999, "1G moves")]
    public void Large_counts_are_short(long count, string text) => Assert.Equal(text, Counted.Of(count, "move").ToString());

    private string Story(Grid page, int islands)
    {
        var job = new PageRequest(page) { Time = TimeSpan.FromHours(1), Seed = 1 };
        var cluster = new SimulatedCluster(job, islands, speed: 8000.0 / islands);
        var reporter = new JobReporter(job, cluster.Coordinator.Progress, log.Logger);
        cluster.Run(now =>
        {
            reporter.Observe(now, null);
            return false;
        });
        return log.Text;
    }
}
