using Islands.Puzzles.Solver;
using Islands.Search.Editing;

namespace Islands.Search.Themes;

/// <summary>Puts a <see cref="ThemeAnnealer"/>'s proposal on the page, and fills the slots that it leaves.</summary>
internal sealed class ThemeRefill(RegionWorkspace workspace, ThemeOffer offer)
{
    /// <summary>The solver's attempts at a proposal that turns up for the first time.</summary>
    private const int FirstAttempts = 8;

    private static readonly WindowResult NotTaken = new(WindowOutcome.GaveUp);

    private readonly SlotGrid grid = workspace.Slots;

    /// <summary>By a proposal's key, how often it has turned up.</summary>
    private readonly Dictionary<int, int> timesSeen = [];

    /// <summary>The fixed words as the page has them. The editor's <see cref="Letters"/> are the proposal's.</summary>
    private WordPlacement[] pageWords = [];

    private MaskEditor Editor => workspace.Editor;

    private FixedLetters Letters => Editor.Fixed!;

    /// <summary>Fixes the theme words that are on the page now, for the next proposal to start from.</summary>
    public void FollowPage()
    {
        LockPoolWords();
        Letters.FollowPage();
        pageWords = [.. Letters.Words];
    }

    public void DropProposal() => Letters.SetWords(pageWords);

    /// <summary>Takes a proposal without defects, if its words are worth its penalty and the page fills.</summary>
    public WindowResult TryTake(PricedBoards boards, ThemeAnnealer proposal)
    {
        var change = Editor.RateOutcome(boards, proposal.Extent, workspace.Budget);
        if (change is null && Editor.FlipsTo(boards.Best, proposal.Extent).Length > 0)
            return NotTaken;

        // A proposal that gains nothing but makes the page easier to fill makes room for later words.
        int poolGained = Letters.Words.Count - pageWords.Length - proposal.WantedGained;
        double gain = Editor.Scale * offer.WantedValue * proposal.WantedGained - (change?.AddedPenalty ?? 0);
        double gainWithPool = gain + Editor.Scale * ThemeOffer.PoolValue * poolGained;
        if (gainWithPool < 0 || (gainWithPool == 0 && proposal.Change.Penalty >= 0))
            return NotTaken;

        // The same proposal turns up again and again. It is tried ever more rarely, but ever harder.
        int times = CountSighting(change);
        if (!int.IsPow2(times))
            return NotTaken;

        double mostCost = CostOfWords() + gain;
        var options = workspace.Options with { Attempts = FirstAttempts + int.Log2(times) };
        var result = Refill(change, options, isWanted: () => CostOfWords() <= mostCost);
        LockPoolWords();
        return result;
    }

    private void LockPoolWords()
    {
        if (offer.UsesPool)
            workspace.LockPoolWords();
    }

    /// <summary>A key that two proposals share by chance only delays one of them.</summary>
    private int CountSighting(MaskChange? change)
    {
        int key = change?.Key ?? 0;
        foreach (var (word, start, step) in Letters.Words.Except(pageWords))
            key += (word.Number + 1) * start * (word.Length + step);
        int times = timesSeen.GetValueOrDefault(key) + 1;
        timesSeen[key] = times;
        return times;
    }

    private WindowResult Refill(MaskChange? change, SolveOptions options, Func<bool> isWanted)
    {
        foreach (var slot in pageWords.Except(Letters.Words).Select(SlotOf))
        {
            slot.IsLocked = false;
            grid.Clear(slot);
        }

        if (change is not null)
            workspace.Reshape(change);
        if (!TryAddWords())
        {
            grid.Undo();
            grid.Commit();
            return NotTaken;
        }

        var result = workspace.Page.TryFillAndCommit(grid.NewlyEmpty(), options, isWanted);
        if (result.IsFilled && change is not null)
            Editor.Apply(change);
        return result;
    }

    /// <summary>False if a word of the pool would stand too near to itself or to a relative.</summary>
    private bool TryAddWords()
    {
        foreach (var added in Letters.Words.Except(pageWords))
        {
            var slot = SlotOf(added);
            int word = added.Word.Number;
            workspace.Page.ClearFor(slot, word);
            if (!grid.Fits(slot, word, workspace.Options.AllowedWords))
                return false;
            grid.Fill(slot, word);
            slot.IsLocked = slot.IsFromPool;
        }

        return true;
    }

    /// <summary>What speaks against the page's words, less what the pool's are worth, in points.</summary>
    private double CostOfWords() =>
        Editor.Scale * (RegionImprover.PointsPerDemerit * grid.Demerit - ThemeOffer.PoolValue * grid.PoolWords);

    private Slot SlotOf(WordPlacement word) => grid.At(Editor.Padded.PositionOf(word.Start), word.IsAcross)!;
}
