using System.Runtime.CompilerServices;
using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;

namespace Islands.Search.Gaps;

/// <summary>
/// Lays a word through a cell of a page with blanks. The word may lie beside others, and so start runs across itself.
/// Those get words in turn, a few levels deep, or else all is taken back.
/// </summary>
internal sealed class WordInserter
{
    /// <summary>The levels of runs that a word may start. Deeper chains seldom close.</summary>
    private const int MostLevels = 3;

    /// <summary>The best words that are really tried at one cell.</summary>
    private const int WordsTried = 2;

    /// <summary>The most words that one insertion tries, over all its levels.</summary>
    private const int MostTries = 12;

    /// <summary>The matching words that are compared for one place. Only a long list has more.</summary>
    private const int WordsCompared = 48;

    /// <summary>A new letter's worth in the choice of a word. Chance adds up to 1.</summary>
    private const double LetterWorth = 0.1;

    /// <summary>The worth of a run that the word starts, which brings a word more if it closes.</summary>
    private const double RunWorth = 0.15;

    /// <summary>The worth of a step of <see cref="WordsOfLength.Eases"/>. Common letters let others cross.</summary>
    private const double EaseWorth = 0.02;

    /// <summary>The worth of a theme word.</summary>
    private const double ThemeWorth = 0.5;

    /// <summary>Reading a line takes as long as this many moves.</summary>
    private const int MovesPerLine = 8;

    /// <summary>Matching the words against a place takes as long as this many moves.</summary>
    private const int MovesPerPlace = 3;

    private readonly GappedPage page;
    private readonly Budget budget;
    private readonly Rng rng;
    private readonly WordChoice choice;
    private readonly int shortestWord;
    private readonly Line line;
    private readonly Line crossLine;
    private readonly Line.CrossCheck openCheck;
    private readonly List<Line.Place> places = [];
    private readonly List<Line.Place> crossPlaces = [];
    private readonly int[] matches = new int[WordsCompared];

    /// <summary>By level, the best word for each place.</summary>
    private readonly List<Candidate>[] candidates;
    private int triesLeft;

    public WordInserter(GappedPage page, Rules rules, Budget budget, Rng rng)
    {
        this.page = page;
        this.budget = budget;
        this.rng = rng;
        choice = new WordChoice(page.Slots, AllowedWords.Recurring);
        shortestWord = rules.ShortestWord;
        int longestWord = Math.Clamp(page.Slots.Lexicon.LongestWord, 1, rules.LongestWord ?? int.MaxValue);
        line = new Line(page, longestWord);
        crossLine = new Line(page, longestWord);
        openCheck = LettersThatCloseRun;
        candidates = [.. Enumerable.Range(0, MostLevels + 1).Select(_ => new List<Candidate>())];
    }

    /// <summary>The cell is a letter that is in no word of this direction, or else one on an empty page.</summary>
    public bool TryInsert(Position at, bool isAcross)
    {
        triesLeft = MostTries;
        return TryInsert(at, isAcross, level: 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryInsert(Position at, bool isAcross, int level)
    {
        var best = FindCandidates(at, isAcross, level);
        for (int i = 0; i < Math.Min(WordsTried, best.Count) && triesLeft > 0; i++)
        {
            triesLeft--;
            var (slot, word, _) = best[i];
            var mark = page.Mark;
            if (choice.Allows(slot, word) && page.TryAdd(slot, word) && TryCloseRunsAcross(slot, level))
                return true;
            page.Undo(mark);
        }

        return false;
    }

    private bool TryCloseRunsAcross(Slot slot, int level)
    {
        for (int i = 0; i < slot.Length; i++)
        {
            if (!page.IsInOpenRun(slot[i], !slot.IsAcross))
                continue;
            if (level == MostLevels || !TryInsert(slot[i], !slot.IsAcross, level + 1))
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<Candidate> FindCandidates(Position at, bool isAcross, int level)
    {
        line.Read(at, isAcross, level < MostLevels ? openCheck : static (_, _) => 0);
        line.ListPlaces(shortestWord, places);
        budget.Spend(MovesPerLine + MovesPerPlace * places.Count);

        var found = candidates[level];
        found.Clear();
        foreach (var place in places)
        {
            if (BestWordFor(place) is { } candidate)
                found.Add(candidate);
        }

        found.Sort(static (one, other) => other.Worth.CompareTo(one.Worth));
        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Candidate? BestWordFor(Line.Place place)
    {
        var words = page.Slots.Lexicon[place.Length];
        int count = line.Match(place, words, rng.Below(words.Blocks), matches);
        if (count == 0)
            return null;

        var slot = line.SlotAt(place, words);
        var (letters, runs) = line.GainAt(place);
        double placeWorth = LetterWorth * letters + RunWorth * runs;
        int firstReserved = words.CountAllowed(AllowedWords.Recurring);
        byte[] eases = words.Eases;
        Candidate? best = null;
        foreach (int word in matches.AsSpan(0, count))
        {
            bool isReserved = word >= firstReserved;
            if (!page.Slots.Used.Allows(slot, word) || (isReserved && IsOnPage(new WordId(place.Length, word))))
                continue;

            double worth = placeWorth + EaseWorth * eases[word] + rng.Fraction();
            if (isReserved || word < words.PoolCount)
                worth += ThemeWorth;
            if (best is null || worth > best.Value.Worth)
                best = new Candidate(slot, word, worth);
        }

        return best;
    }

    /// <summary>A theme word stands once, even where other answers may recur.</summary>
    private bool IsOnPage(WordId reserved) => page.Slots.Reserved.Any(slot => WordId.In(slot) == reserved);

    /// <summary>The letters for a cell with which some word runs through it and the letters beside it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong LettersThatCloseRun(Position at, bool isAcross)
    {
        crossLine.Read(at, isAcross, check: null);
        crossLine.ListPlaces(shortestWord, crossPlaces);
        budget.Spend(MovesPerLine + MovesPerPlace * crossPlaces.Count);

        ulong letters = 0;
        foreach (var place in crossPlaces)
        {
            var words = page.Slots.Lexicon[place.Length];
            int count = crossLine.Match(place, words, firstBlock: 0, matches);
            var slot = count > 0 ? crossLine.SlotAt(place, words) : null;
            foreach (int word in matches.AsSpan(0, count))
            {
                if (page.Slots.Used.Allows(slot!, word))
                    letters |= 1UL << words.Letter(word, -place.Start);
            }
        }

        return letters;
    }

    private readonly record struct Candidate(Slot Slot, int Word, double Worth);
}
