using System.Text.Json.Nodes;

namespace Islands.Cli.Tests;

/// <summary>Real processes on loopback, working on one large page with a checkpoint.</summary>
internal sealed class TestCluster : IDisposable
{
    private readonly List<Tool> processes = [];

    public TempFolder Folder { get; } = new();

    public string Address { get; } = Ports.FreeAddress();

    /// <summary>With no islands of its own, all progress is the workers'.</summary>
    public Tool Coordinator(string options = "") =>
        Start(
            $"generate --size 60x50 --time 3m --seed 1 --islands 0 --listen {Address} "
                + $"--checkpoint page.ckpt --out page.mask --json {options}");

    public Tool Worker(string options = "") => Start($"join {Address} --islands 1 {options}");

    public Tool Start(string arguments)
    {
        processes.Add(new Tool(Folder, arguments));
        return processes[^1];
    }

    public (long Moves, Score Score) Checkpoint()
    {
        var state = JsonNode.Parse(File.ReadAllText(Folder["page.ckpt"]))["state"];
        var mask = GridText.Parse(string.Join('\n', state["mask"].AsArray()));
        return ((long)state["moves"], Scorer.Score(mask, Rules.SingleClues));
    }

    public void AwaitCleanCheckpoint() =>
        Tool.WaitUntil(
            () => File.Exists(Folder["page.ckpt"]) && Checkpoint().Score.IsClean,
            () => "No clean checkpoint.");

    /// <summary>
    /// Waits for work done from now on, ends the job, and checks that its mask is clean and no worse than the
    /// checkpoint's.
    /// </summary>
    public void AssertJobGoesOnAndEndsWell(Tool coordinator)
    {
        long before = Checkpoint().Moves;
        Tool.WaitUntil(
            () => Checkpoint() is { Score.IsClean: true } now && now.Moves > before,
            () => $"No progress:\n{coordinator.Log}");
        double saved = Checkpoint().Score.Penalty;
        coordinator.Terminate().Ends();
        var score = Scorer.Score(GridText.ReadMask(Folder["page.mask"]), Rules.SingleClues);
        Assert.Empty(score.Flaws);
        Assert.InRange(score.Penalty, 0, saved);
    }

    public void Dispose()
    {
        foreach (var process in processes)
            process.Dispose();
        Folder.Dispose();
    }
}
