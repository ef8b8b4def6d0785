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

    /// <summary>Tags of opposites, of terms that no paper would print, and of narrower terms.</summary>
    private static readonly string[] UnsuitableTags =
        [.. Headings.AntonymTags, .. Headings.UnprintableTags, "unterbegriff"];

    private static readonly string[] VulgarTags = ["vulg", "wulg"];

    private static readonly string[] BroaderTermTags = ["oberbegriff", "generic"];

    private static readonly string[] MainFormTags = ["hauptform"];

    /// <param name="field">The term with its tags, as the thesaurus writes it.</param>
    /// <param name="familiarWords">The words that other entries are made of.</param>
    public MyThesTerm(string field, HashSet<string> familiarWords)
    {
        int tagsStart = field.IndexOf('(');
        string tags = tagsStart < 0 ? "" : field[tagsStart..];
        bool isFragment = field.Contains("...", StringComparison.Ordinal);

        Text = Clues.WithoutAsides(field);
        Doubts = DoubtsOf(Text, tags);
        IsUnsuitable = AreUnsuitable(tags) || isFragment;
        IsCoarse = HasAny(tags, Headings.UnprintableTags);
        IsVulgar = HasAny(tags, VulgarTags);
        IsColloquial = HasAny(tags, Headings.ColloquialTags);
        Penalty = PenaltyFor(tags, familiarWords);
    }

    /// <summary>The term without its tags.</summary>
    public string Text { get; }

    public Doubts Doubts { get; }

    /// <summary>Whether it can be no clue: it means something else, is coarse, or is only part of a phrase.</summary>
    public bool IsUnsuitable { get; }

    /// <summary>Whether no paper would print it.</summary>
    public bool IsCoarse { get; }

    /// <summary>Whether it is tagged as vulgar, which taints the word's other senses too.</summary>
    public bool IsVulgar { get; }

    public bool IsColloquial { get; }

    /// <summary>The lower this is, the better a clue the term makes. A plain, familiar synonym has 0.</summary>
    public int Penalty { get; }

    public static bool AreUnsuitable(string tags) => HasAny(tags, UnsuitableTags);

    private static bool HasAny(string tags, string[] wanted)
    {
        // Most terms have no tags, and most senses just "-".
        if (tags.Length <= 1)
            return false;
        return Array.Exists(wanted, tag => tags.Contains(tag, StringComparison.OrdinalIgnoreCase));
    }

    private static Doubts DoubtsOf(string text, string tags)
    {
        bool isOneWord = !text.AsSpan().ContainsAny(' ', '-');
        if (HasAny(tags, Headings.AbbreviationTags) || (isOneWord && text.Skip(1).Any(char.IsUpper)))
            return Doubts.Abbreviation;
        return HasAny(tags, Headings.RareTags) ? Doubts.Rare : Doubts.None;
    }

    private int PenaltyFor(string tags, HashSet<string> familiarWords)
    {
        int penalty = 0;
        if (Doubts != Doubts.None)
            penalty += DoubtPenalty;
        if (IsColloquial)
            penalty += ColloquialPenalty;
        if (HasAny(tags, BroaderTermTags))
            penalty += BroaderTermPenalty;
        else if (tags.Length > 0 && !HasAny(tags, MainFormTags))
            penalty += TagPenalty;
        if (Text.Length > Clues.ShortClue)
            penalty += LengthPenalty;
        if (Text.Length < SelfExplanatoryLength && !familiarWords.Contains(Text))
            penalty += UnfamiliarPenalty;
        return penalty;
    }
}
