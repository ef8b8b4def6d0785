using System.Diagnostics;
using Akka.Actor;
using Islands.Cluster.Actors;
using Serilog;

namespace Islands.Cluster.Hosting;

/// <summary>
/// A worker's time in one cluster, from the greeting until the job ends or the link is lost. An actor system can join
/// only once, so each session has its own.
/// </summary>
internal sealed class ClusterSession(Network network, Probe probe, ILogger log) : IAsyncDisposable
{
    /// <summary>A greeting that has no answer after this time is repeated.</summary>
    private static readonly TimeSpan GreetingInterval = TimeSpan.FromSeconds(0.4);

    /// <summary>If no greeting is answered within this time, there is taken to be no coordinator.</summary>
    private static readonly TimeSpan GreetingTimeout = TimeSpan.FromSeconds(3);

    /// <summary>The longest wait for the end of the actor system.</summary>
    private static readonly TimeSpan ShutdownTimeout = TimeSpan.FromSeconds(3);

    private readonly ActorSystem system = ActorSystems.ForWorker(network);
    private readonly Address coordinatorAddress = ActorSystems.AddressOf(probe.Remote, network);

    /// <summary>This node's protocol version.</summary>
    public string Protocol => ActorSystems.Protocol(system);

    /// <summary>
    /// Asks the coordinator's <see cref="GreeterActor"/> without joining, and returns null if there is no answer. It
    /// asks repeatedly, since a coordinator that is just starting drops the question.
    /// </summary>
    public async Task<TAnswer?> AskAsync<TAnswer>(object question, CancellationToken cancellation)
        where TAnswer : class
    {
        var answer = new TaskCompletionSource<TAnswer>(TaskCreationOptions.RunContinuationsAsynchronously);
        var listener = system.ActorOf(Props.Create(() => new AnswerListener<TAnswer>(answer)));
        var greeterPath = new RootActorPath(coordinatorAddress) / "user" / GreeterActor.Name;
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < GreetingTimeout && !system.WhenTerminated.IsCompleted)
        {
            system.ActorSelection(greeterPath).Tell(question, listener);
            var finished = await Task.WhenAny(answer.Task, Task.Delay(GreetingInterval, cancellation));
            if (finished == answer.Task)
                return await answer.Task;
            cancellation.ThrowIfCancellationRequested();
        }

        return null;
    }

    /// <summary>Joins, and works until the job ends or the coordinator stops answering.</summary>
    /// <param name="coordinatorName">The coordinator's address as the user wrote it, for the log.</param>
    /// <param name="memory">The worker's own state.</param>
    /// <param name="whenJoined">Called once the coordinator has taken this node on.</param>
    /// <param name="cancellation">Makes the node leave the cluster.</param>
    public async Task WorkAsync(
        Endpoint coordinatorName, WorkerMemory memory, Action whenJoined, CancellationToken cancellation)
    {
        using var stopIslands = CancellationTokenSource.CreateLinkedTokenSource(cancellation);

        // Null stands for a lost link.
        var farewell = new TaskCompletionSource<JobEnded?>(TaskCreationOptions.RunContinuationsAsynchronously);
        void OnJobEnded(JobEnded ended) => farewell.TrySetResult(ended);
        void OnLinkLost() => farewell.TrySetResult(null);
        void OnJoined(string name)
        {
            whenJoined();
            LogJoined(coordinatorName, name, memory.Islands);
        }

        var coordinator = ActorSystems.CoordinatorProxy(system);
        Akka.Cluster.Cluster.Get(system).Join(coordinatorAddress);
        var nodeProps =
            NodeActor.Props(coordinator, memory.Islands, memory.WordLists, OnJobEnded, log, stopIslands.Token);
        var node = system.ActorOf(nodeProps, NodeActor.Name);
        system.ActorOf(LinkActor.Props(coordinator, memory, OnJoined, OnLinkLost));
        if (memory.Copy is { } copy)
            system.ActorOf(CheckpointCopyActor.Props(coordinator, copy, isStandby: memory.StandbyAt is not null));

        try
        {
            await Task.WhenAny(farewell.Task, system.WhenTerminated).WaitAsync(cancellation);
            NoteEnd(farewell.Task.IsCompleted ? await farewell.Task : null, coordinatorName, memory);
        }
        catch (OperationCanceledException)
        {
            coordinator.Tell(new Goodbye(memory.StandbyAt), node);
            await Task.Delay(ActorSystems.FarewellTime, CancellationToken.None);
            throw;
        }
        finally
        {
            await stopIslands.CancelAsync();
        }
    }

    public async ValueTask DisposeAsync() => await ActorSystems.EndAsync(system, ShutdownTimeout);

    private void LogJoined(Endpoint coordinatorName, string name, int islands) =>
        log.Information(
            "Joined {Coordinator} as {Node} with {Islands}",
            coordinatorName.ToString(),
            name,
            Counted.Of(islands, "island"));

    private void NoteEnd(JobEnded? farewell, Endpoint coordinatorName, WorkerMemory memory)
    {
        if (farewell is null)
        {
            log.Warning("Lost the cluster; joining again as soon as {Coordinator} answers", coordinatorName.ToString());
            return;
        }

        if (!farewell.IsFinished)
        {
            log.Information("The coordinator has left the job unfinished; waiting for one that goes on with it");
            return;
        }

        memory.NoteJobFinished();
        if (memory.StandbyAt is null)
            log.Information("The job has ended; waiting for the next one");
    }

    /// <summary>Completes a task with the first answer that it receives.</summary>
    private sealed class AnswerListener<TAnswer> : ReceiveActor
    {
        public AnswerListener(TaskCompletionSource<TAnswer> answer)
        {
            Receive<TAnswer>(received => { answer.TrySetResult(received); });
        }
    }
}
