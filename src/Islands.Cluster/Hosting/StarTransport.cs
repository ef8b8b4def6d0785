using Akka.Actor;
using Akka.Remote.Transport;

namespace Islands.Cluster.Hosting;

/// <summary>
/// Lets workers dial their coordinator, and nobody dial anyone else. Akka answers over a connection that its peer has
/// opened, and the coordinator passes the cluster's gossip on, so nothing more is needed. Without this, members would
/// dial each other, and one failed TLS handshake shuts down the node that dials.
/// </summary>
internal sealed class StarTransport : Transport
{
    private readonly Transport sockets;
    private readonly bool isWorker;

    private StarTransport(Transport sockets, ActorSystem system)
    {
        this.sockets = sockets;
        isWorker = system.Settings.Config.GetStringList("akka.cluster.roles").Contains(ActorSystems.WorkerRole);
        System = system;
        Config = sockets.Config;
    }

    public override string SchemeIdentifier => sockets.SchemeIdentifier;

    public override long MaximumPayloadBytes => sockets.MaximumPayloadBytes;

    public override Task<(Address, TaskCompletionSource<IAssociationEventListener>)> Listen() => sockets.Listen();

    public override bool IsResponsibleFor(Address remote) => sockets.IsResponsibleFor(remote);

    public override Task<AssociationHandle> Associate(Address remoteAddress)
    {
        if (isWorker && !ActorSystems.IsWorker(remoteAddress))
            return sockets.Associate(remoteAddress);

        // Akka takes this for a closed port, and drops the message.
        return Task.FromException<AssociationHandle>(new InvalidAssociationException("No one dials a worker."));
    }

    public override Task<bool> Shutdown() => sockets.Shutdown();

    /// <summary>Akka finds this by its name in the settings.</summary>
    internal sealed class Provider : ITransportAdapterProvider
    {
        public Transport Create(Transport wrappedTransport, ExtendedActorSystem system) =>
            new StarTransport(wrappedTransport, system);
    }
}
