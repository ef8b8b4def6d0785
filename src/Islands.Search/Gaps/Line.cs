using System.Runtime.CompilerServices;
using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;

namespace Islands.Search.Gaps;

/// <summary>
/// The stretch of a row or column around one cell on which a new word could lie, with the letters that each of its
/// cells may take. Cells are counted from that cell, so those before it are negative.
/// </summary>
internal sealed class Line(GappedPage page, int longestWord)
{
    public const ulong AnyLetter = ulong.MaxValue;

    /// <summary>By cell, a bit for each letter that it may take.</summary>
    private readonly ulong[] letterSets = new ulong[2 * longestWord + 1];
    private readonly bool[] hasLetter = new bool[2 * longestWord + 1];
    private Position anchor;
    private Position step;
    private bool isAcross;
    private int first;
    private int last;

    /// <summary>The letters that a cell may take, where it would start a run across the line.</summary>
    public delegate ulong CrossCheck(Position at, bool isRunAcross);

    /// <summary>Reads the cells around an anchor. Without a check, a run across the line takes any letter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(Position at, bool across, CrossCheck? check)
    {
        anchor = at;
        isAcross = across;
        step = across ? Position.Across : Position.Down;
        first = 0;
        last = -1;
        if (!ReadCell(0, check: null))
            return;

        while (first > 1 - longestWord && ReadCell(first - 1, check))
            first--;
        last = 0;
        while (last < longestWord - 1 && ReadCell(last + 1, check))
            last++;
    }

    /// <summary>Lists the places through the anchor that have no letter at either end, and room for a clue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ListPlaces(int shortestWord, List<Place> places)
    {
        places.Clear();
        for (int start = first; start <= 0; start++)
        {
            if (page.IsLetter(CellAt(start - 1)) || !page.Mask.HasRoomForClue(CellAt(start), isAcross))
                continue;

            int lastEnd = Math.Min(last, start + longestWord - 1);
            for (int end = Math.Max(0, start + shortestWord - 1); end <= lastEnd; end++)
            {
                if (!page.IsLetter(CellAt(end + 1)))
                    places.Add(new Place(start, end - start + 1));
            }
        }
    }

    public Slot SlotAt(Place place, WordsOfLength words) => new(CellAt(place.Start), isAcross, words);

    /// <summary>What a word would add: its new letters, and the runs that it starts across the line.</summary>
    public (int Letters, int Runs) GainAt(Place place)
    {
        int letters = 0;
        int runs = 0;
        for (int cell = place.Start; cell < place.Start + place.Length; cell++)
        {
            if (hasLetter[cell + longestWord])
                continue;
            letters++;
            if (letterSets[cell + longestWord] != AnyLetter)
                runs++;
        }

        return (letters, runs);
    }

    /// <summary>Lists the words that agree with a place, from a block of them on, while there is room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Match(Place place, WordsOfLength words, int firstBlock, Span<int> found)
    {
        var sets = letterSets.AsSpan(place.Start + longestWord, place.Length);
        int count = 0;
        for (int turn = 0; turn < words.Blocks; turn++)
        {
            int block = (firstBlock + turn) % words.Blocks;
            ulong bits = block == words.Blocks - 1 ? Bitsets.LowBits(words.Count) : ulong.MaxValue;
            for (int i = 0; i < sets.Length && bits != 0; i++)
            {
                if (ulong.IsPow2(sets[i]))
                    bits &= words.With(i, (int)ulong.TrailingZeroCount(sets[i]))[block];
            }

            for (; bits != 0; bits = Bitsets.WithoutLowest(bits))
            {
                int word = Bitsets.LowestWord(block, bits);
                if (!Agrees(words, word, sets))
                    continue;
                found[count] = word;
                count++;
                if (count == found.Length)
                    return count;
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Agrees(WordsOfLength words, int word, ReadOnlySpan<ulong> sets)
    {
        for (int i = 0; i < sets.Length; i++)
        {
            if (sets[i] != AnyLetter && (sets[i] & (1UL << words.Letter(word, i))) == 0)
                return false;
        }

        return true;
    }

    private Position CellAt(int cell) => anchor + step * cell;

    /// <summary>False if no word along the line can have a letter there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadCell(int cell, CrossCheck? check)
    {
        var at = CellAt(cell);
        bool isLetter = page.IsLetter(at);
        hasLetter[cell + longestWord] = isLetter;
        letterSets[cell + longestWord] = isLetter ? 1UL << page.Slots.LetterAt(at)!.Value : LettersFor(at, check);
        return letterSets[cell + longestWord] != 0;
    }

    /// <summary>A cell just before or after a word takes no letter, since that would spoil the word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong LettersFor(Position at, CrossCheck? check)
    {
        if (!page.Mask.IsOnPage(at) || EndsWord(at, step, isAcross) || !page.Mask.MayVacate(at))
            return 0;

        var sideways = isAcross ? Position.Down : Position.Across;
        if (!page.IsLetter(at - sideways) && !page.IsLetter(at + sideways))
            return AnyLetter;
        if (EndsWord(at, sideways, !isAcross))
            return 0;
        return check?.Invoke(at, !isAcross) ?? AnyLetter;
    }

    private bool EndsWord(Position at, Position direction, bool across) =>
        page.Slots.At(at - direction, across) is not null || page.Slots.At(at + direction, across) is not null;

    /// <summary>A place for a word on the line.</summary>
    internal readonly record struct Place(int Start, int Length);
}
