using System.Security.Cryptography;
using System.Text;
using Islands.Puzzles.Lists;
using Islands.Puzzles.Pages;

namespace Islands.Puzzles.Index;

/// <summary>
/// The answers that a page may have: those of a <see cref="WordList"/>, as <see cref="WordConstraints"/> add to them,
/// take from them and judge them. Everything here is spelled as on the page.
/// </summary>
internal sealed class Vocabulary
{
    /// <summary>
    /// The few answers of a revised puzzle that no list has are its editor's own. They are reserved: the solver never
    /// takes them back. If more than one in this many is unlisted, the page was simply made from other lists.
    /// </summary>
    private const int AnswersPerOwnAnswer = 4;

    private static readonly Listing Unlisted = new(Score: null, Clues: []);

    private readonly IReadOnlyDictionary<string, Listing> listed;
    private readonly IReadOnlyDictionary<string, Listing>? themeListings;
    private readonly IReadOnlyDictionary<string, Listing>? poolListings;

    /// <summary>Theme words, the pool, pinned words and the answers of the puzzle to revise.</summary>
    private readonly Dictionary<string, Listing> added = [];
    private readonly HashSet<string> banned;
    private readonly HashSet<string> avoided;
    private readonly WordFrequencies? frequencies;
    private readonly double? minScore;
    private readonly bool hasScores;
    private readonly Lazy<Lexicon> lexicon;

    public Vocabulary(WordList list, WordConstraints constraints)
    {
        listed = list.Listings;
        themeListings = constraints.Theme?.Listings;
        poolListings = constraints.ThemePool?.Listings;
        Alphabet = list.Alphabet;
        Language = list.Language;
        hasScores = listed.Values.Any(listing => listing.Score is not null);
        HasClues = list.HasClues;
        minScore = constraints.MinScore;
        banned = Spelled([.. constraints.Banned, .. constraints.PuzzleToRevise?.Banned ?? []]);
        avoided = Spelled(constraints.Avoided);
        frequencies = constraints.Frequencies is { } counts ? new WordFrequencies(counts.Listings, listed) : null;
        Pins = constraints.PinnedLetters ?? PinnedLetters.None;
        Solution = constraints.SolutionIn(Alphabet);
        PuzzleToRevise = constraints.PuzzleToRevise?.SpelledIn(Alphabet);
        ClueFit = constraints.ClueFit ?? ClueFit.Any;
        lexicon = new(() => LexiconBuilder.Build(this));

        if (PuzzleToRevise is not null)
            PuzzleCheck.Run(PuzzleToRevise);
        AddAnswersOf(PuzzleToRevise?.Entries ?? []);
        Pool = AddTheme(constraints.ThemePool, isPool: true);
        Theme = AddTheme(constraints.Theme, isPool: false);
        foreach (var word in Pins.Words)
            Add(word.Answer, [], isReserved: true);
    }

    public Alphabet Alphabet { get; }

    /// <inheritdoc cref="WordList.Language"/>
    public string? Language { get; }

    public IReadOnlyList<string> Theme { get; }

    /// <inheritdoc cref="WordConstraints.ThemePool"/>
    public IReadOnlyList<string> Pool { get; }

    public PinnedLetters Pins { get; }

    public SolutionWord? Solution { get; }

    public Puzzle? PuzzleToRevise { get; }

    public ClueFit ClueFit { get; }

    /// <summary>Whether the lists have any. If not, an answer without one is nothing to remark on.</summary>
    public bool HasClues { get; }

    public Lexicon Lexicon => lexicon.Value;

    public IEnumerable<string> Answers
    {
        get
        {
            var fromLists = listed.Where(one => !added.ContainsKey(one.Key) && ScoresEnough(one.Key, one.Value));
            return added.Keys.Concat(fromLists.Select(one => one.Key)).Where(answer => !banned.Contains(answer));
        }
    }

    /// <summary>What is known of an answer, with the clues that are fair, or else with the next best.</summary>
    public Listing this[string answer]
    {
        get
        {
            var listing = added.TryGetValue(answer, out var own) ? own : FromLists(answer);
            if (listing.Clues.Length == 0)
                return HasClues ? Doubting(listing, Doubts.NoClue) : listing;

            if (!listing.IsVetted)
                listing = WithFairClues(answer, listing);
            bool hasFittingClue = Array.Exists(listing.Clues, clue => ClueFit.Fits(clue, ClueFit.HasHalfCells));
            return hasFittingClue ? listing : Doubting(listing, Doubts.LongClue);
        }
    }

    /// <summary>
    /// What a proof-reader should know of an answer. The search holds nothing against one that is on the page already.
    /// </summary>
    public Doubts DoubtsAbout(string answer) =>
        added.TryGetValue(answer, out var own) && (own.IsReserved || own.IsInPool)
            ? own.Doubts
            : FromLists(answer).Doubts;

    /// <summary>How the theme, the pool or else the lists part an answer into words. Null for a single word.</summary>
    public string? EnumerationOf(string answer) =>
        (ThemeOrPoolWith(answer) ?? listed).GetValueOrDefault(answer).Enumeration;

    /// <summary>Whether the constraints ban an answer.</summary>
    public bool IsBanned(string answer) => banned.Contains(answer);

    /// <summary>Covers the answers, theme, pool, pins and solution word, but not their order or clues.</summary>
    public string Hash()
    {
        List<string> lines = [.. Answers];
        lines.AddRange(Theme.Select(answer => $"theme {answer}"));
        lines.AddRange(Pool.Select(answer => $"pool {answer}"));
        lines.AddRange(Pins.Cells.Select(cell => $"pin {cell.Key} {cell.Value}"));
        if (Solution is not null)
            lines.Add($"solution {Solution.Letters}");
        lines.Sort(StringComparer.Ordinal);
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines))));
    }

    /// <summary>Refuses constraints that no page can meet.</summary>
    public void Check()
    {
        if (frequencies is { HasCounts: false })
            throw new InputException("--frequencies: the file has words, but no counts beside them");
        if (minScore is not null && frequencies is null && !hasScores)
            throw new InputException("--min-score needs lists with scores, or else --frequencies");
        if (listed.Count + added.Count == 0)
            throw new InputException("the word list is empty");
        if (!Answers.Any())
        {
            throw new InputException(
                "--min-score and --ban leave no word of the lists; 'islands words' shows their scores");
        }

        if (Pins.Words.FirstOrDefault(word => banned.Contains(word.Answer)) is { } both)
            throw new InputException($"{both.Start}: {both.Answer} is both pinned and banned");
        foreach (var (at, letter) in Pins.Cells)
            RequireLetters($"{letter}", $"{at}: no word of the lists has the pinned letter");
        RequireLetters(Solution?.Letters ?? "", "--solution-word: no word of the lists has the letter");
    }

    /// <summary>Refuses a letter that no word has, with a message that ends in that letter.</summary>
    public void RequireLetters(string letters, string message)
    {
        foreach (char letter in letters)
        {
            if (!Lexicon.Letters.Contains(letter))
                throw new InputException($"{message} {letter}");
        }
    }

    private static Listing Doubting(Listing listing, Doubts doubt) => listing with { Doubts = listing.Doubts | doubt };

    /// <summary>Each word as spelled and as given: spelling it twice could join I and J into the Dutch IJ.</summary>
    private HashSet<string> Spelled(IReadOnlyCollection<string> words) =>
        [.. words, .. words.Select(word => Alphabet.Spell(word)).OfType<string>()];

    private void AddAnswersOf(IReadOnlyList<Entry> entries)
    {
        bool IsUnlisted(Entry entry) => !listed.ContainsKey(entry.Answer) && ThemeOrPoolWith(entry.Answer) is null;
        int unlistedCount = entries.Count(IsUnlisted);
        bool keepsUnlisted = AnswersPerOwnAnswer * unlistedCount <= entries.Count;
        var locked = entries.Where(entry => entry.IsLocked).Select(entry => entry.Answer).ToHashSet();
        foreach (var (_, answer, clue) in entries)
        {
            bool mustStay = locked.Contains(answer) || (keepsUnlisted && !listed.ContainsKey(answer));
            Add(answer, clue.Length == 0 ? [] : [clue], isReserved: mustStay);
        }
    }

    private IReadOnlyDictionary<string, Listing>? ThemeOrPoolWith(string answer) =>
        new[] { themeListings, poolListings }.FirstOrDefault(list => list?.ContainsKey(answer) == true);

    private List<string> AddTheme(WordList? theme, bool isPool)
    {
        if (theme is null)
            return [];

        string name = isPool ? "the theme pool" : "the theme";
        if (theme.Alphabet.Language?.Code != Alphabet.Language?.Code)
            throw new InputException($"{name} must have the same alphabet as the word list");

        foreach (var (answer, listing) in theme.Listings)
        {
            if (isPool)
                AddToPool(answer, listing.Clues);
            else
                Add(answer, listing.Clues, isReserved: true);
        }

        return [.. theme.Answers];
    }

    /// <summary>The pool's clues replace those of the lists. An editor's own answer stays reserved.</summary>
    private void AddToPool(string answer, string[] clues)
    {
        var known = Known(answer);
        string[] allClues = clues.Length > 0 ? clues : known.Clues;
        var doubts = Recurs(answer) ? Doubts.Recurs : Doubts.None;
        added[answer] = new Listing(known.Score, allClues, doubts) { IsReserved = known.IsReserved, IsInPool = true };
    }

    private Listing Known(string answer) =>
        added.TryGetValue(answer, out var own) ? own : listed.GetValueOrDefault(answer, Unlisted);

    /// <summary>The clues of a reserved word replace those of the lists. Any other's come before them.</summary>
    private void Add(string answer, string[] clues, bool isReserved)
    {
        var known = Known(answer);
        string[] allClues = isReserved && clues.Length > 0 ? clues : [.. clues.Union(known.Clues)];
        added[answer] = new Listing(known.Score, allClues) { IsReserved = isReserved };
    }

    private Listing FromLists(string answer)
    {
        if (!listed.TryGetValue(answer, out var listing))
            return Unlisted;

        listing = frequencies?.Ranked(answer, listing) ?? listing;
        return Recurs(answer) ? Doubting(listing, Doubts.Recurs) : listing;
    }

    private bool Recurs(string answer) => answer.Length >= WordConstraints.ShortestAvoided && avoided.Contains(answer);

    private Listing WithFairClues(string answer, Listing listing)
    {
        string[] fair = Array.FindAll(listing.Clues, clue => Fairness.FaultOf(clue, answer, Alphabet) is null);
        return fair.Length > 0 ? listing with { Clues = fair } : Doubting(listing, Doubts.UnfairClue);
    }

    private bool ScoresEnough(string answer, Listing listing)
    {
        if (minScore is null)
            return true;
        if (!hasScores && frequencies is not null)
            listing = frequencies.Ranked(answer, listing);
        return (listing.Score ?? Listing.DefaultScore) >= minScore;
    }
}
