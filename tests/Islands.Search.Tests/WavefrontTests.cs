using Islands.Search.Editing;
using Islands.Search.Planning;

namespace Islands.Search.Tests;

public class WavefrontTests
{
    [Fact]
    public void Every_tile_gets_its_turn_and_none_is_ever_left_between_filled_ones()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++)
        {
            var front = new Wavefront(random.Next(1, 10), random.Next(1, 10), StartsInMiddle: trial % 4 != 0);
            HashSet<Position> filled = [];
            List<Position> due = [front.Origin];
            while (due.Count > 0)
            {
                var tile = due[random.Next(due.Count)];
                due.Remove(tile);
                Assert.False(filled.Contains(tile - Position.Across) && filled.Contains(tile + Position.Across));
                Assert.False(filled.Contains(tile - Position.Down) && filled.Contains(tile + Position.Down));
                Assert.True(filled.Add(tile));
                due.AddRange(front.Awaiting(tile).Where(next => front.AwaitedBy(next).TrueForAll(filled.Contains)));
            }

            Assert.Equal(front.Rows * front.Columns, filled.Count);
        }
    }

    [Fact]
    public void A_tile_is_filled_from_the_corner_that_faces_the_words()
    {
        var tile = new Area(10, 20, 8, 14);
        var windows = new FillDirection(IsUpwards: true, IsLeftwards: true).WindowsOf(tile).ToList();
        Assert.Equal(new Area(12, 28, 6, 6), windows[0]);
        Assert.Equal(new Area(10, 20, 2, 2), windows[^1]);
        Assert.Equal(tile.Size, windows.Sum(window => window.Size));
    }
}
