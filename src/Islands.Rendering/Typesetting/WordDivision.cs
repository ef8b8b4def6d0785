namespace Islands.Rendering.Typesetting;

/// <summary>Where a hyphen may be put into a word that is too wide for a line.</summary>
internal enum WordDivision
{
    Nowhere,

    /// <summary>Between the parts of a compound, as far as the patterns tell those apart.</summary>
    AtCompoundSeams,

    /// <summary>Between any two syllables.</summary>
    Anywhere,
}
