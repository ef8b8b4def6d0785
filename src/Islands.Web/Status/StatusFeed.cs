using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Islands.Cluster;
using Islands.Cluster.Coordination;
using Islands.Rendering;
using Islands.Search;

namespace Islands.Web.Status;

/// <summary>What the status page shows: the job's figures, their history and a picture of the best mask.</summary>
internal sealed class StatusFeed : IDisposable
{
    public static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    /// <summary>
    /// A picture is kept this many times as long as it took to make, so that all viewers together cost the search about
    /// 1% of one core.
    /// </summary>
    private const int PictureThrift = 100;

    /// <summary>The most points of the chart, which is about one for every other pixel.</summary>
    private const int MostSamples = 400;

    /// <summary>Marks a flaw in a cell's level of heat.</summary>
    private const byte FlawBit = 128;

    private readonly CoordinatorHost host;
    private readonly PageRequest job;
    private readonly string title;
    private readonly Timer sampler;
    private readonly TaskCompletionSource ending = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Lock gate = new();
    private readonly List<(double Seconds, double Penalty)> history = [];
    private (byte[] Bytes, long GoodUntil, bool IsFinal)? picture;

    public StatusFeed(CoordinatorHost host, PageRequest job, string title)
    {
        this.host = host;
        this.job = job;
        this.title = title;
        sampler = new Timer(_ => Sample(), null, Interval / 2, Interval / 2);
    }

    /// <summary>Every value that <see cref="PhaseOf"/> can have.</summary>
    public static IReadOnlyList<string> Phases { get; } =
        ["standby", "waiting", .. JobStatus.StageNames.Select(name => name.ToLowerInvariant()), "ended"];

    /// <summary>Whether this node follows another coordinator until it has a job of its own.</summary>
    public bool BeginsAsStandby { get; init; }

    public Task Ended => ending.Task;

    /// <summary>What is wrong with the job that needs an operator's eye, or null.</summary>
    public string? Trouble => Status switch
    {
        { IsSuperseded: true } => "another coordinator has taken the job over",
        { Waiting: WaitReason.Doubt } => "another coordinator may have taken the job over",
        { Waiting: WaitReason.Islands, Migrations: > 0 } => "every island is lost",
        _ => null,
    };

    /// <summary>Why workers cannot join here now, or null.</summary>
    public string? ReasonNotReady
    {
        get
        {
            if (host.IsServing)
                return null;
            if (HasMask)
                return Status.Phase == JobPhase.Ended ? "the job has ended" : "the job is starting";
            return BeginsAsStandby ? "this node stands by" : "the job is starting";
        }
    }

    public bool HasMask => host.Status() is not null;

    public JobStatus Status =>
        host.Status() ?? new JobStatus(JobPhase.WaitingForNodes, 0, 0, 0, 0, TimeSpan.Zero, []);

    private bool IsPictureDue =>
        picture is not { } made || (Ended.IsCompleted ? !made.IsFinal : Stopwatch.GetTimestamp() > made.GoodUntil);

    public void End()
    {
        Sample();
        ending.TrySetResult();
    }

    public void Dispose() => sampler.Dispose();

    /// <summary>The search's stage, or why there is none.</summary>
    public string PhaseOf(JobStatus status) => status.Phase switch
    {
        JobPhase.Searching => status.StageName.ToLowerInvariant(),
        JobPhase.Ended => "ended",
        _ => BeginsAsStandby && !HasMask ? "standby" : "waiting",
    };

    public Grid? Mask() => host.Progress()?.Mask;

    public string Json()
    {
        var status = Status;
        bool hasResult = status.HasPenalty;
        using var _ = gate.EnterScope();
        return new JsonObject
        {
            ["title"] = title,
            ["width"] = job.Layout.Width,
            ["height"] = job.Layout.Height,
            ["state"] = StateOf(status),
            ["penalty"] = hasResult ? status.Penalty : null,
            ["clean"] = hasResult && status.Flaws == 0,
            ["flaws"] = hasResult ? status.Flaws : null,
            ["phase"] = status.StageName.ToLowerInvariant(),
            ["activity"] = ActivityOf(status),
            ["cooled"] = status.Cooled,
            ["filled"] = status.Filled,
            ["seconds"] = Math.Round(status.Elapsed.TotalSeconds, 1),
            ["secondsLeft"] = status.TimeLeft is { } left ? Math.Round(left.TotalSeconds, 1) : null,
            ["moves"] = status.Moves,
            ["movesPerSecond"] = Math.Round(status.MovesPerSecond),
            ["migrations"] = status.Migrations,
            ["islands"] = status.Islands,
            ["nodes"] = new JsonArray([.. status.Nodes.Select(NodeJson)]),
            ["history"] = new JsonArray([.. history.Select(sample => new JsonArray(sample.Seconds, sample.Penalty))]),
            ["hasNewPicture"] = status.Moves > 0 && IsPictureDue,
        }.ToJsonString(JsonSerializerOptions.Default);
    }

    /// <summary>
    /// Every cell's code; then every cell's level of heat, with 128 added for a flaw; then any letters, in UTF-16.
    /// </summary>
    public byte[] Picture()
    {
        using var _ = gate.EnterScope();
        if (!IsPictureDue)
            return picture!.Value.Bytes;

        long started = Stopwatch.GetTimestamp();
        bool isFinal = Ended.IsCompleted;
        var progress = host.Progress();
        var mask = progress?.Mask ?? job.Layout;
        var score = Scorer.Score(mask, job.Rules.AllowingCluesOf(job.Layout));
        byte[] heat = [.. score.LocalPenalty.Select(penalty => (byte)MaskPainter.HeatLevel(penalty, job.Rules))];
        foreach (var flaw in score.Flaws)
            heat[mask.IndexOf(flaw.At)] |= FlawBit;

        byte[] bytes = [.. mask.Codes, .. heat, .. Encoding.Unicode.GetBytes(progress?.CellLetters() ?? [])];
        picture = (bytes, started + PictureThrift * (Stopwatch.GetTimestamp() - started), isFinal);
        return bytes;
    }

    private static string SearchActivityOf(JobStatus status)
    {
        string page = status.IsFinished ? "another page" : "the page";
        return status.StageDone is { } done ? $"{status.StageName} {page}, {Math.Floor(100 * done)}%" : "Searching";
    }

    /// <summary>What the coordinator is doing, in words for the page's heading.</summary>
    private string ActivityOf(JobStatus status)
    {
        if (Ended.IsCompleted)
            return status.IsSuperseded ? "Another coordinator has taken over" : "The job has ended";
        if (BeginsAsStandby && !HasMask)
            return "Standing by";
        return status.Phase == JobPhase.WaitingForNodes ? "Waiting for nodes" : SearchActivityOf(status);
    }

    private string StateOf(JobStatus status)
    {
        if (Ended.IsCompleted)
            return "ended";
        return status.Phase == JobPhase.WaitingForNodes ? "waiting" : "searching";
    }

    private static string StateOf(NodeStatus node) => node switch
    {
        { IsPresent: false } => "gone",
        { Areas.Count: > 0 } => "working",
        { Islands: 0 } => "coordinating",
        _ => "idle",
    };

    private static JsonObject NodeJson(NodeStatus node) =>
        new()
        {
            ["name"] = node.Name,
            ["state"] = StateOf(node),
            ["islands"] = node.Islands,
            ["moves"] = node.Moves,
            ["movesPerSecond"] = Math.Round(node.MovesPerSecond),
            ["improvements"] = node.Improvements,
            ["gain"] = node.Gain,
            ["busyShare"] = node.BusyShare,
            ["copyAgeSeconds"] = node.CopyAge,
            ["regions"] = new JsonArray([
                .. node.Areas.Select(area => new JsonObject
                {
                    ["row"] = area.Top,
                    ["column"] = area.Left,
                    ["height"] = area.Height,
                    ["width"] = area.Width,
                }),
            ]),
        };

    /// <summary>Only finished pages are charted: the others' penalties are ten times as high.</summary>
    private void Sample()
    {
        if (Status is not { IsFinished: true, Moves: > 0 } status)
            return;
        using var _ = gate.EnterScope();
        double seconds = Math.Round(status.Elapsed.TotalSeconds, 1);
        if (history is [.., var last] && seconds < last.Seconds)
            history.Clear();
        history.Add((seconds, status.Penalty));

        // Thinning the densest place keeps the samples even, however long the job runs.
        if (history.Count > MostSamples)
        {
            double GapWithout(int i) => history[i + 1].Seconds - history[i - 1].Seconds;
            history.RemoveAt(Enumerable.Range(1, history.Count - 2).MinBy(GapWithout));
        }
    }
}
