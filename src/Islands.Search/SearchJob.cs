using Islands.Puzzles.Index;
using Islands.Search.Mixing;

namespace Islands.Search;

/// <summary>A <see cref="PageRequest"/> with what the search derives from it before it starts.</summary>
internal sealed record SearchJob(PageRequest Request)
{
    private readonly Vocabulary? vocabulary = Request.Vocabulary();

    /// <summary>What holds the page to the rules' mix, if they have one.</summary>
    public MixPull? Pull { get; init; }

    public Grid Layout => Request.Layout;

    public Rules Rules => Request.Rules;

    public ulong Seed => Request.Seed;

    /// <inheritdoc cref="PageRequest.StartMask"/>
    public Grid? Draft => Request.StartMask;

    public bool HasWords => vocabulary is not null;

    public Vocabulary Words => vocabulary ?? throw new InputException("the request has no words");

    public bool IsRevision => Request.Constraints.PuzzleToRevise is not null;

    public bool IsFullyPinned => !Layout.Codes.Contains(Cell.Free.Code);

    /// <summary>The number of cells that are not cut out.</summary>
    public int CountCells() => Layout.Bounds.Size - Layout.Count(Cell.CutOut);
}
