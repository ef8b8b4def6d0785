using System.Reflection;
using System.Runtime.Serialization;
using Akka.Actor;
using Akka.Configuration;
using Akka.Serialization;
using Hyperion;
using Islands.Search.Work;

namespace Islands.Cluster.Hosting;

/// <summary>
/// Hyperion, limited to our messages. Akka's own setting for that is not applied, so the filter is passed in here.
/// </summary>
internal sealed class WireSerializer : HyperionSerializer
{
    /// <summary>Hyperion copies a byte[] in one go, and these two are checked as they are read back.</summary>
    private static readonly Surrogate[] Surrogates =
    [
        Surrogate.Create<Grid, GridCodes>(
            grid => new GridCodes(grid.Width, grid.Height, grid.Codes.ToArray()),
            sent => Grid.FromCodes(sent.Width, sent.Height, sent.Codes)!),
        Surrogate.Create<Rules, RulesFile>(rules => new RulesFile(RulesText.Format(rules)), sent => RulesText.Parse(sent.Text)),
    ];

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
                surrogates: Surrogates,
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

    private sealed record GridCodes(int Width, int Height, byte[] Codes);

    private sealed record RulesFile(string Text);

    /// <summary>Lets through the messages and those of our types that they can hold, so new work needs no entry here.</summary>
    private sealed class MessagesOnly : ITypeFilter
    {
        private static readonly Type[] Ours =
            [.. typeof(IWireMessage).Assembly.GetTypes(), .. typeof(WorkItem).Assembly.GetTypes(),
                .. typeof(Puzzles.WordList).Assembly.GetTypes()];
        private static readonly HashSet<string> Names =
            [.. Reachable().Select(type => $"{type.FullName}, {type.Assembly.GetName().Name}")];

        /// <summary>The name comes with or without the assembly's version.</summary>
        public bool IsAllowed(string typeName) =>
            Names.Contains(string.Join(", ", typeName.Split(',', StringSplitOptions.TrimEntries).Take(2)));

        private static HashSet<Type> Reachable()
        {
            HashSet<Type> found = [typeof(TimeSpan), typeof(Area), .. Surrogates.Select(surrogate => surrogate.To)];
            for (Stack<Type> open = new([typeof(IWireMessage)]); open.TryPop(out var held);)
            {
                foreach (var type in Ours.Where(held.IsAssignableFrom).Where(found.Add))
                {
                    foreach (var field in type.GetFields(BindingFlags.Instance | BindingFlags.NonPublic))
                        open.Push(field.FieldType);
                }
            }

            return found;
        }
    }
}
