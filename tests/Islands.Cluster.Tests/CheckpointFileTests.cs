using CsCheck;
using Islands.Cluster.Checkpoints;
using Islands.Puzzles.Pages;

namespace Islands.Cluster.Tests;

public sealed class CheckpointFileTests : IDisposable
{
    private static readonly PageRequest Job =
        new(Generators.Page(4, 4)) { Moves = 1000, Seed = 7 };
    private static readonly Progress Saved = new(
        GridText.Parse(Samples.Clean),
        7,
        123,
        TimeSpan.FromSeconds(4.5),
        TimeSpan.FromSeconds(2));

    private readonly TempFolder folder = new();
    private readonly RecordedLog log = new();

    public CheckpointFileTests() => CheckpointFile.OpenFor(folder["a"], Job, true).Save(Saved, log.Logger);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Saved_progress_is_resumed_with_any_stop_conditions()
    {
        var otherStop = Job with { Moves = null, Target = 5, Seed = 8 };
        AssertSaved(CheckpointFile.OpenFor(folder["a"], otherStop, isSeedChosen: false).Resumed);
    }

    [Fact]
    public void A_checkpoint_of_version_1_still_opens()
    {
        File.Copy(Samples.Fixture("version-1.checkpoint.json"), folder["old"]);
        AssertSaved(CheckpointFile.OpenFor(folder["old"], Job, true).Resumed);
    }

    [Fact]
    public void A_checkpoint_of_version_2_keeps_its_letters_and_is_refused_with_other_words()
    {
        var job = Job with { Words = Lists.Of(["ÅSAR", "ORD", "ETT"]), RepeatDistance = 9 };
        const string Across = "....ÅSAR........";
        const string Down = ".......R...D....";
        var saved = Saved with { Letters = PageLetters.FromText(Across, Down) };
        CheckpointFile.OpenFor(folder["new"], job, true).Save(saved, log.Logger);
        File.Copy(Samples.Fixture("version-2.checkpoint.json"), folder["old"]);
        foreach (string name in new[] { "new", "old" })
        {
            var resumed = CheckpointFile.OpenFor(folder[name], job, true).Resumed;
            AssertSaved(resumed with { Letters = null });
            Assert.Equal((Across, Down), (resumed.Letters.Text(isAcross: true), resumed.Letters.Text(isAcross: false)));
        }

        string Refusal(PageRequest other) =>
            Assert.Throws<InputException>(() => CheckpointFile.OpenFor(folder["old"], other, true)).Message;
        Assert.Contains("different set of words", Refusal(job with { Words = Lists.Of(["ÅSAR", "ORD"]) }));
        Assert.Contains("different set of words", Refusal(Job));
        Assert.Contains("different repeat distance", Refusal(job with { RepeatDistance = null }));
    }

    [Fact]
    public void A_checkpoint_of_version_2_keeps_its_cooling_page()
    {
        var stillCooling = Saved with { Cooling = new(Saved.Mask, 0.3) };
        CheckpointFile.OpenFor(folder["new"], Job, true).Save(stillCooling, log.Logger);
        File.Copy(Samples.Fixture("version-2-cooling.checkpoint.json"), folder["old"]);
        var cooling = CheckpointFile.OpenFor(folder["old"], Job, true).Resumed.Cooling;
        Assert.Equal((0.3, Samples.Clean + "\n"), (cooling.Done, GridText.Format(cooling.Mask)));
    }

    [Fact]
    public void A_workers_copy_is_set_aside_when_a_coordinator_starts_afresh_and_another_file_is_refused()
    {
        var (copy, text) = (new CheckpointCopy(folder["a"], log.Logger), new CheckpointText(Job));
        copy.Save(text.Encode(Saved with { Elapsed = TimeSpan.FromMinutes(9) }));
        Assert.Equal(["a"], folder.Names);
        copy.Save(text.Encode(Saved));
        Assert.Equal(9, CheckpointFile.OpenFor(folder["a.1"], Job, true).Resumed.Elapsed.TotalMinutes);
        AssertSaved(CheckpointFile.OpenFor(folder["a"], Job, true).Resumed);
        Assert.Throws<InputException>(() => new CheckpointCopy(folder.Write("notes", "mine"), log.Logger));
    }

    [Fact]
    public void A_checkpoint_of_another_job_or_a_newer_release_is_refused()
    {
        string Refusal(PageRequest job) =>
            Assert.Throws<InputException>(() => CheckpointFile.OpenFor(folder["a"], job, true)).Message;
        Assert.Contains("different layout", Refusal(Job with { Layout = Generators.Page(4, 5) }));
        Assert.Contains("different set of rules", Refusal(Job with { Rules = Rules.DoubleClues }));
        Assert.Contains("different seed", Refusal(Job with { Seed = 8 }));
        Assert.Contains("different algorithm", Refusal(Job with { Algorithm = Algorithm.Genetic }));
        folder.Write("a", """{"format": "islands-checkpoint", "version": 4}""");
        Assert.Contains("newer release", Refusal(Job));
    }

    [Fact]
    public void Damage_is_refused_or_harmless_and_the_file_is_left_untouched() =>
        Gen.Select(Gen.Int[0, 100_000], Gen.Byte, Gen.Bool)
            .ForAll(600, damage =>
            {
                byte[] bytes = File.ReadAllBytes(folder["a"]);
                int at = damage.Item1 % bytes.Length;
                bytes[at] = damage.Item2;
                File.WriteAllBytes(folder["b"], bytes = damage.Item3 ? bytes[..at] : bytes);
                var error = Record.Exception(() => AssertSaved(CheckpointFile.OpenFor(folder["b"], Job, true).Resumed));
                Assert.True(error is null or InputException, error?.ToString());
                Assert.Equal(bytes, File.ReadAllBytes(folder["b"]));
            });

    [Fact]
    public void A_failing_disk_is_logged_once_and_so_is_its_recovery()
    {
        Directory.CreateDirectory(folder["disk"]);
        var file = CheckpointFile.OpenFor(folder["disk/a"], Job, true);
        Directory.Delete(folder["disk"]);
        file.Save(Saved, log.Logger);
        file.Save(Saved, log.Logger);
        Directory.CreateDirectory(folder["disk"]);
        file.Save(Saved, log.Logger);
        Assert.Collection(
            log.Text.Split('\n'),
            line => Assert.Contains("the search goes on", line),
            line => Assert.Contains("written again", line));
    }

    private static void AssertSaved(Progress resumed)
    {
        Assert.Equal(Saved, resumed with { Mask = Saved.Mask });
        Assert.Equal(Saved.Mask.Codes, resumed.Mask.Codes);
    }
}
