using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Islands.Masks.Scoring;
using Islands.Search.Annealing;

namespace Islands.Search.Mixing;

/// <summary>Keeps a board's <see cref="Census"/> flip by flip, and with it the strain of the mix.</summary>
internal sealed class MixGauge
{
    private readonly Terms terms;
    private readonly int[] census;
    private readonly int[] committed = new int[Census.Size];
    private long committedStrain;

    /// <summary>Starts with a letter in every cell of the page.</summary>
    public MixGauge(PaddedLayout padded, MixPull pull)
    {
        var letters = padded.Layout.Clone();
        foreach (var at in letters.Positions().Where(at => letters[at] != Cell.CutOut))
            letters[at] = Cell.Letter;
        int[] outside = padded.Allowances.Outside ?? new int[Census.Size];
        census = Census.Sum(Census.Of(letters, letters.Bounds), outside);
        terms = new Terms(pull, census);
    }

    private MixGauge(MixGauge model) => (terms, census) = (model.terms, new int[Census.Size]);

    /// <summary>In the units of a <see cref="Tally"/>, as of the last <see cref="Settle"/>.</summary>
    public long Strain { get; private set; }

    /// <summary>Must come before the pattern's own flip.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Flip(Pattern pattern, int cell)
    {
        var (reach, sign) = (pattern.Reaches[cell], pattern.IsLetter(cell) ? 1 : -1);
        Split(reach.Left, reach.Right, sign);
        Split(reach.Up, reach.Down, sign);
        census[Census.Letters] -= sign;
        census[Census.Clues] += sign;
    }

    /// <summary>Works out what the pull adds beyond the prices that <see cref="MixPull.Apply"/> puts in the rules.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Settle(int freeDoubles)
    {
        Vector256<float> words = default, gaps = default, squares = default;
        for (int place = 0; place < Census.Letters; place += Vector256<float>.Count)
            words += CountsFrom(place) * Vector256.LoadUnsafe(ref terms.IsWord[place]);
        words = Vector256.Create(Vector256.Sum(words));
        for (int place = 0; place < Census.Letters; place += Vector256<float>.Count)
        {
            var gap = (CountsFrom(place) - words * Vector256.LoadUnsafe(ref terms.Shares[place]))
                * Vector256.LoadUnsafe(ref terms.IsStated[place]);
            (gaps, squares) = (gaps + gap, squares + gap * gap);
        }

        float rest = Vector256.Sum(gaps);
        float uncrossed = census[Census.Uncrossed] - terms.Shares[Census.Uncrossed] * census[Census.Letters];
        float doubles = census[Census.Doubles] + freeDoubles - terms.Shares[Census.Doubles] * census[Census.Clues];
        Strain = (long)(terms.PerWord * (Vector256.Sum(squares) + rest * rest) + terms.PerLetter * uncrossed * uncrossed
            + (terms.PerDouble * doubles + terms.DoublePrice) * doubles);
    }

    public void Commit()
    {
        census.CopyTo(committed.AsSpan());
        committedStrain = Strain;
    }

    public void Undo()
    {
        committed.CopyTo(census.AsSpan());
        Strain = committedStrain;
    }

    /// <summary>A gauge for the same layout, which <see cref="CopyFrom"/> is still to set.</summary>
    public MixGauge Blank() => new(this);

    public void CopyFrom(MixGauge other)
    {
        other.census.CopyTo(census.AsSpan());
        Strain = other.Strain;
        Commit();
    }

    /// <summary>Runs of no letters are counted in a place that nothing reads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Split(int before, int after, int sign)
    {
        census[Math.Min(before, Census.LongestRun)] += sign;
        census[Math.Min(after, Census.LongestRun)] += sign;
        census[Math.Min(before + after + 1, Census.LongestRun)] -= sign;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<float> CountsFrom(int place) => Vector256.ConvertToSingle(Vector256.LoadUnsafe(ref census[place]));

    /// <summary>The pull as tables, in the units of a <see cref="Tally"/>.</summary>
    private sealed class Terms(MixPull pull, int[] census)
    {
        public float[] Shares { get; } = Array.ConvertAll(pull.Shares, share => (float)share);

        public float[] IsWord { get; } = [.. Enumerable.Range(0, Census.Letters).Select(length => length < 2 ? 0 : 1)];

        public float[] IsStated { get; } =
            [.. Enumerable.Range(0, Census.Letters).Select(length => length < 2 ? 0 : (float)pull.Weight(length))];

        public float PerWord { get; } = (float)(Tally.PerPoint * pull.Steepness(census));

        public float PerLetter { get; } = (float)(Tally.PerPoint * pull.Steepness(census) * pull.Weight(Census.Uncrossed));

        public float PerDouble { get; } = (float)(Tally.PerPoint * pull.Steepness(census) * pull.Weight(Census.Doubles));

        public float DoublePrice { get; } = (float)(Tally.PerPoint * pull.Prices[Census.Doubles]);
    }
}
