using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Islands.Puzzles.Index;

namespace Islands.Puzzles.Solver;

/// <summary>Where the members of each of the <see cref="Families"/> stand on a page.</summary>
internal sealed class Relatives(Lexicon lexicon, int? repeatDistance)
{
    /// <summary>A stem, and a clue, may recur from more than so many cells away, or from where an answer may.</summary>
    private const int StemReach = 30, ClueReach = 60;

    private readonly List<Area>?[] places = new List<Area>?[lexicon.Families + 1];

    /// <summary>The slots further from an area than this do not bear on it.</summary>
    public int Reach => ReachOf(lexicon.Families);

    public void Add(Slot slot, int word)
    {
        foreach (int family in slot.Words.FamiliesOf(word))
            Add(new Member(slot.Area, family));
    }

    public void Remove(Slot slot, int word)
    {
        foreach (int family in slot.Words.FamiliesOf(word))
            places[family]?.Remove(slot.Area);
    }

    /// <summary>The number of other slots nearby that hold a relative of this word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Near(Slot slot, int word)
    {
        int count = 0;
        foreach (int family in slot.Words.FamiliesOf(word))
        {
            foreach (var place in CollectionsMarshal.AsSpan(places[family]))
                count += AreClose(place, slot.Area, family) ? 1 : 0;
        }

        return count;
    }

    public IEnumerable<Area> SharingStem(Slot slot, int word) =>
        slot.Words.FamiliesOf(word)[0] is var family
            ? (places[family] ?? []).Where(place => AreClose(place, slot.Area, family))
            : [];

    public bool Clash(Slot one, int word, Slot other, int otherWord)
    {
        ReadOnlySpan<int> own = one.Words.FamiliesOf(word), theirs = other.Words.FamiliesOf(otherWord);
        return (own[0] != 0 && own[0] == theirs[0] && AreClose(one.Area, other.Area, own[0]))
            || (own[1] != 0 && own[1] == theirs[1] && AreClose(one.Area, other.Area, own[1]));
    }

    /// <summary>What these slots hold that bears on an area, as seen from its corner, for <see cref="Import"/>.</summary>
    public byte[] Export(IEnumerable<Slot> slots, Area area)
    {
        List<Member> members = [];
        foreach (var slot in slots)
        {
            foreach (int family in slot.Word is { } word ? slot.Words.FamiliesOf(word) : [])
            {
                if (family != 0 && area.Grow(ReachOf(family)).Intersect(slot.Area).Size > 0)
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
        if (member.Family != 0 && (places[member.Family] ??= []) is var known && !known.Contains(member.Place))
            known.Add(member.Place);
    }

    private int ReachOf(int family) =>
        Math.Min(family > lexicon.StemFamilies ? ClueReach : StemReach, repeatDistance - 1 ?? int.MaxValue);

    private bool AreClose(Area one, Area other, int family) =>
        one != other && one.Grow(ReachOf(family)).Intersect(other).Size > 0;

    private readonly record struct Member(Area Place, int Family);
}
