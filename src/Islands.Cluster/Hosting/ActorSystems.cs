using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using Akka.Actor;
using Akka.Actor.Setup;
using Akka.Cluster.Tools.Singleton;
using Akka.Configuration;
using Akka.Remote.Transport.DotNetty;
using Islands.Cluster.Actors;

namespace Islands.Cluster.Hosting;

/// <summary>Builds actor systems: a local one without sockets, or one that is a node of a cluster.</summary>
internal static class ActorSystems
{
    /// <summary>The cluster role of the node that runs the job, and the name of the coordinator's actor.</summary>
    public const string CoordinatorRole = "coordinator";

    /// <summary>The cluster role of every other node.</summary>
    public const string WorkerRole = "worker";

    /// <summary>Akka lets only systems of the same name form a cluster.</summary>
    private const string SystemName = "islands";

    /// <summary>
    /// A worker's made-up host name starts with this. It sorts after every IP address, which makes the coordinator
    /// Akka's leader.
    /// </summary>
    private const string WorkerHostPrefix = "worker-";

    /// <summary>Akka drops what it has not begun to send when it shuts down, so a farewell gets this long.</summary>
    public static readonly TimeSpan FarewellTime = TimeSpan.FromMilliseconds(100);

    /// <summary>The built-in settings, overridden by those in the user's file if there is one.</summary>
    public static Config Settings(string? overridesFile = null)
    {
        using var reader = new StreamReader(typeof(ActorSystems).Assembly.GetManifestResourceStream("akka.conf")!);
        var builtIn = ConfigurationFactory.ParseString(reader.ReadToEnd());
        if (overridesFile is null)
            return builtIn;

        string overrides = TextFile.Read(overridesFile, mostMegabytes: 1);
        try
        {
            return ConfigurationFactory.ParseString(overrides).WithFallback(builtIn);
        }
        catch (Exception error)
        {
            throw new InputException($"{overridesFile}: these are not valid Akka settings: {error.Message}");
        }
    }

    public static ActorSystem Local()
    {
        var config = ConfigurationFactory.ParseString("akka.loggers = []").WithFallback(Settings());
        return ActorSystem.Create(SystemName, config);
    }

    /// <summary>Starts a coordinator's node. It listens, but has not yet formed a cluster.</summary>
    public static ActorSystem ForCoordinator(Network network)
    {
        var (bound, advertised) = network.Addresses();
        return Clustered(network, CoordinatorRole, new Addressing(bound, HostOf(advertised), advertised.Port));
    }

    /// <summary>
    /// Starts a worker's node. No one dials it, so its address is only a name that no other node has ever had. Akka
    /// cannot do without a port of its own, and gets a free one on loopback.
    /// </summary>
    public static ActorSystem ForWorker(Network network)
    {
        var anyLoopbackPort = new IPEndPoint(IPAddress.Loopback, 0);
        string host = $"{WorkerHostPrefix}{Guid.NewGuid():N}";
        return Clustered(network, WorkerRole, new Addressing(anyLoopbackPort, host, PublicPort: 0));
    }

    public static bool IsWorker(Address node) =>
        node.Host?.StartsWith(WorkerHostPrefix, StringComparison.Ordinal) == true;

    /// <summary>Akka's address for the node at this host and port.</summary>
    public static Address AddressOf(IPEndPoint node, Network network)
    {
        string scheme = network.Key is null ? "akka.tcp" : "akka.ssl.tcp";
        return new Address(scheme, SystemName, HostOf(node), node.Port);
    }

    /// <summary>A coordinator's address as users write it.</summary>
    public static string HostAndPort(Address node) => $"{node.Host}:{node.Port}";

    /// <summary>The version of the messages that this system understands.</summary>
    public static string Protocol(ActorSystem system) => system.Settings.Config.GetString("islands.protocol");

    /// <summary>Starts an actor that forwards messages to the coordinator singleton, wherever that is.</summary>
    public static IActorRef CoordinatorProxy(ActorSystem system)
    {
        var settings = ClusterSingletonProxySettings.Create(system).WithRole(CoordinatorRole);
        return system.ActorOf(ClusterSingletonProxy.Props($"/user/{CoordinatorRole}", settings), "coordinator-proxy");
    }

    /// <summary>
    /// Ends a system, and waits at most <paramref name="timeout"/> for that: an island may be in the middle of a step,
    /// or a peer may be gone.
    /// </summary>
    public static Task EndAsync(ActorSystem system, TimeSpan timeout) =>
        Task.WhenAny(system.Terminate(), Task.Delay(timeout));

    private static ActorSystem Clustered(Network network, string role, Addressing addressing)
    {
        var settings = Settings(network.AkkaConfigFile);
        var config = FixedSettings(role, addressing, usesTls: network.Key is not null)
            .WithFallback(settings.GetConfig($"islands.{role}"))
            .WithFallback(settings)
            .WithFallback(ClusterSingleton.DefaultConfig());

        var setup = ActorSystemSetup.Create(BootstrapSetup.Create().WithConfig(config));
        if (network.Key is not null)
            setup = setup.And(MutualTls(network.Key.Certificate));

        try
        {
            return ActorSystem.Create(SystemName, setup);
        }
        catch (Exception error)
        {
            string withFile = network.AkkaConfigFile is { } file ? $" with the settings in {file}" : "";
            string cause = error.GetBaseException().Message;
            throw new InputException($"cannot start a node on {addressing.Bound}{withFile}: {cause}");
        }
    }

    /// <summary>The settings that the user's file cannot override.</summary>
    private static Config FixedSettings(string role, Addressing addressing, bool usesTls)
    {
        // Akka uses the serialiser called "json" for every type that has none of its own. The built-in one would
        // deserialise anything, so it is replaced.
        return ConfigurationFactory.ParseString($$"""
            akka {
              loggers = ["{{QualifiedName<AkkaLogActor>()}}"]
              actor {
                provider = cluster
                serializers.json = "{{QualifiedName<WireSerializer>()}}"
                serialization-bindings { "System.Object" = json }
              }
              cluster.roles = [{{role}}]
              cluster.seed-nodes = []
              remote.adapters.star = "{{QualifiedName<StarTransport.Provider>()}}"
              remote.dot-netty.tcp {
                applied-adapters = [star]
                hostname = "{{addressing.Bound.Address}}"
                port = {{addressing.Bound.Port}}
                public-hostname = "{{addressing.PublicHost}}"
                public-port = {{addressing.PublicPort}}
                enable-ssl = {{(usesTls ? "on" : "off")}}
              }
            }
            """);
    }

    /// <summary>Both ends of a connection must present this very certificate.</summary>
    private static DotNettySslSetup MutualTls(X509Certificate2 certificate) =>
        new(
            certificate,
            suppressValidation: false,
            requireMutualAuthentication: true,
            CertificateValidation.PinnedCertificate(certificate.Thumbprint));

    /// <summary>Without a space, since Akka keeps the quotes around an adapter's name that has one.</summary>
    private static string QualifiedName<T>() => $"{typeof(T).FullName},{typeof(T).Assembly.GetName().Name}";

    private static string HostOf(IPEndPoint node) =>
        node.AddressFamily == AddressFamily.InterNetworkV6 ? $"[{node.Address}]" : node.Address.ToString();

    /// <summary>Where a node binds, and what others call it. A public port of 0 stands for the bound one.</summary>
    private sealed record Addressing(IPEndPoint Bound, string PublicHost, int PublicPort);
}
