using Islands.Cluster;
using Islands.Cluster.Coordination;
using Islands.Cluster.Hosting;
using Islands.Search.Planning;
using Islands.Search.Regions;

namespace Islands.Benchmarks.Simulation;

/// <summary>
/// The real coordinator, islands and serialiser on a simulated clock, as if each had a machine of its own. Each is
/// charged the CPU time that it really uses, and each message a latency plus its size. Akka's own work and TLS are not
/// charged. Only one of them runs at a time, in the order of their simulated clocks.
/// </summary>
internal sealed class MeasuredCluster : TimeProvider, IDisposable
{
    private const double LatencySeconds = 0.001;

    /// <summary>100 Mbit/s.</summary>
    private const double BytesPerSecond = 100e6 / 8;

    /// <summary>As the real host's.</summary>
    private const double TickSeconds = 0.025;

    private readonly PriorityQueue<Action, (double Time, long Order)> events = new();
    private readonly List<MeasuredIsland> islands = [];
    private readonly int cells;
    private readonly Rules rules;
    private long eventsScheduled;

    /// <summary>The time of the event that is being handled.</summary>
    private double eventTime;

    /// <summary>The coordinator's time: when its present call began, or else when its last one ended.</summary>
    private double coordinatorTime;
    private double? cpuAtCall;

    public MeasuredCluster(PageRequest job, int islandCount, Progress resumed = null)
    {
        cells = job.Layout.Bounds.Size - job.Layout.Count(Cell.CutOut);
        rules = job.Rules;
        Coordinator = new Coordinator(job, resumed, this, Serilog.Core.Logger.None, new Quorum(islandCount));
        Phases.Add(new PhaseLoad(PhaseName(), start: 0));
        for (int i = 0; i < islandCount; i++)
            AddIsland(speed: 1);
        Schedule(TickSeconds, Tick);
    }

    /// <summary>Shared, since it compiles code for each type once. Like all compiling, that is not charged.</summary>
    public static WireSerializer Wire { get; } = new(null);

    public Coordinator Coordinator { get; }

    public List<PhaseLoad> Phases { get; } = [];

    /// <summary>The search time until a page was first finished.</summary>
    public double? FirstPageSeconds { get; private set; }

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    private double CoordinatorNow => coordinatorTime + (ThreadCpu.Seconds() - cpuAtCall ?? 0);

    public override long GetTimestamp() => (long)(CoordinatorNow * TimeSpan.TicksPerSecond);

    /// <summary>Adds a node with one island. At a speed of 0, it takes work and never answers.</summary>
    public void AddIsland(double speed)
    {
        var island = new MeasuredIsland($"{islands.Count + 1}", Coordinator.Attachment, speed);
        islands.Add(island);
        Action<IWireMessage> send = speed > 0 ? message => Send(island, message) : _ => { };
        Schedule(eventTime, () => Call(() => Coordinator.Request(island.Name, island.Identity, send)));
    }

    /// <summary>Runs to the job's end, or until a simulated time.</summary>
    public MeasuredCluster Run(double untilSeconds = double.MaxValue)
    {
        while (!Coordinator.Ended.IsCompleted && eventTime < untilSeconds)
        {
            events.TryDequeue(out var handle, out var due);
            eventTime = due.Time;
            handle();
        }

        Phases[^1].PerCell = PerCellAfter(Phases[^1]);
        return this;
    }

    public void Dispose()
    {
        foreach (var island in islands)
            island.Dispose();
    }

    private void Schedule(double time, Action handle) => events.Enqueue(handle, (time, eventsScheduled++));

    private void Transmit(byte[] message, double sentAt, Action arrive)
    {
        Phases[^1].Messages++;
        Phases[^1].Bytes += message.Length;
        Schedule(sentAt + LatencySeconds + message.Length / BytesPerSecond, arrive);
    }

    private void Tick() => Call(() =>
    {
        Coordinator.Tick();
        Coordinator.Status();
        Schedule(CoordinatorNow + TickSeconds, Tick);
    });

    /// <summary>Runs a call on the coordinator as soon as that is free, and charges it.</summary>
    private void Call(Action call)
    {
        long resultsBefore = Coordinator.Migrations;
        double start = Math.Max(eventTime, coordinatorTime);
        coordinatorTime = start;
        cpuAtCall = ThreadCpu.Seconds();
        call();
        coordinatorTime = CoordinatorNow;
        cpuAtCall = null;

        var phase = Phases[^1];
        phase.CoordinatorSeconds += coordinatorTime - start;
        phase.Results += Coordinator.Migrations - resultsBefore;
        phase.End = coordinatorTime;
        if (PhaseName() == phase.Name)
            return;

        phase.PerCell = PerCellAfter(phase);
        Phases.Add(new PhaseLoad(PhaseName(), coordinatorTime));
        if (Coordinator.Status() is { IsFinished: true } status)
            FirstPageSeconds ??= status.Elapsed.TotalSeconds;
    }

    private static string NameOf(Stage stage) => stage.ToString().ToLowerInvariant();

    private string PhaseName() => NameOf(Coordinator.Stage);

    /// <summary>The penalty of the mask that a phase has worked on.</summary>
    private double PerCellAfter(PhaseLoad phase)
    {
        var progress = Coordinator.Progress();
        var shaped = phase.Name == NameOf(Stage.Shaping) ? progress.Attempt?.Mask : null;
        var mask = shaped ?? progress.Leader?.Mask ?? progress.Mask;
        return AdditiveScore.Of(mask, rules).Penalty / cells;
    }

    private void Send(MeasuredIsland island, IWireMessage message)
    {
        byte[] bytes = Wire.ToBinary(message);
        if (message is StopWork order)
        {
            Transmit(bytes, CoordinatorNow, () => island.Stop(order.Assignment));
            return;
        }

        var assignment = (Assignment)message;
        island.Expect(assignment.Id);
        Transmit(bytes, CoordinatorNow, () =>
        {
            island.Begin(bytes, eventTime);
            GiveTurn(island);
        });
    }

    private void GiveTurn(MeasuredIsland island)
    {
        double before = island.Now;
        island.TakeTurn();
        Phases[^1].IslandSeconds += island.Now - before;
        if (island.Report is not { } report)
        {
            Schedule(island.Now, () => GiveTurn(island));
            return;
        }

        Transmit(report, island.Now, () => Call(() =>
        {
            var received = (WorkReport)Wire.FromBinary(report, typeof(object));
            Coordinator.Report(island.Name, received, message => Send(island, message));
        }));
    }
}
