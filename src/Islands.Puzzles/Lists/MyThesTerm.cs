namespace Islands.Puzzles.Lists;

/// <summary>A term of a MyThes thesaurus, judged by the tags in parentheses after it: "Köter (abwertend)".</summary>
internal sealed class MyThesTerm
{
    /// <summary>The penalty for an abbreviation, or for a term that few solvers know.</summary>
    private const int DoubtPenalty = 4;

    /// <summary>The penalty for a term of everyday speech.</summary>
    private const int ColloquialPenalty = 3;

    /// <summary>The penalty for a term that is longer than a clue cell holds well.</summary>
    private const int LengthPenalty = 3;

    /// <summary>The penalty for a broader term, which is less exact than a synonym.</summary>
    private const int BroaderTermPenalty = 2;

    /// <summary>The penalty for having tags at all, unless they mark a broader term or the main form.</summary>
    private const int TagPenalty = 1;

    /// <summary>The penalty for a short term that is part of no other entry, and so may be unfamiliar.</summary>
    private const int UnfamiliarPenalty = 1;

    /// <summary>From this many characters on, a term is a compound or a phrase, and explains itself.</summary>
    private const int SelfExplanatoryLength = 10;

    private readonly TermUsage usage;

    /// <param name="field">The term with its tags, as the thesaurus writes it.</param>
    /// <param name="usage">What those tags say.</param>
    /// <param name="familiarWords">The words that other entries are made of.</param>
    public MyThesTerm(string field, TermUsage usage, HashSet<string> familiarWords)
    {
        this.usage = usage;
        Text = Clues.WithoutAsides(field);
        bool isOneWord = !Text.AsSpan().ContainsAny(' ', '-');
        Doubts = isOneWord && Text.Skip(1).Any(char.IsUpper) ? Doubts.Abbreviation : DoubtsOf(usage);
        bool isFragment = field.Contains("...", StringComparison.Ordinal);
        IsUnsuitable = Has(TermUsage.Unsuitable) || isFragment;
        Penalty = PenaltyFor(hasTags: field.Contains('('), familiarWords);
    }

    /// <summary>The term without its tags.</summary>
    public string Text { get; }

    public Doubts Doubts { get; }

    /// <summary>Whether it can be no clue: it means something else, is coarse, or is only part of a phrase.</summary>
    public bool IsUnsuitable { get; }

    /// <summary>Whether no paper would print it.</summary>
    public bool IsCoarse => Has(TermUsage.Coarse);

    /// <summary>Whether it is tagged as vulgar, which taints the word's other senses too.</summary>
    public bool IsVulgar => Has(TermUsage.Vulgar);

    public bool IsColloquial => Has(TermUsage.Colloquial);

    /// <summary>The lower this is, the better a clue the term makes. A plain, familiar synonym has 0.</summary>
    public int Penalty { get; }

    public static Doubts DoubtsOf(TermUsage usage)
    {
        if (usage.HasFlag(TermUsage.Abbreviation))
            return Doubts.Abbreviation;
        return usage.HasFlag(TermUsage.Rare) ? Doubts.Rare : Doubts.None;
    }

    /// <summary>The penalty for all terms of a sense that has these tags of its own.</summary>
    public static int PenaltyOfSense(TermUsage usage) => usage.HasFlag(TermUsage.Related) ? TagPenalty : 0;

    private bool Has(TermUsage anyOf) => (usage & anyOf) != TermUsage.None;

    private int PenaltyFor(bool hasTags, HashSet<string> familiarWords)
    {
        int penalty = 0;
        if (Doubts != Doubts.None)
            penalty += DoubtPenalty;
        if (IsColloquial)
            penalty += ColloquialPenalty;
        if (Has(TermUsage.Broader))
            penalty += BroaderTermPenalty;
        else if (hasTags && !Has(TermUsage.MainForm))
            penalty += TagPenalty;
        if (Text.Length > Clues.ShortClue)
            penalty += LengthPenalty;
        if (Text.Length < SelfExplanatoryLength && !familiarWords.Contains(Text))
            penalty += UnfamiliarPenalty;
        return penalty;
    }
}
