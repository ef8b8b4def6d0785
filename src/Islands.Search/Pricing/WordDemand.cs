using Islands.Puzzles.Index;

namespace Islands.Search.Pricing;

/// <summary>What a pattern asks of a word list, for each of its cells.</summary>
/// <param name="Slots">By length, with longer ones counted at <see cref="WordPrices.LongestPriced"/>.</param>
/// <param name="Crossings">What its crossings cost.</param>
internal sealed record WordDemand(double[] Slots, double Crossings)
{
    public static WordDemand None { get; } = new(new double[WordPrices.LongestPriced + 1], 0);

    public double AllSlots => Slots.Sum();

    /// <summary>Counts the runs that start in an area, and the crossings in it.</summary>
    public static WordDemand Of(Grid mask, Area area, CrossingCosts costs)
    {
        var (slots, crossings, cells) = (new double[WordPrices.LongestPriced + 1], 0.0, 0);
        foreach (var at in area.Positions().Where(at => mask[at] != Cell.CutOut))
        {
            foreach (var step in mask[at].IsLetter ? (ReadOnlySpan<Position>)[Position.Across, Position.Down] : [])
            {
                if (!mask[at - step].IsLetter && mask.LettersFrom(at, step) is >= 2 and var length)
                    slots[Math.Min(length, WordPrices.LongestPriced)]++;
            }

            crossings += mask[at].IsLetter ? costs.ByPlaces[CrossingTable.IndexAt(mask, at)] : 0;
            cells++;
        }

        return new WordDemand(Array.ConvertAll(slots, count => count / Math.Max(1, cells)), crossings / Math.Max(1.0, cells));
    }

    /// <summary>This demand, moved by a share of the way to another.</summary>
    public WordDemand Towards(WordDemand other, double share) =>
        new(
            [.. Slots.Zip(other.Slots, (from, to) => double.Lerp(from, to, share))],
            double.Lerp(Crossings, other.Crossings, share));
}
