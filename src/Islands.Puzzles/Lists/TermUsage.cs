namespace Islands.Puzzles.Lists;

/// <summary>What a thesaurus's tags say about a term or a sense. thesaurus-tags.json has these as keys.</summary>
[Flags]
internal enum TermUsage
{
    None = 0,

    /// <summary>It means the opposite.</summary>
    Antonym = 1,

    /// <summary>It is only one kind of the word, as a poodle is of a dog.</summary>
    Narrower = 2,

    /// <summary>It is listed for another reason than its meaning, such as a name day, or is marked as wrong.</summary>
    Unrelated = 4,

    Broader = 8,

    /// <summary>It is close in meaning, but no synonym.</summary>
    Related = 16,

    /// <summary>It is the usual word among its synonyms.</summary>
    MainForm = 32,

    /// <summary>It is insulting or crude in this sense.</summary>
    Offensive = 64,

    /// <summary>It is obscene, which taints the word's other senses too.</summary>
    Vulgar = 128,

    /// <summary>It is dated, regional, foreign, poetic or technical.</summary>
    Rare = 256,

    /// <summary>It belongs to everyday speech, or is meant as a joke.</summary>
    Colloquial = 512,

    Abbreviation = 1024,

    /// <summary>It is figurative or formal, say, which does not make it a worse answer.</summary>
    Neutral = 2048,

    /// <summary>No paper would print it.</summary>
    Coarse = Offensive | Vulgar,

    /// <summary>It can be no clue.</summary>
    Unsuitable = Antonym | Narrower | Unrelated | Coarse,
}
