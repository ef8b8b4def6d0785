using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>A <see cref="FilledPage"/> at one moment: its mask, words, locks, pins and bans.</summary>
internal sealed class PageSnapshot(FilledPage page)
{
    private readonly Grid mask = page.Mask.Clone();
    private readonly Dictionary<Position, int> pins = new(page.Slots.Pins);
    private readonly IReadOnlyList<WordId> banned = page.Slots.Banned.Words;

    private readonly Dictionary<Slot, SlotState> states =
        page.Slots.SlotsIn(page.Slots.Bounds)
            .ToDictionary(slot => slot, slot => new SlotState(slot.Word, slot.IsLocked));

    public void WriteTo(FilledPage target)
    {
        foreach (var at in mask.Positions())
            target.Mask[at] = mask[at];

        var grid = target.Slots;
        grid.Banned.Words = banned;
        grid.Pins.Clear();
        foreach (var (at, letter) in pins)
            grid.Pins[at] = letter;

        // All that differs goes first, so that no returning word meets the letters of a newer one.
        foreach (var slot in grid.SlotsIn(grid.Bounds))
        {
            if (!states.TryGetValue(slot, out var state))
                grid.Remove(slot);
            else if (slot.Word != state.Word)
                grid.Clear(slot);
        }

        foreach (var (slot, state) in states)
        {
            if (grid.At(slot.Start, slot.IsAcross) != slot)
                grid.Add(slot);
            if (slot.Word is null && state.Word is { } word)
                grid.Fill(slot, word);
            slot.IsLocked = state.IsLocked;
        }

        grid.Commit();
    }

    private readonly record struct SlotState(int? Word, bool IsLocked);
}
