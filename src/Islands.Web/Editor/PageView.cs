using System.Runtime.CompilerServices;
using Islands.Puzzles;
using Islands.Rendering;

namespace Islands.Web.Editor;

/// <summary>A page as the browser gets it. Its clues come with its tiles, or one at a time.</summary>
internal static class PageView
{
    /// <summary>
    /// In cells. Smaller tiles redraw sooner after an edit, but each repeats the shapes of its letters.
    /// </summary>
    private const int TileSide = 14;

    public static object Of(Puzzle puzzle, int number, Sheet sheet)
    {
        var tiles = new PageTiles(puzzle, sheet);
        var stamps = new Stamps(puzzle);
        return new
        {
            Number = number,
            puzzle.Mask.Width,
            puzzle.Mask.Height,
            Extent = Plain(tiles.Extent),
            Codes = puzzle.Mask.Codes.ToArray(),
            Letters = string.Concat(puzzle.Rows()),
            Tiles = tiles.Areas(TileSide).Select(area => new { Area = Plain(area), Stamp = $"{stamps.Of(area)}" }),
            Locked = puzzle.Entries.Where(entry => entry.IsLocked).Select(WordRef.Of),
            Title = puzzle.Title ?? "",
            SolutionWord = puzzle.Solution?.Text ?? "",
            puzzle.Banned,
            Pictures = puzzle.Pictures.Select(picture => picture.Cell),
        };
    }

    private static object Plain(Area area) => new { area.Top, area.Left, area.Height, area.Width };

    /// <summary>Hashes of what an area shows, so that the browser fetches only the tiles that have changed.</summary>
    private sealed class Stamps
    {
        private readonly Grid mask;
        private readonly int[] byCell;
        private readonly int ofWholePage;

        public Stamps(Puzzle puzzle)
        {
            mask = puzzle.Mask;
            byCell = new int[mask.Bounds.Size];
            foreach (var entry in puzzle.Entries)
            {
                byCell[mask.IndexOf(entry.Word.Clue)] += HashCode.Combine(entry.Word.Arrow.Digit, entry.Clue);
                for (int i = 0; i < entry.Word.Length; i++)
                    byCell[mask.IndexOf(entry.Word[i])] += HashCode.Combine(entry.Answer[i], entry.Enumeration, i);
            }

            foreach (var (i, at) in (puzzle.Solution?.Cells ?? []).Index())
                byCell[mask.IndexOf(at)] += HashCode.Combine(i);

            // A picture is cropped to its cut-out, so a change to that shows in all of its cells.
            var whole = new HashCode();
            whole.Add((puzzle.Title, puzzle.Author, puzzle.Copyright, puzzle.Language, puzzle.Solution?.Text));
            whole.Add(mask.Count(Cell.CutOut));
            foreach (var picture in puzzle.Pictures)
                whole.Add((picture.Cell, RuntimeHelpers.GetHashCode(picture.File)));
            ofWholePage = whole.ToHashCode();
        }

        /// <summary>The arrows in an area depend on the clue cells beside it.</summary>
        public int Of(Area area)
        {
            var hash = new HashCode();
            hash.Add(ofWholePage);
            foreach (var at in area.Grow(1).Intersect(mask.Bounds).Positions())
                hash.Add(byCell[mask.IndexOf(at)]);
            return hash.ToHashCode();
        }
    }
}
