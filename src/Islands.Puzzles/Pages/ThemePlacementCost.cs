using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>
/// Judges places for theme words by what their letters leave the other slots. A slot's margin is the logarithm of its words, less
/// what its open crossings cost, and the strain on it grows steeply as that runs out.
/// </summary>
/// <param name="grid">Only its pins and reserved words count, since the others can be taken back.</param>
/// <param name="spacing">How far apart the theme words would be if they were spread evenly.</param>
internal sealed class ThemePlacementCost(SlotGrid grid, double spacing)
{
    private const double Steepness = 0.8, Slope = 0.3, LeastMargin = -3;

    /// <summary>The strain of a slot with one word, beyond its margin, and that of two theme words in one place.</summary>
    private const double Scarcity = 2, CrowdingStrain = 3;

    /// <summary>The strain on a slot with so many words, whose open crossings cost this much.</summary>
    public static double Strain(double words, double cost)
    {
        double margin = words == 0 ? LeastMargin - 1 : Math.Max(LeastMargin, Math.Log(words) - cost);
        return Math.Exp(-Steepness * margin) - Slope * margin + Scarcity / (words + 0.3);
    }

    /// <summary>The strain that a theme word would add in a slot. Null if fixed letters are in its way.</summary>
    public double? Of(Slot slot, int word)
    {
        if (slot.IsReserved)
            return null;
        double added = -StrainOn(slot);
        for (int i = 0; i < slot.Length; i++)
        {
            int letter = slot.Words.Letter(word, i);
            if (FixedLetter(slot, i) is { } other && other != letter)
                return null;
            if (grid.Crossing(slot, i) is { IsReserved: false } crossing)
                added += StrainOn(crossing, (slot[i], letter)) - StrainOn(crossing);
        }

        return added;
    }

    /// <summary>What it counts against a place, in units of strain, that reserved words are close to it.</summary>
    public double Crowding(Area place) => grid.Reserved.Sum(other =>
    {
        double down = other.Area.Top + other.Area.Height / 2.0 - place.Top - place.Height / 2.0;
        double across = other.Area.Left + other.Area.Width / 2.0 - place.Left - place.Width / 2.0;
        return CrowdingStrain * Math.Exp(-2 * (down * down + across * across) / (spacing * spacing));
    });

    /// <summary>The strain on the slots in and beside an area.</summary>
    public double Around(Area area) => grid.SlotsIn(area.Grow(1)).Sum(slot => slot.IsReserved ? 0 : StrainOn(slot));

    private int? FixedLetter(Slot slot, int position) =>
        grid.Crossing(slot, position) is { IsReserved: true } || (grid.Pins.Count > 0 && grid.Pins.ContainsKey(slot[position]))
            ? grid.LetterAt(slot[position])
            : null;

    private double StrainOn(Slot slot, (Position At, int Letter)? supposed = null)
    {
        Span<int?> pattern = stackalloc int?[slot.Length];
        double cost = 0;
        for (int i = 0; i < slot.Length; i++)
        {
            pattern[i] = supposed is var (at, letter) && at == slot[i] ? letter : FixedLetter(slot, i);
            cost += pattern[i] is null && grid.Crossing(slot, i) is not null ? grid.Lexicon.Crossings.Typical / 2 : 0;
        }

        return Strain(slot.Words.CountAgreeing(pattern, grid.Choice.AllowedWords), cost);
    }
}
