using System.Security.Cryptography;
using System.Text;
using Islands.Puzzles.Lists;
using Islands.Puzzles.Pages;

namespace Islands.Puzzles.Index;

/// <summary>
/// The answers that a page may have: those of the lists, as a <see cref="Brief"/> adds to them and judges them.
/// </summary>
internal sealed class Vocabulary
{
    private readonly IReadOnlyDictionary<string, Listing> listed;

    /// <summary>Theme words, pinned words and the answers of the earlier page.</summary>
    private readonly Dictionary<string, Listing> added = [];
    private readonly double[] counts;
    private readonly bool hasScores;
    private readonly Lazy<Lexicon> lexicon;

    public Vocabulary(IReadOnlyDictionary<string, Listing> listed, Alphabet alphabet, Brief brief)
    {
        (this.listed, Alphabet, Brief, lexicon) = (listed, alphabet, brief, new(() => LexiconBuilder.Build(this)));
        (hasScores, HasClues) = (listed.Values.Any(one => one.Score is not null), listed.Values.Any(one => one.Clues.Length > 0));
        counts = brief.Counts is null ? [] : [.. listed.Keys.Select(CountOf).OfType<double>().Order()];

        void Add(string answer, string[] clues, bool isReserved)
        {
            var known = added.TryGetValue(answer, out var own) ? own : listed.GetValueOrDefault(answer, new(null, []));
            added[answer] = new Listing(known.Score, isReserved && clues.Length > 0 ? clues : [.. clues.Union(known.Clues)])
            {
                IsReserved = isReserved,
            };
        }

        // The few answers that no list has are an editor's own. If there are many, the page was made from other lists.
        var earlier = brief.Earlier?.Entries ?? [];
        bool keepsUnlisted = 4 * earlier.Count(entry => !listed.ContainsKey(entry.Answer)) <= earlier.Count;
        foreach (var (_, answer, clue) in earlier)
            Add(answer, clue.Length == 0 ? [] : [clue], isReserved: keepsUnlisted && !listed.ContainsKey(answer));
        foreach (var (answer, listing) in brief.Theme)
            Add(answer, listing.Clues, isReserved: true);
        foreach (var word in brief.Pins.Words)
            Add(word.Answer, [], isReserved: true);
    }

    public Alphabet Alphabet { get; }

    public Brief Brief { get; }

    /// <summary>Whether the lists have any. If not, an answer without one is nothing to remark on.</summary>
    public bool HasClues { get; }

    public Lexicon Lexicon => lexicon.Value;

    public IEnumerable<string> Answers =>
        added.Keys
            .Concat(listed.Where(one => !added.ContainsKey(one.Key) && ScoresEnough(one.Key, one.Value)).Select(one => one.Key))
            .Where(answer => !Brief.Banned.Contains(answer));

    /// <summary>One of the <see cref="Answers"/>, with the clues that are fair and fit, or else with the next best.</summary>
    public Listing this[string answer]
    {
        get
        {
            if (!added.TryGetValue(answer, out var listing))
            {
                listing = Ranked(answer, listed[answer]);
                if (answer.Length >= Brief.ShortestAvoided && Brief.Avoided.Contains(answer))
                    listing = listing with { Doubts = listing.Doubts | Doubts.Recurs };
            }

            if (listing.Clues.Length == 0)
                return listing with { Doubts = listing.Doubts | (HasClues ? Doubts.NoClue : Doubts.None) };
            if (!listing.IsVetted)
                listing = WithFairClues(answer, listing);
            return Array.Exists(listing.Clues, clue => Brief.Fits(clue, Brief.HasHalfCells))
                ? listing
                : listing with { Doubts = listing.Doubts | Doubts.LongClue };
        }
    }

    /// <summary>The same for all that allow and require the same letters, whatever their order, scores and clues.</summary>
    public string Hash()
    {
        IEnumerable<string> required =
        [
            .. Brief.Theme.Keys.Select(answer => $"theme {answer}"),
            .. Brief.Pins.Cells.Select(cell => $"pin {cell.Key} {cell.Value}"),
            .. Brief.Solution is { } word ? [$"solution {word.Letters}"] : Array.Empty<string>(),
        ];
        return Convert.ToHexStringLower(
            SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', Answers.Concat(required).Order(StringComparer.Ordinal)))));
    }

    /// <summary>Refuses a brief that no page can meet.</summary>
    public void Check()
    {
        if (Brief is { LeastScore: not null, Counts: null } && !hasScores)
            throw new InputException("--min-score needs lists with scores, or else --frequencies");
        if (!Answers.Any())
            throw new InputException("--min-score and --ban leave no word of the lists; 'islands words' shows their scores");
        if (Brief.Pins.Words.FirstOrDefault(word => Brief.Banned.Contains(word.Answer)) is { } banned)
            throw new InputException($"{banned.Start}: {banned.Answer} is both pinned and banned");
        foreach (var (at, letter) in Brief.Pins.Cells.Where(cell => !Lexicon.Letters.Contains(cell.Value)))
            throw new InputException($"{at}: no word of the lists has the pinned letter {letter}");
        foreach (char letter in (Brief.Solution?.Letters ?? "").Where(letter => !Lexicon.Letters.Contains(letter)))
            throw new InputException($"--solution-word: no word of the lists has the letter {letter}");
    }

    private Listing WithFairClues(string answer, Listing listing) =>
        Array.FindAll(listing.Clues, clue => Fairness.FaultOf(clue, answer, Alphabet) is null) is [_, ..] fair
            ? listing with { Clues = fair }
            : listing with { Doubts = listing.Doubts | Doubts.UnfairClue };

    /// <summary>That Henry is a common name does not make the unit of that name a common word.</summary>
    private double? CountOf(string answer) =>
        Brief.Counts!.TryGetValue(answer, out var counted)
            && (counted.Doubts == Doubts.None || listed[answer].Doubts.HasFlag(counted.Doubts))
            ? counted.Score
            : null;

    private bool ScoresEnough(string answer, Listing listing) =>
        Brief.LeastScore is not { } least
            || ((hasScores ? listing : Ranked(answer, listing)).Score ?? Listing.DefaultScore) >= least;

    /// <summary>With counts, the score is the percentage of the counted answers that are no commoner.</summary>
    private Listing Ranked(string answer, Listing listing) =>
        Brief.Counts is null ? listing
        : CountOf(answer) is { } count
            ? listing with
            {
                Score = Math.Ceiling(100.0 * (1 + Array.BinarySearch(counts, count)) / counts.Length),
                Doubts = listing.Doubts & ~Doubts.Rare,
            }
        : listing with { Score = 0, Doubts = listing.Doubts | Doubts.Rare };
}
