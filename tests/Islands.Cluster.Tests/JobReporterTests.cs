using System.Text.RegularExpressions;
using Islands.Cluster.Reporting;
using Islands.Search.Planning;

namespace Islands.Cluster.Tests;

public class JobReporterTests
{
    private readonly RecordedLog log = new();

    [Fact]
    public void A_long_job_gets_a_line_every_half_minute_that_shows_the_page_in_the_making()
    {
        string story = Story(Generators.Page(60, 60), islands: 2);
        string[] lines = [.. story.Split('\n').Where(line => line.Contains("busy on"))];
        Assert.InRange(lines.Length, 30, 120);
        var making = lines.Select(line =>
            Regex.Match(line, @"^.Cooling.*done.*, ([\d.]+) per cell in the making"));
        var penalties = making.Where(match => match.Success).Select(match => match.Groups[1].Value);
        Assert.InRange(penalties.Distinct().Count(), 10, 120);
        Assert.Matches(@"Improving.*best.*2 of .2 islands. busy.* \d+ of .\d+ migrants. accepted", lines[^3]);
        Assert.DoesNotContain("would not help", log.Text);
    }

    [Fact]
    public void Too_many_machines_get_one_warning() =>
        Assert.Equal(2, Story(Generators.Page(10, 10), islands: 20).Split("More machines would not help").Length);

    [Fact]
    public void A_job_with_words_tells_of_its_first_page_its_second_a_slow_node_and_who_did_the_work()
    {
        var job = WithWords(60, 50, seconds: 240);
        var cluster = new SimulatedCluster(job, islands: 2, speed: 100_000);
        cluster.Add(islands: 1, shareOfSpeed: 0.02);
        string story = Story(job, cluster);

        Assert.Contains("This job can use about \"32 islands\"", story);
        Assert.Matches(@"Shaping.*% done.*first page in about", story);
        Assert.Matches(@"Shaping.*another page [\d.]+% done.*per cell in the making; best", story);
        Assert.Single(Regex.Matches(story, "Node .3. (is much slower than the rest|takes work and does not answer)"));
        Assert.Matches(@"Node .1. contributed.* .[1-9]\d* regions. shaped, .[1-9]\d* tiles. filled", story);
        Assert.DoesNotMatch(@"[ ""]0% done|may not be enough", story);
    }

    [Fact]
    public void A_job_whose_time_will_not_be_enough_says_so_early_and_once()
    {
        var job = WithWords(300, 200, seconds: 80);
        string[] lines = Story(job, new SimulatedCluster(job, islands: 1, speed: 200_000)).Split('\n');

        Assert.Contains(lines, line => line.Contains("can use about \"76 islands\""));
        string warning = Assert.Single(lines, line => line.Contains("The time may not be enough"));
        Assert.InRange(Array.IndexOf(lines, warning), 0, lines.Length / 2);
    }

    [Theory]
    [InlineData(1, "1 move")]
    [InlineData(999_999, "999,999 moves")]
    [InlineData(48_551_731, "48.6M moves")]
    [InlineData(999_999_999, "1G moves")]
    public void Large_counts_are_short(long count, string text) =>
        Assert.Equal(text, Counted.Of(count, "move").ToString());

    private string Story(Grid page, int islands)
    {
        var job = new PageRequest(page) { Time = TimeSpan.FromHours(1), Seed = 1 };
        return Story(job, new SimulatedCluster(job, islands, speed: 8000.0 / islands));
    }

    private string Story(PageRequest job, SimulatedCluster cluster)
    {
        var reporter = new JobReporter(job, cluster.Coordinator.Progress, log.Logger);
        reporter.Start(islands: 1, cluster.Status.UsefulIslands, resumed: null);
        cluster.Run(now =>
        {
            reporter.Observe(now, cluster.Coordinator.LastImprover);
            return false;
        });
        reporter.End(cluster.Status, new JobEnd(EndedBy.Time, "it is over"), isCluster: true);
        return log.Text;
    }

    private static PageRequest WithWords(int width, int height, double seconds) => new(Generators.Page(width, height))
    {
        Words = Lists.Of(MadeUpWords.Of(perLength: 1500)),
        RepeatDistance = 20,
        Time = TimeSpan.FromSeconds(seconds),
        Seed = 1,
    };
}
