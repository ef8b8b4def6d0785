namespace Islands.Rendering;

/// <summary>In points: the one sheet that holds a whole page, a cell's side, and the paper of a poster.</summary>
internal sealed record Placing(double Width, double Height, double Cell, Box? PosterPaper)
{
    /// <summary>
    /// In millimetres: the smallest cells that hold a clue of a few words, a legible letter, and a visible arrow.
    /// </summary>
    private const double ForClues = 8, ForLetters = 2.9, ForArrows = 2;

    public bool HoldsClues => Millimetres >= ForClues;

    private double Millimetres => Math.Round(Cell / Sheet.PointsPerMillimetre, 2);

    /// <summary>What will be too small to read or too large to open, with the way out.</summary>
    public IEnumerable<string> Warnings(bool needsClues, bool needsLetters)
    {
        var (least, what) = needsClues ? (ForClues, "clues") : needsLetters ? (ForLetters, "letters") : (ForArrows, "arrows");
        if (Millimetres < least)
        {
            yield return $"cells of {Millimetres:0.0#} mm are too small for {what} to be read, which takes {least} mm; "
                + (PosterPaper is null ? "add --poster, or use a larger --paper or --cell-size" : "use a larger --cell-size");
        }

        if (PosterPaper is null && Math.Max(Width, Height) > PdfWriter.LongestSide)
        {
            yield return $"the sheet is {Width / Sheet.PointsPerMillimetre / 1000:0.0} by {Height / Sheet.PointsPerMillimetre / 1000:0.0} m, "
                + "and many PDF viewers open no side over 5.08 m; add --poster to get sheets of --paper";
        }
    }
}
