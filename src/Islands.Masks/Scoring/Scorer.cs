using Islands.Masks.Scoring;

namespace Islands.Masks;

/// <summary>
/// The definition of a mask's score, written for reading. The search's fast scoring is tested against it. It scores
/// the words first, noting which letters they cover, then each cell, then the clusters, and last checks the limits
/// that concern the whole page.
/// </summary>
public sealed class Scorer
{
    private readonly Grid mask;
    private readonly Rules rules;
    private readonly double[] parts = new double[Enum.GetValues<PenaltyPart>().Length];
    private readonly int[] letters = new int[Enum.GetValues<Coverage>().Length];
    private readonly double[] localPenalty;
    private readonly Cover[] across;
    private readonly Cover[] down;
    private readonly List<Flaw> flaws = [];
    private readonly SortedDictionary<int, int> wordLengths = [];
    private readonly List<Position> doubleCells = [];
    private readonly List<Position> clueCells = [];
    private int longestUncrossed;
    private int deadEnds;

    private Scorer(Grid mask, Rules rules)
    {
        this.mask = mask;
        this.rules = rules;
        localPenalty = new double[mask.Bounds.Size];
        across = new Cover[mask.Bounds.Size];
        down = new Cover[mask.Bounds.Size];
    }

    public static Score Score(Grid mask, Rules rules) => Score(mask, rules, mask.Words());

    /// <summary>Scores the given words in place of those the arrows point at.</summary>
    internal static Score Score(Grid mask, Rules rules, IEnumerable<Word> words) =>
        new Scorer(mask, rules).Run(words);

    private Score Run(IEnumerable<Word> words)
    {
        foreach (var word in words)
            ScoreWord(word);

        foreach (var at in mask.Positions())
        {
            if (mask[at].IsLetter)
                ScoreLetter(at);
            else if (mask[at].IsClue)
                CheckClueCell(at);
        }

        foreach (var cluster in Groups.BySidesAndCorners(mask, at => mask[at].IsClue))
            ScoreCluster(cluster);

        CheckWholePage();
        return ToScore();
    }

    private void CheckWholePage()
    {
        foreach (var piece in Groups.CutOff(mask, at => mask[at].IsLetter))
            flaws.Add(new(FlawKind.CutOffLetters, piece[0]));

        if (rules.LongestChain is { } longest)
        {
            foreach (var chain in Chains.Of(mask, longest + 1))
                flaws.Add(new(FlawKind.ChainTooLong, chain[0]));
        }

        int cells = clueCells.Count + letters.Sum();
        CheckShare(FlawKind.TooManyDoubleCells, doubleCells, rules.DoubleExcess(doubleCells.Count, clueCells.Count));
        CheckShare(FlawKind.TooManyClueCells, clueCells, rules.ClueExcess(clueCells.Count, cells));
    }

    private Score ToScore() => new()
    {
        Parts = Enum.GetValues<PenaltyPart>().ToDictionary(part => part, part => Math.Round(parts[(int)part], 2)),
        Letters = Enum.GetValues<Coverage>()
            .Where(kind => letters[(int)kind] > 0)
            .ToDictionary(kind => kind, kind => letters[(int)kind]),
        LocalPenalty = localPenalty,
        Flaws = [.. flaws.OrderBy(flaw => mask.IndexOf(flaw.At))],
        WordLengths = wordLengths,
        ClueCells = clueCells.Count,
        LongestUncrossed = longestUncrossed,
        DoubleCells = doubleCells.Count,
        DeadEnds = deadEnds,
    };

    private void ScoreWord(Word word)
    {
        var covers = word.Arrow.IsAcross ? across : down;
        for (int i = 0; i < word.Length; i++)
        {
            ref var cover = ref covers[mask.IndexOf(word[i])];
            cover = new Cover((short)(cover.Words + 1), (short)word.Length);
        }

        wordLengths[word.Length] = wordLengths.GetValueOrDefault(word.Length) + 1;
        Charge(PenaltyPart.WordLength, rules.WordPenalty(word.Length), word);

        if (word.Length < 2)
            flaws.Add(new(FlawKind.WordUnderTwoLetters, word.Clue));
        else if (word.Length < rules.ShortestWord)
            flaws.Add(new(FlawKind.WordTooShort, word.Clue));
        else if (word.Length > rules.LongestWord)
            flaws.Add(new(FlawKind.WordTooLong, word.Clue));

        if (word.Length > 0 && mask[word[-1]].IsLetter)
        {
            Charge(PenaltyPart.OpenStarts, rules.OpenStart, word);
            flaws.Add(new(FlawKind.OpenStart, word.Clue));
        }
    }

    private void ScoreLetter(Position at)
    {
        var inRow = across[mask.IndexOf(at)];
        var inColumn = down[mask.IndexOf(at)];
        int rowNeighbours = LetterNeighbours(at, Position.Across);
        int columnNeighbours = LetterNeighbours(at, Position.Down);
        LetterRating coverage = (inRow.Words, inColumn.Words) switch
        {
            (0, 0) => new(Coverage.Uncovered, rules.Uncovered, FlawKind.UncoveredLetter),
            (1, 1) => new(Coverage.Crossed, rules.Crossed, null),
            (1, 0) when columnNeighbours == 0 => new(Coverage.OnceEnclosed, rules.OnceEnclosed, null),
            (0, 1) when rowNeighbours == 0 => new(Coverage.OnceEnclosed, rules.OnceEnclosed, null),
            (1, 0) or (0, 1) => new(Coverage.OnceOpen, rules.OnceOpen, FlawKind.UncluedLetter),
            _ => new(Coverage.Overlapped, rules.Overlapped, FlawKind.OverlappedLetter),
        };
        letters[(int)coverage.Kind]++;
        Charge(PenaltyPart.Coverage, coverage.Points, at);
        if (coverage.Flaw is { } flaw)
            flaws.Add(new(flaw, at));

        if (coverage.Kind is Coverage.OnceEnclosed or Coverage.OnceOpen)
            CheckUncrossed(at, inRow.Words > 0 ? Position.Across : Position.Down);

        if (coverage.Kind == Coverage.Crossed && Math.Min(inRow.Length, inColumn.Length) > rules.LongCrossingOver)
            Charge(PenaltyPart.LongCrossings, rules.LongCrossingFactor * inRow.Length * inColumn.Length, at);

        if (rules.PerCrossing is { } prices)
            Charge(PenaltyPart.Coverage, prices[CrossingTable.IndexAt(mask, at)], at);

        if (rowNeighbours + columnNeighbours == 1 && !mask.IsBorder(at))
        {
            deadEnds++;
            Charge(PenaltyPart.DeadEnds, rules.DeadEnd, at);
        }
    }

    /// <summary>Measures a stretch of uncrossed letters, if it starts at this letter.</summary>
    private void CheckUncrossed(Position first, Position step)
    {
        if (IsUncrossed(first - step, step))
            return;
        int length = 1;
        while (IsUncrossed(first + step * length, step))
            length++;
        longestUncrossed = Math.Max(longestUncrossed, length);
        if (length > rules.LongestUncrossed)
            flaws.Add(new(FlawKind.TooManyUncrossedLetters, first));
    }

    /// <summary>Whether the cell is a letter in one word of this direction and in none of the other.</summary>
    private bool IsUncrossed(Position at, Position direction)
    {
        if (!mask[at].IsLetter)
            return false;
        var along = direction == Position.Across ? across : down;
        var crossing = direction == Position.Across ? down : across;
        return along[mask.IndexOf(at)].Words == 1 && crossing[mask.IndexOf(at)].Words == 0;
    }

    /// <summary>Reports a share that is too large at the first cell, in reading order, that is one too many.</summary>
    private void CheckShare(FlawKind kind, List<Position> cells, double excess)
    {
        int cellsTooMany = (int)Math.Ceiling(excess);
        if (cellsTooMany > 0)
            flaws.Add(new(kind, cells[^cellsTooMany]));
    }

    private void CheckClueCell(Position at)
    {
        clueCells.Add(at);
        if (mask[at].IsDouble)
            doubleCells.Add(at);
        if (!rules.ClueCells.Contains(mask[at]))
            flaws.Add(new(FlawKind.ForbiddenClueCell, at));
    }

    private void ScoreCluster(List<Position> cluster)
    {
        // A border cell counts as half a cell, and the size is rounded up.
        int halves = cluster.Sum(at => mask.IsBorder(at) ? 1 : 2);
        int size = (halves + 1) / 2;
        var box = Area.Around(cluster);
        double points = rules.ClusterPenalty(size, Math.Max(box.Width, box.Height));
        foreach (var at in cluster)
            Charge(PenaltyPart.Clusters, points / cluster.Count + rules.PerClueCell, at);
        if (size > rules.LargestCluster)
            flaws.Add(new(FlawKind.ClusterTooLarge, cluster[0]));
    }

    private int LetterNeighbours(Position at, Position direction) =>
        (mask[at - direction].IsLetter ? 1 : 0) + (mask[at + direction].IsLetter ? 1 : 0);

    /// <summary>Spreads the points over the word's letters. A word without any is charged at its clue cell.</summary>
    private void Charge(PenaltyPart part, double points, Word word)
    {
        if (word.Length == 0)
            Charge(part, points, word.Clue);
        for (int i = 0; i < word.Length; i++)
            Charge(part, points / word.Length, word[i]);
    }

    private void Charge(PenaltyPart part, double points, Position at)
    {
        parts[(int)part] += points;
        localPenalty[mask.IndexOf(at)] += points;
    }

    /// <summary>How many words of one direction cover a letter, and the length of the last of them.</summary>
    private readonly record struct Cover(short Words, short Length);

    /// <summary>How a letter is covered, what that costs, and the flaw that it is, if any.</summary>
    private readonly record struct LetterRating(Coverage Kind, double Points, FlawKind? Flaw);
}
