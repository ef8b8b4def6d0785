using System.Security.Cryptography;
using Islands.Puzzles.Index;

namespace Islands.Search.Work;

/// <summary>
/// What all work of a job needs, and is too large to travel with each piece: its word list. A carrier sees only bytes
/// and their hash, and brings them to each node once.
/// </summary>
internal sealed class Attachment
{
    private readonly Lazy<Lexicon> lexicon;

    public Attachment(byte[] bytes)
        : this(bytes, new Lazy<Lexicon>(() => Lexicon.FromBytes(bytes)))
    {
    }

    public Attachment(Lexicon lexicon)
        : this(lexicon.ToBytes(), new Lazy<Lexicon>(lexicon))
    {
    }

    private Attachment(byte[] bytes, Lazy<Lexicon> lexicon)
    {
        Bytes = bytes;
        Hash = Convert.ToHexStringLower(SHA256.HashData(bytes));
        this.lexicon = lexicon;
    }

    public byte[] Bytes { get; }

    public string Hash { get; }

    public Lexicon Lexicon => lexicon.Value;
}
