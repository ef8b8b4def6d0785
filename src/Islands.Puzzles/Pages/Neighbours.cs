using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>Draws small groups of crossing words, to be taken back and filled again.</summary>
internal static class Neighbours
{
    /// <summary>Among fixed words, a group may never reach its size. It gets this many draws for each member.</summary>
    private const int DrawsPerNeighbour = 10;

    /// <summary>The slot and up to <paramref name="count"/> others that hang together with it.</summary>
    public static List<Slot> Draw(FilledPage page, Slot slot, int count, SolveOptions options)
    {
        var movable = options.Movable ?? page.Slots.Bounds;
        var random = page.Random;
        List<Slot> group = [slot];
        for (int draws = 0; group.Count <= count && draws < DrawsPerNeighbour * count; draws++)
        {
            // The smaller of two draws favours the early members, which are nearer to the slot.
            var member = group[Math.Min(random.Next(group.Count), random.Next(group.Count))];
            var other = page.Slots.Crossing(member, random.Next(member.Length));
            if (other is { IsFixed: false } && !group.Contains(other) && other.Area.Intersect(movable).Size > 0)
                group.Add(other);
        }

        return group;
    }
}
