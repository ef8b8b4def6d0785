namespace Islands.Cluster;

/// <summary>
/// A number with its noun. It reads as "1 island" or "48.6M moves" in a text log, and stays a number in a JSON log.
/// </summary>
internal readonly record struct Counted(long Number, string Noun)
{
    /// <summary>Smaller numbers are written in full.</summary>
    private const long FirstInMillions = 1_000_000;

    /// <summary>The first number that would be rounded to "1000M".</summary>
    private const long FirstInBillions = 999_950_000;

    /// <summary>The first number that would be rounded to "1000G".</summary>
    private const long FirstInTrillions = 999_950_000_000;

    public static Counted Of(long number, string noun) => new(number, noun);

    public override string ToString()
    {
        string pluralEnding = Number == 1 ? "" : "s";
        return $"{FormatNumber()} {Noun}{pluralEnding}";
    }

    private string FormatNumber() => Number switch
    {
        < FirstInMillions => $"{Number:N0}",
        < FirstInBillions => $"{Number / 1e6:0.#}M",
        < FirstInTrillions => $"{Number / 1e9:0.#}G",
        _ => $"{Number / 1e12:#,0.#}T",
    };
}
