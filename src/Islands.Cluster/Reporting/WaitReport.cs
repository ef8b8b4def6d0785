using Islands.Cluster.Coordination;
using Serilog;

namespace Islands.Cluster.Reporting;

/// <summary>Says what a job waits for while its clock stands still, and says it again while that lasts.</summary>
internal sealed class WaitReport(Quorum quorum, TimeProvider time, ILogger log)
{
    /// <summary>A host's own islands turn up within this time, so a shorter wait for islands is no news.</summary>
    private static readonly TimeSpan BriefWait = TimeSpan.FromSeconds(3);

    /// <summary>The time between reminders.</summary>
    private static readonly TimeSpan ReminderInterval = TimeSpan.FromSeconds(30);

    private WaitReason? reason;
    private long waitingSince;
    private TimeSpan nextReminder;
    private int nodesLastReported;

    public void Observe(JobStatus status)
    {
        if (status.Waiting != reason)
        {
            reason = status.Waiting;
            waitingSince = time.GetTimestamp();
            nextReminder = reason == WaitReason.Islands ? BriefWait : ReminderInterval;
        }

        int present = Math.Max(1, status.Nodes.Count(node => node.IsPresent));
        if (reason == WaitReason.Nodes && quorum.Nodes > 1 && present != nodesLastReported)
            ReportNodes(present);

        var waited = time.GetElapsedTime(waitingSince);
        if (reason is null || waited < nextReminder)
            return;

        nextReminder = waited + ReminderInterval;
        if (reason == WaitReason.Islands)
            log.Warning("No island has been here for {Wait}; the clock waits for a worker", Durations.Format(waited));
        else if (reason == WaitReason.Nodes)
            RemindOfNodes(present, waited);
    }

    private void ReportNodes(int present)
    {
        nodesLastReported = present;
        log.Information(
            "Waiting for {MinNodes} nodes before the clock starts; {Present} here, this one included",
            quorum.Nodes,
            present);
    }

    private void RemindOfNodes(int present, TimeSpan waited)
    {
        string outlook = quorum.LongestWait is { } longest
            ? $"it starts anyway after {Durations.Format(longest)}"
            : "--node-wait would limit the wait";
        log.Warning(
            "Still waiting after {Wait}, with {Present} of {MinNodes} nodes; {Outlook}",
            Durations.Format(waited),
            present,
            quorum.Nodes,
            outlook);
    }
}
