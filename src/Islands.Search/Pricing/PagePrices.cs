namespace Islands.Search.Pricing;

/// <summary>The prices of one attempt at a page.</summary>
internal sealed class PagePrices(PriceFeedback start, int pageHeight)
{
    /// <summary>An area is priced for the moment when this share of its own height is filled.</summary>
    private const double DepthInArea = 0.75;

    private PriceFeedback feedback = start;

    public double Caution => feedback.Caution;

    /// <summary>They do where the words run out as the page fills. Such a page must be filled top down.</summary>
    public bool DifferByRow => !feedback.Supply.AnswersRecur;

    public WordPrices For(Area area) => feedback.Prices((area.Top + DepthInArea * area.Height) / pageHeight);

    /// <summary>The prices once all the page's words are in use.</summary>
    public WordPrices ForFullPage() => feedback.Prices();

    /// <inheritdoc cref="PriceFeedback.After"/>
    public void Follow(Grid mask, Area area, double share) => feedback = feedback.After(mask, area, share);
}
