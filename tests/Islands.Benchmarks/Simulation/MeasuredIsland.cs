using System.Diagnostics;
using Islands.Cluster;
using Islands.Search.Work;

namespace Islands.Benchmarks.Simulation;

/// <summary>
/// A real island whose clock is the CPU time of its own thread. It runs only in short turns that the simulation gives
/// it, and pauses at a look at that clock. So its work can be stopped midway, as on a real node.
/// </summary>
internal sealed class MeasuredIsland : TimeProvider, IDisposable
{
    /// <summary>The simulated seconds of a turn. An order to stop takes effect up to this much too late.</summary>
    private const double TurnSeconds = 0.003;

    /// <summary>Reading the CPU clock is a system call, so it is done only this often.</summary>
    private static readonly TimeSpan ReadingInterval = TimeSpan.FromMicroseconds(200);

    private readonly AutoResetEvent turnBegun = new(false);
    private readonly AutoResetEvent turnEnded = new(false);
    private readonly Island island;
    private readonly double speed;
    private CancellationTokenSource stopWork = new();
    private Guid assignmentId;
    private byte[] assignment;
    private double cpuAtReading;
    private long lastReading;
    private double turnEnd;
    private bool isDisposed;

    /// <param name="name">That of its node.</param>
    /// <param name="attachment">The job's word list.</param>
    /// <param name="speed">Its share of a core.</param>
    public MeasuredIsland(string name, Attachment attachment, double speed)
    {
        Name = name;
        this.speed = speed;
        island = new Island { Attachment = attachment, Clock = this };
        new Thread(Serve) { IsBackground = true }.Start();
    }

    public string Name { get; }

    public WorkRequest Identity { get; } = new(0, 1, Guid.NewGuid());

    /// <summary>The simulated time that it has reached.</summary>
    public double Now { get; private set; }

    /// <summary>The serialised result of its work, once that is done.</summary>
    public byte[] Report { get; private set; }

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    /// <summary>Takes note of work that is on its way, since the order to stop it can arrive first.</summary>
    public void Expect(Guid id)
    {
        assignmentId = id;
        stopWork = new CancellationTokenSource();
    }

    public void Begin(byte[] serialisedAssignment, double now)
    {
        assignment = serialisedAssignment;
        Now = now;
        Report = null;
    }

    public void Stop(Guid id)
    {
        if (id == assignmentId)
            stopWork.Cancel();
    }

    /// <summary>Lets it work for a turn, and waits for that to end.</summary>
    public void TakeTurn()
    {
        turnEnd = Now + TurnSeconds;
        turnBegun.Set();
        turnEnded.WaitOne();
    }

    public override long GetTimestamp()
    {
        if (Stopwatch.GetElapsedTime(lastReading) > ReadingInterval)
            ChargeCpuTime();
        if (Now >= turnEnd && !isDisposed)
        {
            turnEnded.Set();
            AwaitTurn();
        }

        return (long)(Now * TimeSpan.TicksPerSecond);
    }

    /// <summary>Lets its thread run out.</summary>
    public void Dispose()
    {
        isDisposed = true;
        stopWork.Cancel();
        turnBegun.Set();
    }

    private void Serve()
    {
        AwaitTurn();
        while (!isDisposed)
        {
            var received = (Assignment)MeasuredCluster.Wire.FromBinary(assignment, typeof(object));
            var result = island.Do(received.Work, stopWork.Token);
            Report = MeasuredCluster.Wire.ToBinary(new WorkReport(Identity, received.Id, result));
            ChargeCpuTime();
            turnEnded.Set();
            if (!isDisposed)
                AwaitTurn();
        }
    }

    private void AwaitTurn()
    {
        turnBegun.WaitOne();
        cpuAtReading = ThreadCpu.Seconds();
        lastReading = Stopwatch.GetTimestamp();
    }

    private void ChargeCpuTime()
    {
        double cpu = ThreadCpu.Seconds();
        Now += (cpu - cpuAtReading) / speed;
        cpuAtReading = cpu;
        lastReading = Stopwatch.GetTimestamp();
    }
}
