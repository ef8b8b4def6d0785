namespace Islands.Cluster;

/// <summary>A number that reads as "1 island" or "48.6M moves" in a text log, and stays a number in a JSON log.</summary>
internal readonly record struct Counted(long Number, string Noun)
{
    public static Counted Of(long number, string noun) => new(number, noun);

    public override string ToString() => $"{Figure()} {Noun}{(Number == 1 ? "" : "s")}";

    private string Figure() => Number switch
    {
        < 1_000_000 => $"{Number:N0}",
        < 999_950_000 => $"{Number / 1e6:0.#}M",
        < 999_950_000_000 => $"{Number / 1e9:0.#}G",
        _ => $"{Number / 1e12:#,0.#}T",
    };
}
