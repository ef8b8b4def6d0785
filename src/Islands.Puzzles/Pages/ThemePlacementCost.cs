using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>
/// Judges places for theme words by how hard their letters make the other slots to fill. A slot's margin is the
/// logarithm of its matching words, less what its open crossings cost. Its difficulty grows steeply as that runs out.
/// </summary>
/// <param name="grid">Only its pins and fixed words count, since the others can be taken back.</param>
/// <param name="spacing">How far apart the theme words would be if they were spread evenly.</param>
/// <param name="allowedWords">The words that the other slots may take.</param>
internal sealed class ThemePlacementCost(SlotGrid grid, double spacing, AllowedWords allowedWords)
{
    /// <summary>Difficulty grows by a factor of e to this power for each unit of margin that a slot loses.</summary>
    private const double Steepness = 0.8;

    /// <summary>It also grows linearly by this, so that losses count in a slot that has margin to spare.</summary>
    private const double Slope = 0.3;

    /// <summary>A lower margin counts as this one, so that one hopeless slot does not drown out all others.</summary>
    private const double LeastMargin = -3;

    /// <summary>About the extra difficulty of a slot with one word. It falls with the number of words.</summary>
    private const double ScarcityDifficulty = 2;

    /// <summary>Is added to the number of words, to keep that extra finite for a slot with none.</summary>
    private const double ScarcityOffset = 0.3;

    /// <summary>The cost of two theme words in one place, in units of difficulty.</summary>
    private const double CrowdingDifficulty = 3;

    /// <summary>The difficulty of a slot with this many matching words and this cost of open crossings.</summary>
    public static double Difficulty(double words, double crossingCost)
    {
        double margin = words == 0 ? LeastMargin - 1 : Math.Max(LeastMargin, Math.Log(words) - crossingCost);
        return Math.Exp(-Steepness * margin) - Slope * margin + ScarcityDifficulty / (words + ScarcityOffset);
    }

    /// <summary>The difficulty that a theme word would add in a slot. Null if fixed letters are in its way.</summary>
    public double? Of(Slot slot, int word)
    {
        if (slot.IsFixed)
            return null;

        double added = -DifficultyOf(slot);
        for (int i = 0; i < slot.Length; i++)
        {
            int letter = slot.Words.Letter(word, i);
            if (FixedLetter(slot, i) is { } other && other != letter)
                return null;
            if (grid.Crossing(slot, i) is { IsFixed: false } crossing)
                added += DifficultyOf(crossing, supposedAt: slot[i], letter) - DifficultyOf(crossing);
        }

        return added;
    }

    /// <summary>What counts against a place, in units of difficulty, because reserved words are close to it.</summary>
    public double Crowding(Area place) => grid.Reserved.Sum(other =>
    {
        double down = other.Area.Top + other.Area.Height / 2.0 - place.Top - place.Height / 2.0;
        double across = other.Area.Left + other.Area.Width / 2.0 - place.Left - place.Width / 2.0;
        return CrowdingDifficulty * Math.Exp(-2 * (down * down + across * across) / (spacing * spacing));
    });

    /// <summary>The difficulty of the slots in and beside an area.</summary>
    public double Around(Area area) => grid.SlotsIn(area.Grow(1)).Sum(slot => slot.IsFixed ? 0 : DifficultyOf(slot));

    private int? FixedLetter(Slot slot, int position)
    {
        bool isPinned = grid.Pins.Count > 0 && grid.Pins.ContainsKey(slot[position]);
        return isPinned || grid.Crossing(slot, position) is { IsFixed: true } ? grid.LetterAt(slot[position]) : null;
    }

    /// <summary>With its fixed letters, and a supposed one if that is given.</summary>
    private double DifficultyOf(Slot slot, Position? supposedAt = null, int supposedLetter = 0)
    {
        Span<int?> pattern = stackalloc int?[slot.Length];
        double crossingCost = 0;
        for (int i = 0; i < slot.Length; i++)
        {
            pattern[i] = slot[i] == supposedAt ? supposedLetter : FixedLetter(slot, i);

            // Each of two words bears half of their crossing.
            if (pattern[i] is null && grid.Crossing(slot, i) is not null)
                crossingCost += grid.Lexicon.Crossings.Typical / 2;
        }

        return Difficulty(slot.Words.EstimateMatches(pattern, allowedWords), crossingCost);
    }
}
