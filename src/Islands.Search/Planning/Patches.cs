using Islands.Search.Editing;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>Divides what an island has done to a region with words into changes that can stand alone.</summary>
internal sealed class Patches
{
    /// <summary>Changes up to this many rows and columns from a change of mask go with it.</summary>
    private const int MaskReach = 2;

    private readonly Grid before;
    private readonly Grid after;

    /// <summary>By cell: whether it has changed and is in no patch yet.</summary>
    private readonly bool[] isLeft;

    private Patches(FilledRegion from, FilledResult result)
    {
        before = from.Region.Start;
        after = result.Mask;
        isLeft = new bool[after.Bounds.Size];
        for (int cell = 0; cell < isLeft.Length; cell++)
            isLeft[cell] = after.Codes[cell] != before.Codes[cell] || result.Letters[cell] != from.Letters[cell];
    }

    /// <summary>The changed cells of the context, in groups that lie close together or in one word.</summary>
    public static List<List<Position>> Of(FilledRegion from, FilledResult result)
    {
        var finder = new Patches(from, result);
        int width = result.Mask.Width;
        List<List<Position>> patches = [];
        for (int cell = 0; cell < finder.isLeft.Length; cell++)
        {
            if (finder.isLeft[cell])
                patches.Add(finder.GrowPatch(new Position(cell / width, cell % width)));
        }

        return patches;
    }

    private List<Position> GrowPatch(Position first)
    {
        List<Position> patch = [];
        Take(first, patch);
        for (int i = 0; i < patch.Count; i++)
        {
            var at = patch[i];
            if (after[at] != before[at])
            {
                foreach (var near in new Area(at.Row, at.Column, 1, 1).Grow(MaskReach).Positions())
                    Take(near, patch);
            }

            foreach (var step in Position.Sides)
                TakeRun(at + step, step, patch);
        }

        return patch;
    }

    /// <summary>Along cells that are or were letters, and the cell that ends them.</summary>
    private void TakeRun(Position at, Position step, List<Position> patch)
    {
        while (after[at].IsLetter || before[at].IsLetter)
        {
            Take(at, patch);
            at += step;
        }

        Take(at, patch);
    }

    private void Take(Position at, List<Position> patch)
    {
        if (!after.Bounds.Contains(at) || !isLeft[after.IndexOf(at)])
            return;

        isLeft[after.IndexOf(at)] = false;
        patch.Add(at);
    }
}
