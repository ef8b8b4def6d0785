using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Islands.Puzzles.Index;

namespace Islands.Puzzles.Solver;

/// <summary>
/// Tracks where the members of each of the <see cref="Families"/> stand on a page, so that related words can be kept
/// apart. With a repeat distance, a relative may stand wherever the same answer may.
/// </summary>
internal sealed class Relatives(Lexicon lexicon, int? repeatDistance)
{
    /// <summary>Words with the same stem must be more than this many cells apart.</summary>
    private const int StemReach = 30;

    /// <summary>Words with the same only clue must be more than this many cells apart.</summary>
    private const int ClueReach = 60;

    /// <summary>The places of each family's members. The entry for <see cref="Families.None"/> stays null.</summary>
    private readonly List<Area>?[] placesByFamily = new List<Area>?[lexicon.Families + 1];

    /// <summary>Slots that are more than this many cells from an area do not affect it.</summary>
    public int Reach => ReachOf(lexicon.Families); // The last family has the longest reach.

    public void Add(Slot slot, int word) => Add(slot.Area, slot.Words, word);

    public void Add(Area place, WordsOfLength words, int word)
    {
        foreach (int family in words.FamiliesOf(word))
            Add(new Member(place, family));
    }

    public void Remove(Slot slot, int word)
    {
        foreach (int family in slot.Words.FamiliesOf(word))
            placesByFamily[family]?.Remove(slot.Area);
    }

    /// <summary>The number of other slots nearby that hold a relative of this word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int CountNear(Slot slot, int word)
    {
        int count = 0;
        foreach (int family in slot.Words.FamiliesOf(word))
        {
            foreach (var place in CollectionsMarshal.AsSpan(placesByFamily[family]))
            {
                if (AreClose(place, slot.Area, family))
                    count++;
            }
        }

        return count;
    }

    /// <summary>The places nearby that hold a word with the same stem as this one.</summary>
    public IEnumerable<Area> SharingStem(Slot slot, int word)
    {
        int family = slot.Words.FamiliesOf(word)[WordsOfLength.StemFamilyIndex];
        var places = placesByFamily[family] ?? [];
        return places.Where(place => AreClose(place, slot.Area, family));
    }

    /// <summary>Whether two words are related, and these slots too close together for them.</summary>
    public bool Clash(Slot one, int word, Slot other, int otherWord)
    {
        var families = one.Words.FamiliesOf(word);
        var otherFamilies = other.Words.FamiliesOf(otherWord);
        for (int kind = 0; kind < WordsOfLength.FamiliesPerWord; kind++)
        {
            int family = families[kind];
            if (family != Families.None && family == otherFamilies[kind] && AreClose(one.Area, other.Area, family))
                return true;
        }

        return false;
    }

    /// <summary>
    /// The family members in these slots that affect an area, placed relative to its corner, for <see cref="Import"/>.
    /// </summary>
    public byte[] Export(IEnumerable<Slot> slots, Area area)
    {
        List<Member> members = [];
        foreach (var slot in slots)
        {
            if (slot.Word is not { } word)
                continue;
            foreach (int family in slot.Words.FamiliesOf(word))
            {
                if (family != Families.None && IsWithinReach(area, slot.Area, family))
                    members.Add(new Member(slot.Area.SeenFrom(area.Corner), family));
            }
        }

        return MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(members)).ToArray();
    }

    public void Import(byte[] exported)
    {
        foreach (var member in MemoryMarshal.Cast<byte, Member>(exported))
            Add(member);
    }

    private void Add(Member member)
    {
        if (member.Family == Families.None)
            return;

        ref var places = ref placesByFamily[member.Family];
        places ??= [];
        if (!places.Contains(member.Place))
            places.Add(member.Place);
    }

    private int ReachOf(int family)
    {
        bool isByClue = family > lexicon.StemFamilies;
        int reach = isByClue ? ClueReach : StemReach;
        return repeatDistance is { } distance ? Math.Min(reach, distance - 1) : reach;
    }

    /// <summary>Whether two different places are too close for members of this family.</summary>
    private bool AreClose(Area one, Area other, int family) => one != other && IsWithinReach(one, other, family);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsWithinReach(Area one, Area other, int family) => one.Grow(ReachOf(family)).Intersect(other).Size > 0;

    /// <summary>A word of a family, known only by the cells that it stands in.</summary>
    private readonly record struct Member(Area Place, int Family);
}
