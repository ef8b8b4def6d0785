using System.Security.Cryptography;
using Islands.Puzzles.Index;

namespace Islands.Search.Work;

/// <summary>
/// What all work of a job needs, and is too large to travel with each piece: its word list. A carrier sees bytes and their hash,
/// and brings them to each node once.
/// </summary>
internal sealed class Attachment
{
    private readonly Lazy<Lexicon> lexicon;

    public Attachment(byte[] bytes)
        : this(bytes, new(() => Lexicon.FromBytes(bytes)))
    {
    }

    public Attachment(Lexicon lexicon)
        : this(lexicon.ToBytes(), new(lexicon))
    {
    }

    private Attachment(byte[] bytes, Lazy<Lexicon> lexicon) =>
        (Bytes, Hash, this.lexicon) = (bytes, Convert.ToHexStringLower(SHA256.HashData(bytes)), lexicon);

    public byte[] Bytes { get; }

    public string Hash { get; }

    public Lexicon Lexicon => lexicon.Value;
}
