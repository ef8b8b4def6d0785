using Islands.Puzzles.Solver;
using Islands.Search.Annealing;
using Islands.Search.Regions;

namespace Islands.Search.Gaps;

/// <summary>
/// Anneals a page with blank cells, word by word. A move removes the words in a small window and lays new ones for as
/// long as any fit. With a short list, hardly any mask that is made first can be filled, so here the words make the mask.
/// </summary>
/// <remarks>Costs and temperatures are in blank cells.</remarks>
internal sealed class GapAnnealer
{
    /// <summary>The temperature at the start of a visit. It lets the page leave the shape that it came with.</summary>
    private const double Hot = 1.2;

    /// <summary>The temperature at the end.</summary>
    private const double Cold = 0.4;

    /// <summary>The largest side of a move's window, in cells. It touches about five words.</summary>
    private const int LargestSide = 3;

    /// <summary>New words start from the letters up to this many cells around the removed ones.</summary>
    private const int AnchorReach = 1;

    /// <summary>The further words that a move removes where the letters that are left form no word.</summary>
    private const int MostExtraRemovals = 3;

    /// <summary>The points of the default rules that count as much as a blank cell.</summary>
    private const double PointsPerBlank = 1500;

    /// <summary>What a wanted word is worth.</summary>
    private const double WantedWorth = 4;

    /// <summary>The cost of a breach of the rules' limits, or of a letter that the solution word lacks.</summary>
    private const double FlawCost = 3;

    /// <summary>No move gains more than this by its penalty, so a worse one need not be scored.</summary>
    private const double MostGainByPenalty = 1;

    /// <summary>A page with no more cells is scored whole, which is quicker than finding the part that matters.</summary>
    private const int LargestScoredWhole = 500;

    /// <summary>The bookkeeping of a move takes as long as this many of the mask annealer's.</summary>
    private const int MovesPerMove = 100;

    private readonly GapJob job;
    private readonly GappedPage page;
    private readonly Rules rules;
    private readonly Budget budget;
    private readonly Rng rng;
    private readonly WordInserter inserter;
    private readonly double scale;
    private readonly int cellCount;

    /// <summary>The mask as it was before the move in progress.</summary>
    private readonly Grid kept;
    private readonly List<Anchor> anchors = [];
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
        inserter = new WordInserter(page, rules, budget, rng);
        scale = PenaltyTables.ScaleOf(rules);
        cellCount = job.Layout.Count(Cell.Free);
        BestMask = Cells.Clone();
        BestLetters = page.Slots.Letters(Cells.Bounds);

        SeedEmptyParts();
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
            if (!TryRebuild(DrawWindow()) || !TryKeep(highestCost))
                page.Undo();
            page.Commit();
            budget.Spend(MovesPerMove);
        }
    }

    /// <summary>All later words cross those that are there, so each part of the page needs a first one.</summary>
    private void SeedEmptyParts()
    {
        foreach (var part in job.Parts().Where(part => !part.Exists(page.IsLetter)))
        {
            var middle = part[part.Count / 2];
            var nearestFirst = part.OrderBy(at => Math.Abs(at.Row - middle.Row) + Math.Abs(at.Column - middle.Column));
            foreach (var at in nearestFirst)
            {
                bool isAcross = rng.Below(2) == 0;
                if (inserter.TryInsert(at, isAcross) || inserter.TryInsert(at, !isAcross))
                    break;
            }
        }

        page.Commit();
    }

    private Area DrawWindow()
    {
        int height = rng.Between(1, LargestSide);
        int width = rng.Between(1, LargestSide);
        return new Area(rng.Between(1 - height, Cells.Height - 1), rng.Between(1 - width, Cells.Width - 1), height, width);
    }

    /// <summary>False if letters are left that form no word.</summary>
    private bool TryRebuild(Area window)
    {
        anchors.Clear();
        foreach (var slot in page.Slots.SlotsIn(window))
            Remove(slot);
        if (!TryCloseOpenRuns())
            return false;

        var area = Area.Around([window.Corner, .. page.Mask.Changed()]).Grow(AnchorReach).Intersect(Cells.Bounds);
        if (page.Slots.SlotCount == 0)
            inserter.TryInsert(window.Intersect(Cells.Bounds).Corner, isAcross: rng.Below(2) == 0);
        anchors.Clear();
        foreach (var at in area.Positions())
            AddAnchor(at);
        InsertAtAnchors(area);
        return true;
    }

    private void Remove(Slot slot)
    {
        page.Remove(slot);
        for (int i = 0; i < slot.Length; i++)
            anchors.Add(new Anchor(slot[i], slot.IsAcross));
    }

    private bool TryCloseOpenRuns()
    {
        int removalsLeft = MostExtraRemovals;
        while (anchors.Count > 0)
        {
            var (at, isAcross) = TakeAnchor();
            if (!page.IsInOpenRun(at, isAcross) || inserter.TryInsert(at, isAcross))
                continue;
            if (removalsLeft == 0)
                return false;

            removalsLeft--;
            Remove(page.Slots.At(at, !isAcross)!);
        }

        return true;
    }

    private void InsertAtAnchors(Area area)
    {
        while (anchors.Count > 0)
        {
            var (at, isAcross) = TakeAnchor();
            int mark = page.Mask.Mark;
            if (page.Slots.At(at, isAcross) is not null || !inserter.TryInsert(at, isAcross))
                continue;
            foreach (var added in page.Mask.Changed().Skip(mark).Where(area.Contains))
                AddAnchor(added);
        }
    }

    /// <summary>An anchor is a letter that only one word runs through.</summary>
    private void AddAnchor(Position at)
    {
        if (!page.IsLetter(at))
            return;
        if (page.Slots.At(at, isAcross: true) is null)
            anchors.Add(new Anchor(at, IsAcross: true));
        else if (page.Slots.At(at, isAcross: false) is null)
            anchors.Add(new Anchor(at, IsAcross: false));
    }

    private Anchor TakeAnchor()
    {
        int index = rng.Below(anchors.Count);
        var anchor = anchors[index];
        anchors[index] = anchors[^1];
        anchors.RemoveAt(anchors.Count - 1);
        return anchor;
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

    /// <summary>Each double cell or clue cell beyond its share counts too. Blank cells are no part of the page.</summary>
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

    /// <summary>A letter through which a word could run in this direction.</summary>
    private readonly record struct Anchor(Position At, bool IsAcross);
}
