using Islands.Puzzles.Index;
using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;

namespace Islands.Search.Gaps;

/// <summary>A <see cref="GappedMask"/> with its words, which come and go one at a time.</summary>
internal sealed class GappedPage
{
    /// <summary>Takes those words of a mask that are listed and may stand where they are.</summary>
    public GappedPage(GapJob job, Lexicon lexicon, Rules rules, Grid mask, byte[] letters)
    {
        var page = FilledPage.OfWords(mask, lexicon, job.RepeatDistance, new Random(0));
        Slots = page.Slots;
        page.Place(Slots.SlotsIn(mask.Bounds), letters, mask.Bounds, AllowedWords.Related);
        Slots.Commit();
        Mask = new GappedMask(job.Layout, rules, mask);
    }

    public GappedMask Mask { get; }

    public SlotGrid Slots { get; }

    /// <summary>A point that <see cref="Undo"/> can return to.</summary>
    public (int Mask, int Slots) Mark => (Mask.Mark, Slots.Mark);

    public bool IsLetter(Position at) => Mask.Cells[at].IsLetter;

    /// <summary>Whether a letter has another beside it in this direction, and they are in no word that way.</summary>
    public bool IsInOpenRun(Position at, bool isAcross)
    {
        var step = isAcross ? Position.Across : Position.Down;
        return IsLetter(at) && Slots.At(at, isAcross) is null && (IsLetter(at - step) || IsLetter(at + step));
    }

    /// <summary>Adds a word that agrees with the letters. If a clue finds no cell, the caller must undo it.</summary>
    public bool TryAdd(Slot slot, int word)
    {
        for (int i = 0; i < slot.Length; i++)
        {
            if (!Mask.TrySetLetter(slot[i]))
                return false;
        }

        if (!Mask.TryAddClue(slot.Start, slot.IsAcross))
            return false;
        Slots.Add(slot);
        Slots.Fill(slot, word);
        return true;
    }

    /// <summary>Removes a word with its clue. The letters that other words cross stay.</summary>
    public void Remove(Slot slot)
    {
        Slots.Remove(slot);
        Mask.RemoveClue(slot.Start, slot.IsAcross);
        for (int i = 0; i < slot.Length; i++)
        {
            if (Slots.Crossing(slot, i) is null)
                Mask.SetBlank(slot[i]);
        }
    }

    public void Commit()
    {
        Mask.Commit();
        Slots.Commit();
    }

    public void Undo((int Mask, int Slots) mark = default)
    {
        Mask.Undo(mark.Mask);
        Slots.Undo(mark.Slots);
    }
}
