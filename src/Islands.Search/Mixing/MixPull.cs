using Islands.Masks.Scoring;

namespace Islands.Search.Mixing;

/// <summary>
/// What holds a page to a mix, as an augmented Lagrangian. Each share has a gap: the words, letters or cells too many. A price on
/// each gap offsets what the penalties favour, and a strain that grows with its square keeps the page from tipping into
/// wallpaper.
/// </summary>
/// <param name="Shares">Laid out like a <see cref="Census"/>, with <see cref="Any"/> where the mix says nothing.</param>
/// <param name="Prices">The points for each unit of each gap, in the same layout.</param>
/// <param name="Stiffness">The points for a gap in word lengths, squared and over the number of words.</param>
internal sealed record MixPull(double[] Shares, double[] Prices, double Stiffness)
{
    /// <summary>The place of all the lengths that the mix leaves out.</summary>
    private const int Rest = 0;

    private const double Any = -1;

    private const double CellsPerWord = 3.3;

    /// <summary>On a smaller page the strain would be so steep that no single move could be made.</summary>
    private const double FewestWords = 100;

    /// <summary>With this, a length that is 2% of the words off costs 100 points for each further word.</summary>
    private const double UsualStiffness = 2500;

    private const double CrossedWeight = 0.6, DoublesWeight = 0.3;

    /// <summary>
    /// Word lengths and crossed letters leave little room for the share of double cells, and less on a large page than on a small
    /// one. Its price is kept low, so that it is the one to give way.
    /// </summary>
    private const double DearestWord = 1500, DearestLetter = 400, DearestDouble = 150;

    public static MixPull Of(Mix mix, double scale)
    {
        double[] shares = [.. Enumerable.Repeat(Any, Census.Size)];
        double stated = mix.WordLengths.Values.Sum();
        foreach (var (length, share) in mix.WordLengths)
            shares[length] = share / Math.Max(1, stated);
        shares[Rest] = mix.WordLengths.IsEmpty ? Any : Math.Max(0, 1 - stated);
        (shares[Census.Uncrossed], shares[Census.Doubles]) = (1 - mix.Crossed ?? Any, mix.Doubles ?? Any);
        return new MixPull(shares, new double[Census.Size], UsualStiffness * scale);
    }

    /// <summary>The prices after a share of the step that would close the gaps of a page made under this pull.</summary>
    public MixPull After(int[] census, double share, double scale)
    {
        double[] gaps = Gaps(census);
        double Dearest(int place) =>
            scale * (place == Census.Doubles ? DearestDouble : place == Census.Uncrossed ? DearestLetter : DearestWord);
        double Step(int place) => share * 2 * Weight(place) * Steepness(census) * gaps[place];
        return this with { Prices = [.. Prices.Select((old, i) => Math.Clamp(old + Step(i), -Dearest(i), Dearest(i)))] };
    }

    /// <summary>
    /// The rules with the prices of words and letters in their penalties, where the annealer's lookahead sees them.
    /// </summary>
    public Rules Apply(Rules rules)
    {
        double ofEveryWord = Enumerable.Range(0, Census.Letters).Where(place => place != Census.Uncrossed)
            .Sum(place => Math.Max(0, Shares[place]) * Prices[place]);
        double Price(int length) =>
            length < 2 ? 0 : Prices[length < Census.LongestRun && Shares[length] != Any ? length : Rest] - ofEveryWord;
        double letter = -Prices[Census.Uncrossed] * Shares[Census.Uncrossed];
        return rules with
        {
            WordLengths =
            [
                .. Enumerable.Range(0, Math.Max(rules.WordLengths.Length, Census.LongestRun + 1))
                    .Select(length => Math.Round(rules.WordPenalty(length) + Price(length), 2)),
            ],
            Crossed = Math.Round(rules.Crossed + letter, 2),
            OnceEnclosed = Math.Round(rules.OnceEnclosed + letter + Prices[Census.Uncrossed], 2),
        };
    }

    /// <summary>All that the pull adds to a page's penalty. <see cref="MixGauge"/> is the fast way to the same figure.</summary>
    public double Points(int[] census) =>
        Gaps(census).Select((gap, place) => gap * (Prices[place] + Steepness(census) * Weight(place) * gap)).Sum();

    public double Steepness(int[] census) =>
        Stiffness / Math.Max(FewestWords, (census[Census.Letters] + census[Census.Clues]) / CellsPerWord);

    /// <summary>How much the square of a gap counts.</summary>
    public double Weight(int place) =>
        Shares[place] == Any ? 0 : place == Census.Uncrossed ? CrossedWeight : place == Census.Doubles ? DoublesWeight : 1;

    private double[] Gaps(int[] census)
    {
        int words = Census.Words(census);
        int Among(int place) =>
            place == Census.Uncrossed ? census[Census.Letters] : place == Census.Doubles ? census[Census.Clues] : words;
        double[] gaps = [.. Shares.Select((share, place) => share == Any ? 0 : census[place] - share * Among(place))];
        gaps[Rest] = -gaps[2..Census.Letters].Sum();
        return gaps;
    }
}
