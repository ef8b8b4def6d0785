using Islands.Puzzles;

namespace Islands.Web.Editor;

/// <summary>The pages that a browser has lately been told of, by number, so that it can ask for their tiles.</summary>
internal sealed class PageShelf
{
    /// <summary>For suggestions and saved pages each, so that browsing cannot push the shown page off.</summary>
    private const int Capacity = 200;

    private readonly Lock gate = new();
    private readonly OrderedDictionary<int, ShelvedPage> pages = [];
    private int lastNumber;

    public int Put(ShelvedPage page)
    {
        using var _ = gate.EnterScope();
        lastNumber++;
        pages[lastNumber] = page;
        var ofSameKind = pages.Where(other => other.Value.IsSuggestion == page.IsSuggestion).ToList();
        if (ofSameKind.Count > Capacity)
            pages.Remove(ofSameKind[0].Key);
        return lastNumber;
    }

    /// <summary>A page that is asked for stays longest.</summary>
    /// <exception cref="OutdatedException">It has been pushed off the shelf.</exception>
    public ShelvedPage Get(int number)
    {
        using var _ = gate.EnterScope();
        if (!pages.Remove(number, out var page))
            throw new OutdatedException();
        pages[number] = page;
        return page;
    }
}

/// <param name="Puzzle">The page.</param>
/// <param name="SuggestedFor">For a suggestion, the page that it would replace.</param>
internal sealed record ShelvedPage(Puzzle Puzzle, Puzzle? SuggestedFor = null)
{
    public bool IsSuggestion => SuggestedFor is not null;
}
