using Islands.Puzzles.Solver;
using Islands.Search.Annealing;
using Islands.Search.Regions;

namespace Islands.Search.Gaps;

/// <summary>
/// Anneals a page with blank cells, by the moves of a <see cref="GapRebuilder"/>. With a short list, hardly any mask
/// that is made first can be filled, so here the words make the mask.
/// </summary>
/// <remarks>Costs and temperatures are in blank cells.</remarks>
internal sealed class GapAnnealer
{
    /// <summary>The temperature at the start of a visit. It lets the page leave the shape that it came with.</summary>
    private const double Hot = 1.2;

    /// <summary>The temperature at the end.</summary>
    private const double Cold = 0.4;

    /// <summary>The points of the default rules that count as much as a blank cell.</summary>
    private const double PointsPerBlank = 1500;

    /// <summary>What a wanted word is worth.</summary>
    private const double WantedWorth = 8;

    /// <summary>The cost of a breach of the rules' limits, or of a letter that the solution word lacks.</summary>
    private const double FlawCost = 3;

    /// <summary>No move gains more than this by its penalty, so a worse one need not be scored.</summary>
    private const double MostGainByPenalty = 1;

    /// <summary>A page with no more cells is scored whole, which is quicker than cutting out a part.</summary>
    private const int LargestScoredWhole = 500;

    /// <summary>The bookkeeping of a move takes as long as this many of the mask annealer's.</summary>
    private const int MovesPerMove = 100;

    private readonly GapJob job;
    private readonly GappedPage page;
    private readonly Rules rules;
    private readonly Budget budget;
    private readonly Rng rng;
    private readonly GapRebuilder rebuilder;
    private readonly double scale;
    private readonly int cellCount;

    /// <summary>The mask as it was before the move in progress.</summary>
    private readonly Grid kept;
    private AdditiveScore score;
    private double cost;
    private GapRank? bestRank;

    public GapAnnealer(GapJob job, GappedPage page, Rules rules, Budget budget, Rng rng)
    {
        this.job = job;
        this.page = page;
        this.rules = rules;
        this.budget = budget;
        this.rng = rng;
        rebuilder = new GapRebuilder(page, rules, budget, rng);
        scale = PenaltyTables.ScaleOf(rules);
        cellCount = job.Layout.Count(Cell.Free);
        BestMask = Cells.Clone();
        BestLetters = page.Slots.Letters(Cells.Bounds);

        rebuilder.SeedEmptyParts(job);
        kept = Cells.Clone();
        score = AdditiveScore.Of(kept, rules);
        cost = CostWith(score);
    }

    /// <summary>That of the best finished page so far, or else the one that the search started from.</summary>
    public Grid BestMask { get; private set; }

    public byte[] BestLetters { get; private set; }

    private Grid Cells => page.Mask.Cells;

    public void Anneal()
    {
        NoteIfBest();
        while (!budget.IsSpent)
        {
            double temperature = double.Lerp(Hot, Cold, budget.ShareSpent);
            double highestCost = cost - temperature * Math.Log(1 - rng.Fraction());
            if (!rebuilder.TryRebuild() || !TryKeep(highestCost))
                page.Undo();
            page.Commit();
            budget.Spend(MovesPerMove);
        }
    }

    private bool TryKeep(double highestCost)
    {
        double mostGain = MostGainByPenalty + FlawCost * FlawsOf(score);
        if (page.Mask.Mark == 0 || CostWith(score) - mostGain > highestCost)
            return false;

        var changed = page.Mask.Changed();
        bool isSmall = kept.Bounds.Size <= LargestScoredWhole;
        var context = isSmall ? kept.Bounds : Surroundings.Of(kept, Area.Around(changed), rules);
        var before = kept.Crop(context);
        var after = Cells.Crop(context);
        budget.Spend(context.Size);
        if (!LetterPieces.StayConnected(before, after))
            return false;

        var scoreBefore = isSmall ? score : AdditiveScore.Of(before, rules);
        var newScore = score.Replacing(scoreBefore, AdditiveScore.Of(after, rules));
        double newCost = CostWith(newScore);
        if (newCost > highestCost)
            return false;

        foreach (var at in changed)
            kept[at] = Cells[at];
        score = newScore;
        cost = newCost;
        NoteIfBest();
        return true;
    }

    private void NoteIfBest()
    {
        var rank = GapRank.Of(page, score.Penalty, scale);
        if (!rank.Beats(bestRank) || FlawsOf(score) > 0 || !GapRank.IsFinished(page, job))
            return;

        bestRank = rank;
        BestMask = Cells.Clone();
        BestLetters = page.Slots.Letters(Cells.Bounds);
    }

    private double CostWith(AdditiveScore maskScore)
    {
        var rank = GapRank.Of(page, maskScore.Penalty, scale);
        int flaws = FlawsOf(maskScore) + CountMissingSolutionLetters();
        return rank.Blanks + rank.Points / PointsPerBlank - WantedWorth * rank.WantedWords + FlawCost * flaws;
    }

    /// <summary>Each double cell or clue cell beyond its share counts too. Blanks are no part of the page.</summary>
    private int FlawsOf(AdditiveScore maskScore)
    {
        double surplusDoubles = rules.DoubleExcess(maskScore.DoubleCells, maskScore.ClueCells);
        double surplusClues = rules.ClueExcess(maskScore.ClueCells, cellCount - page.Mask.Blanks);
        return maskScore.LocalFlaws + (int)Math.Ceiling(Math.Max(0, surplusDoubles) + Math.Max(0, surplusClues));
    }

    private int CountMissingSolutionLetters()
    {
        if (job.SolutionLetters is not { } wanted)
            return 0;

        List<char> missing = [.. wanted];
        foreach (byte code in page.Slots.Letters(Cells.Bounds))
        {
            if (LetterCode.LetterOf(code) is { } letter)
                missing.Remove(page.Slots.Lexicon.Letters[letter]);
        }

        return missing.Count;
    }
}
