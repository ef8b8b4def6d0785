using Akka.Actor;

namespace Islands.Cluster.Coordination;

/// <summary>
/// Gives each worker's connection the name under which the job knows its node. A worker has a new address whenever it
/// joins, and keeps its name. Workers that are there at once under one name are told apart by a number.
/// </summary>
internal sealed class NodeNames
{
    private readonly Dictionary<string, Holder> holders = [];
    private readonly Dictionary<Address, string> namesByAddress = [];

    public string? NameOf(Address address) => namesByAddress.GetValueOrDefault(address);

    /// <summary>Names a new connection. Any connection that had the name before loses it.</summary>
    public string Claim(Address address, Guid worker, string wanted)
    {
        string name = holders.FirstOrDefault(pair => pair.Value.Worker == worker).Key ?? FirstFree(wanted);
        if (holders.TryGetValue(name, out var former))
            namesByAddress.Remove(former.Address);
        holders[name] = new Holder(address, worker);
        namesByAddress[address] = name;
        return name;
    }

    /// <summary>Frees a connection's name, and returns it if it had one.</summary>
    public string? Release(Address address) => namesByAddress.Remove(address, out string? name) ? name : null;

    private string FirstFree(string wanted)
    {
        string name = wanted;
        for (int number = 2; IsTaken(name); number++)
            name = $"{wanted} ({number})";
        return name;
    }

    private bool IsTaken(string name) =>
        name == Roster.LocalNode
        || (holders.TryGetValue(name, out var holder) && namesByAddress.ContainsKey(holder.Address));

    /// <summary>The connection and the worker's process that last had a name.</summary>
    private sealed record Holder(Address Address, Guid Worker);
}
