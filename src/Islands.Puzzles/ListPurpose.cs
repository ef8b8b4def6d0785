namespace Islands.Puzzles;

/// <summary>What a list is read for.</summary>
public enum ListPurpose
{
    /// <summary>The words that a page is filled from.</summary>
    Words,

    /// <summary>Words that must go on the page. They are often phrases, so long fields are less surely clues.</summary>
    Theme,

    /// <summary>Words to ban or avoid. They need no clues, so a line may hold several. There may be none.</summary>
    Exclusions,

    /// <summary>Words with their counts, whatever the column of counts is called.</summary>
    Frequencies,
}
