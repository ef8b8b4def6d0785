using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Serialization;
using Akka.Actor;
using Akka.Configuration;
using Akka.Serialization;
using Hyperion;
using Islands.Puzzles.Index;
using Islands.Search.Work;

namespace Islands.Cluster.Hosting;

/// <summary>
/// The Hyperion serialiser, limited to the messages of Islands. Akka has a setting for such a limit but does not apply
/// it, so the type filter is passed in here.
/// </summary>
internal sealed class WireSerializer : HyperionSerializer
{
    /// <summary>All work of a job has the same rules, so their text is written once.</summary>
    private static readonly ConditionalWeakTable<Rules, RulesFile> FilesByRules = [];

    /// <summary>
    /// These are sent in another form. Hyperion copies a byte[] in one go, and grids and rules are validated as they
    /// are read back.
    /// </summary>
    private static readonly Surrogate[] Surrogates =
    [
        Surrogate.Create<Grid, GridCodes>(
            grid => new GridCodes(grid.Width, grid.Height, grid.Codes.ToArray()),
            sent => Grid.FromCodes(sent.Width, sent.Height, sent.Codes)!),
        Surrogate.Create<Rules, RulesFile>(
            rules => FilesByRules.GetValue(rules, _ => new RulesFile(RulesText.Format(rules))),
            sent => RulesText.Parse(sent.Text)),
        Surrogate.Create<CrossingCosts, CrossingBytes>(
            costs => new CrossingBytes(costs.Typical, MemoryMarshal.AsBytes(costs.ByPlaces.AsSpan()).ToArray()),
            sent => new CrossingCosts(sent.Typical, MemoryMarshal.Cast<byte, float>(sent.ByPlaces).ToArray())),
    ];

    /// <summary>
    /// Hyperion compiles code for each type that it meets, and the connection stands still meanwhile. A worker builds a
    /// new actor system whenever it joins, so all of them share this one. No message holds an actor's reference.
    /// </summary>
    private static readonly HyperionSerializer Shared = new(system: null, CreateSettings());

    /// <summary>Akka calls this constructor if it has settings for the serialiser. They are ignored.</summary>
    public WireSerializer(ExtendedActorSystem system, Config config)
        : this(system)
    {
    }

    public WireSerializer(ExtendedActorSystem system)
        : base(system, CreateSettings())
    {
    }

    public override byte[] ToBinary(object obj) => Shared.ToBinary(obj);

    public override object FromBinary(byte[] bytes, Type type)
    {
        try
        {
            // The type filter never sees numbers and strings, so the result needs a check of its own.
            return Shared.FromBinary(bytes, type) as IWireMessage
                ?? throw new SerializationException("This is not an Islands message.");
        }
        catch (Exception error) when (error is not SerializationException)
        {
            // Akka drops the message for this kind of exception, and the whole connection for any other.
            throw new SerializationException(error.Message, error);
        }
    }

    private static HyperionSerializerSettings CreateSettings() =>
        new(
            preserveObjectReferences: false,
            versionTolerance: false,
            knownTypesProvider: null,
            packageNameOverrides: [],
            surrogates: Surrogates,
            disallowUnsafeType: true,
            new MessageTypeFilter());

    private sealed record GridCodes(int Width, int Height, byte[] Codes);

    private sealed record CrossingBytes(float Typical, byte[] ByPlaces);

    private sealed record RulesFile(string Text);

    /// <summary>
    /// Allows the messages, and those types of Islands that a message can hold. They are found by reflection, so a new
    /// kind of work needs no entry here.
    /// </summary>
    private sealed class MessageTypeFilter : ITypeFilter
    {
        private static readonly HashSet<string> AllowedNames =
            [.. FindAllowedTypes().Select(type => $"{type.FullName}, {type.Assembly.GetName().Name}")];

        public bool IsAllowed(string typeName)
        {
            // The assembly's version may follow the names of the type and the assembly.
            var typeAndAssembly = typeName.Split(',', StringSplitOptions.TrimEntries).Take(2);
            return AllowedNames.Contains(string.Join(", ", typeAndAssembly));
        }

        /// <summary>
        /// Starts at the message interface. Each type that can stand where a visited type is declared is allowed, and
        /// the types of its fields are visited in turn.
        /// </summary>
        private static HashSet<Type> FindAllowedTypes()
        {
            Type[] candidates =
            [
                .. typeof(IWireMessage).Assembly.GetTypes(),
                .. typeof(WorkItem).Assembly.GetTypes(),
                .. typeof(Puzzles.WordList).Assembly.GetTypes(),
                .. typeof(Position).Assembly.GetTypes().Except(Surrogates.Select(surrogate => surrogate.From)),
            ];
            HashSet<Type> allowed = [typeof(TimeSpan), .. Surrogates.Select(surrogate => surrogate.To)];
            Stack<Type> toVisit = new([typeof(IWireMessage)]);
            while (toVisit.Count > 0)
            {
                var declaredType = toVisit.Pop();
                if (declaredType.IsArray && candidates.Contains(declaredType.GetElementType()))
                    allowed.Add(declaredType);
                declaredType = declaredType.GetElementType()
                    ?? Nullable.GetUnderlyingType(declaredType)
                    ?? declaredType;
                foreach (var type in candidates.Where(declaredType.IsAssignableFrom))
                {
                    bool isNew = allowed.Add(type);
                    if (!isNew)
                        continue;
                    foreach (var field in type.GetFields(BindingFlags.Instance | BindingFlags.NonPublic))
                        toVisit.Push(field.FieldType);
                }
            }

            return allowed;
        }
    }
}
