using System.Net;
using System.Net.Sockets;
using Akka.Actor;
using Akka.Actor.Setup;
using Akka.Cluster.Tools.Singleton;
using Akka.Configuration;
using Akka.Remote.Transport.DotNetty;
using Islands.Cluster.Actors;

namespace Islands.Cluster.Hosting;

/// <summary>Builds actor systems: one without sockets, or one that is a cluster node.</summary>
internal static class ActorSystems
{
    public const string CoordinatorRole = "coordinator", WorkerRole = "worker";

    private const string Name = "islands";

    /// <summary>The built-in settings under the user's, if any.</summary>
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

    public static ActorSystem Local() =>
        ActorSystem.Create(Name, ConfigurationFactory.ParseString("akka.loggers = []").WithFallback(Settings()));

    public static ActorSystem Clustered(Network network, string role, IPAddress? outbound = null)
    {
        var (bound, advertised) = network.Addresses(outbound);

        // "json" is what Akka uses for every type without a serialiser of its own, and it would deserialise anything.
        var config = ConfigurationFactory.ParseString($$"""
            akka {
              loggers = ["{{NameOf<AkkaLogActor>()}}"]
              actor {
                provider = cluster
                serializers.json = "{{NameOf<WireSerializer>()}}"
                serialization-bindings { "System.Object" = json }
              }
              cluster.roles = [{{role}}]
              cluster.seed-nodes = []
              remote.dot-netty.tcp {
                hostname = "{{bound.Address}}"
                port = {{bound.Port}}
                public-hostname = "{{HostOf(advertised)}}"
                public-port = {{advertised.Port}}
                enable-ssl = {{(network.Key is null ? "off" : "on")}}
              }
            }
            """);
        var settings = Settings(network.AkkaConfigFile);
        config = config.WithFallback(settings.GetConfig($"islands.{role}")).WithFallback(settings)
            .WithFallback(ClusterSingleton.DefaultConfig());

        var setup = ActorSystemSetup.Create(BootstrapSetup.Create().WithConfig(config));
        if (network.Key is { Certificate: var certificate })
        {
            setup = setup.And(
                new DotNettySslSetup(
                    certificate,
                    suppressValidation: false,
                    requireMutualAuthentication: true,
                    CertificateValidation.PinnedCertificate(certificate.Thumbprint)));
        }

        try
        {
            return ActorSystem.Create(Name, setup);
        }
        catch (Exception error)
        {
            string whose = network.AkkaConfigFile is { } file ? $" with the settings in {file}" : "";
            throw new InputException($"cannot start a node on {bound}{whose}: {error.GetBaseException().Message}");
        }
    }

    public static Address AddressOf(IPEndPoint node, Network network) =>
        new(network.Key is null ? "akka.tcp" : "akka.ssl.tcp", Name, HostOf(node), node.Port);

    public static string NameOf(Address node) => $"{node.Host}:{node.Port}";

    public static string Protocol(ActorSystem system) => system.Settings.Config.GetString("islands.protocol");

    /// <summary>A reference that finds the coordinator singleton wherever it is.</summary>
    public static IActorRef CoordinatorProxy(ActorSystem system) =>
        system.ActorOf(
            ClusterSingletonProxy.Props(
                $"/user/{CoordinatorRole}",
                ClusterSingletonProxySettings.Create(system).WithRole(CoordinatorRole)),
            "coordinator-proxy");

    /// <summary>
    /// Ends a system, but waits only so long for it: an island may be in the middle of a step, or a peer may be gone.
    /// </summary>
    public static Task EndAsync(ActorSystem system, TimeSpan patience) => Task.WhenAny(system.Terminate(), Task.Delay(patience));

    private static string NameOf<T>() => $"{typeof(T).FullName}, {typeof(T).Assembly.GetName().Name}";

    private static string HostOf(IPEndPoint node) =>
        node.AddressFamily == AddressFamily.InterNetworkV6 ? $"[{node.Address}]" : node.Address.ToString();
}
