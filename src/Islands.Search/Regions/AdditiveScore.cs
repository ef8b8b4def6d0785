namespace Islands.Search.Regions;

/// <summary>
/// The parts of a <see cref="Score"/> that add up over a page, so that the change in a piece of the page is also the
/// change in the whole.
/// </summary>
internal readonly record struct AdditiveScore(double Penalty, int LocalFlaws, int ClueCells, int DoubleCells)
{
    /// <summary>Penalties are rounded to hundredths of a point, so that errors do not build up over changes.</summary>
    public const int PenaltyDecimals = 2;

    public static AdditiveScore Of(Grid mask, Rules rules) => AdditiveScorer.Score(mask, rules);

    /// <summary>The page's score after one piece of it has been replaced.</summary>
    public AdditiveScore Replacing(AdditiveScore oldPiece, AdditiveScore newPiece) => new(
        Math.Round(Penalty - oldPiece.Penalty + newPiece.Penalty, PenaltyDecimals),
        LocalFlaws - oldPiece.LocalFlaws + newPiece.LocalFlaws,
        ClueCells - oldPiece.ClueCells + newPiece.ClueCells,
        DoubleCells - oldPiece.DoubleCells + newPiece.DoubleCells);
}
