using System.Runtime.CompilerServices;
using Islands.Search.Annealing;
using Islands.Search.Pricing;

namespace Islands.Search.Editing;

/// <summary>
/// Estimates, without trying any word, how likely a piece of a pattern is to have no fill. A slot's excess is what its crossings
/// cost beyond its choices. One tight slot is harmless, since it can pick first, so excess is shared with the crossing slots a
/// few times over. What then stands out is a group of slots that have too few words between them.
/// </summary>
internal sealed class FillRisk(PaddedLayout padded, WordPrices prices, FixedLetters? letters)
{
    /// <summary>The slots this close to a change are counted, and those twice as close take part in the sharing.</summary>
    private const int Reach = 4;

    private const int Sharings = 4;
    private const float Shared = 0.14f;

    /// <summary>Risk grows exponentially with the excess up to where failure is certain, and only evenly from there.</summary>
    private const float Steepness = 3, Certain = 0.4f;

    private const float FewestChoices = -4;

    /// <summary>By the cell at which a run starts, across and then down: its number among the slots at hand.</summary>
    private readonly int[] numbers = new int[2 * padded.Size];
    private (int Across, int Down)[] crossings = [];
    private float[] excess = [], before = [];
    private bool[] isCounted = [];

    /// <summary>The risk around an area. About 50 of it come to one place that cannot be filled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Around(Area changed, Pattern pattern)
    {
        Area inner = changed.Grow(Reach), outer = changed.Grow(2 * Reach).Intersect(padded.Layout.Bounds);
        if (crossings.Length < outer.Size)
        {
            (crossings, isCounted) = (new (int, int)[outer.Size], new bool[2 * outer.Size]);
            (excess, before) = (new float[2 * outer.Size], new float[2 * outer.Size]);
        }

        int slots = 0, crossed = 0, stride = padded.Stride;
        for (int row = outer.Top; row < outer.Bottom; row++)
        {
            for (int column = outer.Left, cell = padded.CellAt(new(row, column)); column < outer.Right; column++, cell++)
            {
                if (!pattern.IsLetter(cell))
                    continue;
                var reach = pattern.Reaches[cell];
                bool isInner = inner.Contains(new(row, column));
                int across = -1, down = -1;
                if (reach.Left + reach.Right > 0 && letters?.IsReserved(cell, true) != true)
                {
                    ref int number = ref numbers[2 * (cell - reach.Left)];
                    if (reach.Left == 0 || column == outer.Left)
                        Enter(number = slots++, pattern, cell - reach.Left, reach.Left + reach.Right + 1, isAcross: true);
                    isCounted[across = number] |= isInner;
                }

                if (reach.Up + reach.Down > 0 && letters?.IsReserved(cell, false) != true)
                {
                    ref int number = ref numbers[2 * (cell - reach.Up * stride) + 1];
                    if (reach.Up == 0 || row == outer.Top)
                        Enter(number = slots++, pattern, cell - reach.Up * stride, reach.Up + reach.Down + 1, isAcross: false);
                    isCounted[down = number] |= isInner;
                }

                if (across >= 0 && down >= 0 && letters?.Has(cell) != true)
                    crossings[crossed++] = (across, down);
            }
        }

        for (int sharing = 0; sharing < Sharings; sharing++)
        {
            excess.AsSpan(0, slots).CopyTo(before);
            foreach (var (across, down) in crossings.AsSpan(0, crossed))
            {
                float flow = Shared * (before[across] - before[down]);
                excess[across] -= flow;
                excess[down] += flow;
            }
        }

        double risk = 0;
        for (int slot = 0; slot < slots; slot++)
        {
            if (isCounted[slot])
            {
                risk += MathF.Exp(
                    Steepness * Math.Min(excess[slot], Certain)) * (1 + Steepness * Math.Max(0, excess[slot] - Certain));
            }
        }

        return risk;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enter(int number, Pattern pattern, int start, int length, bool isAcross)
    {
        var (cost, step) = (0f, isAcross ? 1 : padded.Stride);
        for (int i = 0, cell = start; i < length; i++, cell += step)
            cost += letters?.Has(cell) == true ? 0 : prices.Crossings.ByPlaces[pattern.Reaches[cell].CrossingIndex];

        float choices = (float)prices.Choices[Math.Min(length, WordPrices.LongestPriced)];
        float own =
            Math.Max(FewestChoices, choices + (letters is null ? 0 : MathF.Log(letters.ShareAgreeing(start, step, length))));
        (excess[number], isCounted[number]) = (cost / 2 - own, false);
    }
}
