namespace Islands.Puzzles.Lists;

/// <summary>How a field is written.</summary>
internal enum FieldStyle
{
    Empty,

    Number,

    /// <summary>A date, an id, a tag, a web address or the like.</summary>
    Code,

    /// <summary>Text with capitals and no small letters.</summary>
    Capitals,

    /// <summary>Text that starts with a capital and has small letters.</summary>
    Capitalised,

    /// <summary>Text that starts with a small letter.</summary>
    Small,

    /// <summary>Text with neither capitals nor small letters, such as Chinese.</summary>
    Caseless,
}
