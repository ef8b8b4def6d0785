namespace Islands.Puzzles.Lists;

/// <summary>What the filled fields of one column have in common.</summary>
internal sealed class ColumnProfile
{
    private readonly List<string> values;
    private readonly List<Style> styles;

    public ColumnProfile(List<Row> rows, int index)
    {
        (Index, values) = (index, rows.ConvertAll(row => row[index]).FindAll(value => value.Length > 0));
        (styles, Filled) = (values.ConvertAll(Fields.StyleOf), values.Count / Math.Max(1.0, rows.Count));
    }

    public int Index { get; }

    public double Filled { get; }

    public string Example => InputException.Quote(values.FirstOrDefault() ?? "");

    /// <summary>In a short list, a single stray field is a large share.</summary>
    private double NearlyAll => Math.Clamp(1 - 1.01 / values.Count, 0.7, 0.9);

    public bool IsNumeric => Share(Style.Number) >= NearlyAll;

    public bool IsText => values.Count > 0 && Share(Style.Number) + Share(Style.Code) < NearlyAll;

    public double Spellable => values.Share(value => Alphabet.Any.Spell(value) is { Length: >= 2 });

    public double SingleWords => values.Share(value => Fields.Words(value) == 1);

    public double MeanWords => values.Average(Fields.Words);

    /// <summary>A few values over and over, such as a part of speech or a source.</summary>
    public bool IsCategory =>
        values.Count >= 5 && values.Distinct().Count() <= Math.Max(2, Math.Min(values.Count / 5, 50)) * Filled;

    /// <summary>Whether it counts the rows, judging by the first few.</summary>
    public bool IsCounter =>
        values.Take(Sample.Head - 5).Select(Fields.Number).ToList() is { Count: >= 3 } numbers
        && numbers.Zip(numbers.Skip(1)).ToList().Share(pair => pair.Second == pair.First + 1) >= 0.8;

    public bool Rises => values.Zip(values.Skip(1)).All(pair => Fields.Number(pair.First) < Fields.Number(pair.Second));

    public double Share(Style style) => styles.Share(own => own == style);
}
