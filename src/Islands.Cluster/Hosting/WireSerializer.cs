using System.Runtime.Serialization;
using Akka.Actor;
using Akka.Configuration;
using Akka.Serialization;
using Hyperion;

namespace Islands.Cluster.Hosting;

/// <summary>
/// Hyperion, limited to our messages. Akka's own setting for that is not applied, so the filter is passed in here.
/// </summary>
internal sealed class WireSerializer : HyperionSerializer
{
    public WireSerializer(ExtendedActorSystem system, Config config)
        : this(system)
    {
    }

    public WireSerializer(ExtendedActorSystem system)
        : base(
            system,
            new HyperionSerializerSettings(
                preserveObjectReferences: false,
                versionTolerance: false,
                knownTypesProvider: null,
                packageNameOverrides: [],
                surrogates: [],
                disallowUnsafeType: true,
                new MessagesOnly()))
    { }

    public override object FromBinary(byte[] bytes, Type type)
    {
        try
        {
            // The filter never sees numbers and strings.
            return base.FromBinary(bytes, type) as IWireMessage
                ?? throw new SerializationException("This is not an Islands message.");
        }
        catch (Exception error) when (error is not SerializationException)
        {
            // Akka drops the message for this kind of exception, and the whole connection for any other.
            throw new SerializationException(error.Message, error);
        }
    }

    private sealed class MessagesOnly : ITypeFilter
    {
        private static readonly HashSet<string> Names =
        [
            .. typeof(IWireMessage)
                .Assembly.GetTypes()
                .Where(type => type.IsClass && type.IsAssignableTo(typeof(IWireMessage)))
                .Select(type => $"{type.FullName}, {type.Assembly.GetName().Name}"),
        ];

        /// <summary>The name comes with or without the assembly's version.</summary>
        public bool IsAllowed(string typeName) =>
            Names.Contains(string.Join(", ", typeName.Split(',', StringSplitOptions.TrimEntries).Take(2)));
    }
}
