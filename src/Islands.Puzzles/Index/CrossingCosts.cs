namespace Islands.Puzzles.Index;

/// <summary>
/// The logarithm of how many pairs of words a crossing rules out. That depends on where it lies in each of them: in English, two
/// last letters agree more than twice as often as a first and a second.
/// </summary>
/// <param name="Typical">The cost where the places are not known.</param>
/// <param name="ByPlaces">A <see cref="CrossingTable"/>.</param>
internal sealed record CrossingCosts(float Typical, float[] ByPlaces)
{
    private const int LongestCounted = 16;

    /// <summary>
    /// A place's letters are blended with so many typical ones, so that a handful of words gives no wild figures.
    /// </summary>
    private const float Blend = 5;

    public static CrossingCosts Of(Lexicon lexicon)
    {
        // Letters count as they come in the lengths that pages are made of.
        float[] typical = new float[lexicon.Letters.Length];
        float[][] places = [.. Enumerable.Range(0, CrossingTable.Places).Select(_ => new float[typical.Length])];
        for (int length = 2; length <= Math.Min(lexicon.LongestWord, LongestCounted); length++)
        {
            float count = Math.Min(lexicon[length].Count, 1000), usage = MathF.Exp(-Math.Abs(length - 5.5f));
            for (int i = 0; i < length; i++)
            {
                for (int letter = 0; letter < typical.Length; letter++)
                {
                    float having = count * lexicon[length].Shares(i)[letter];
                    typical[letter] += usage * having;
                    places[CrossingTable.Place(i, length - 1 - i)][letter] += (length > 6 ? usage : 1) * having;
                }
            }
        }

        typical = Shares(typical);
        places = Array.ConvertAll(places, counts => Shares([.. counts.Zip(typical, (own, usual) => own + Blend * usual)]));
        float[] costs = new float[CrossingTable.Places * CrossingTable.Places];
        for (int one = 1; one < places.Length; one++)
        {
            for (int other = 1; other < places.Length; other++)
                costs[CrossingTable.Index(one, other)] = Cost(places[one], places[other]);
        }

        return new CrossingCosts(Cost(typical, typical), costs);
    }

    private static float[] Shares(float[] counts) =>
        counts.Sum() is > 0 and var all ? Array.ConvertAll(counts, count => count / all) : counts;

    private static float Cost(float[] one, float[] other)
    {
        float agreeing = 0;
        for (int letter = 0; letter < one.Length; letter++)
            agreeing += one[letter] * other[letter];
        return -MathF.Log(Math.Clamp(agreeing, 1e-4f, 0.999f));
    }
}
