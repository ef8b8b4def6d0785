using Islands.Puzzles.Index;
using Islands.Search.Annealing;

namespace Islands.Search.Pricing;

/// <summary>What a word list adds to the penalties, so that the annealer makes masks which the list can fill.</summary>
/// <param name="Weight">The points for a factor of e in the number of fills.</param>
/// <param name="Crossings">What crossings cost, in such factors.</param>
/// <param name="Choices">By length, the logarithm of the number of words that a slot can count on.</param>
/// <param name="Scarcity">By length, the points for a word that later slots will miss.</param>
/// <param name="Shares">By length, the share of the slots that are expected to have it.</param>
internal sealed record WordPrices(double Weight, CrossingCosts Crossings, double[] Choices, double[] Scarcity, double[] Shares)
{
    /// <summary>Longer words are too rare on a page to need a price of their own.</summary>
    public const int LongestPriced = 24;

    /// <summary>
    /// In dead ends: enough to rule a length out. More would only heat the anneal, which scales with the penalties.
    /// </summary>
    private const double Prohibitive = 2.5;

    /// <summary>Each of two words bears half of their crossing.</summary>
    private double CrossingCost => Crossings.Typical / 2;

    public WordPrices Times(double factor) =>
        this with { Weight = factor * Weight, Scarcity = Array.ConvertAll(Scarcity, points => factor * points) };

    /// <summary>The rules with these prices in their penalties, some of which may then be negative.</summary>
    public Rules Apply(Rules rules)
    {
        double most = Prohibitive * PenaltyTables.ScaleOf(rules) * Rules.SingleClues.DeadEnd + 10 * Weight;
        double Price(int length)
        {
            int priced = Math.Min(length, LongestPriced);
            return length < 2 ? 0 : Math.Min(most, Weight * (CrossingCost * length - Choices[priced]) + Scarcity[priced]);
        }

        // Where each clue cell has one word, what all words share can go on the clue cells. On the words it would upset the
        // annealer's balance between runs that lack a clue and clues that lack a run.
        bool hasDoubles = rules.LargestDoubleShare > 0 && rules.ClueCells.Any(cell => cell.IsDouble);
        double shared = hasDoubles ? 0 : Math.Round(Shares.Index().Sum(share => share.Item * Price(share.Index)));
        return rules with
        {
            OnceEnclosed = Math.Round(rules.OnceEnclosed - Weight * CrossingCost, 2),
            PerClueCell = rules.PerClueCell + shared,
            WordLengths =
            [
                .. Enumerable.Range(0, Math.Max(rules.WordLengths.Length, LongestPriced + 1))
                    .Select(length => Math.Round(rules.WordPenalty(length) + Price(length) - shared, 2)),
            ],

            // The typical crossing is in the prices of letters, where the annealer's lookahead sees it.
            PerCrossing =
                Array.ConvertAll(Crossings.ByPlaces, cost => cost == 0 ? 0 : Math.Round(Weight * (cost - Crossings.Typical), 2)),
            PerFurtherLetter = Math.Round(rules.PerFurtherLetter + Weight * CrossingCost, 2),
        };
    }
}
