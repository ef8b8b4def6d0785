using Islands.Search.Annealing;
using Islands.Search.Editing;

namespace Islands.Search.Planning;

/// <summary>Parts what an island has done to a region into changes that can stand alone.</summary>
internal static class Patches
{
    private const int Reach = 2;

    /// <summary>The changed cells of the context, in groups that lie close together or in one word.</summary>
    public static List<List<Position>> Of(FilledRegion from, Grid mask, byte[] letters)
    {
        var start = from.Region.Start;
        bool[] isLeft = [.. mask.Codes.ToArray().Index()
            .Select(cell => cell.Item != start.Codes[cell.Index] || letters[cell.Index] != from.Letters[cell.Index])];
        List<List<Position>> patches = [];
        void Take(Position at)
        {
            if (!mask.Bounds.Contains(at) || !isLeft[mask.IndexOf(at)])
                return;
            isLeft[mask.IndexOf(at)] = false;
            patches[^1].Add(at);
        }

        for (int first = 0; (first = Array.IndexOf(isLeft, true, first)) >= 0;)
        {
            patches.Add([]);
            Take(new Position(first / mask.Width, first % mask.Width));
            for (int i = 0; i < patches[^1].Count; i++)
            {
                var at = patches[^1][i];
                foreach (var near in mask[at] != start[at] ? new Area(at.Row, at.Column, 1, 1).Grow(Reach).Positions() : [])
                    Take(near);
                foreach (var step in Position.Sides)
                {
                    var next = at + step;
                    for (; mask[next].IsLetter || start[next].IsLetter; next += step)
                        Take(next);
                    Take(next);
                }
            }
        }

        return patches;
    }
}
