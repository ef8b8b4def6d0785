namespace Islands.Cluster;

/// <summary>A number that reads as "1 island" or "2 islands" in a text log, and stays a number in a JSON log.</summary>
internal readonly record struct Counted(long Number, string Noun)
{
    public static Counted Of(long number, string noun) => new(number, noun);

    public override string ToString() => $"{Number:N0} {Noun}{(Number == 1 ? "" : "s")}";
}
