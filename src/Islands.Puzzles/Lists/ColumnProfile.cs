namespace Islands.Puzzles.Lists;

/// <summary>Statistics of one column in a sample of rows. Shares are of its filled fields, from 0 to 1.</summary>
internal sealed class ColumnProfile
{
    /// <summary>The fields that may differ from the rest of a column: one, and a margin against rounding.</summary>
    private const double StrayFields = 1.01;

    /// <summary>The share that counts as nearly all fields in a very short list.</summary>
    private const double NearlyAllOfShortList = 0.7;

    /// <summary>The share that counts as nearly all fields in a long list.</summary>
    private const double NearlyAllOfLongList = 0.9;

    /// <summary>A category has at least this many fields, and on average this many for each of its values.</summary>
    private const int FieldsPerCategoryValue = 5;

    /// <summary>How many different values a full category column may have in even the shortest list.</summary>
    private const int CategoryValuesAlwaysAllowed = 2;

    /// <summary>The most different values that a category may have, however long the list is.</summary>
    private const int MaxCategoryValues = 50;

    /// <summary>A column needs this many fields before repeats among them mean anything.</summary>
    private const int MinFieldsForRepeats = 20;

    /// <summary>A column is repetitive if it has on average this many fields for each of its values.</summary>
    private const int FieldsPerRepeatedValue = 3;

    /// <summary>Of fewer fields than this, none can be called stray.</summary>
    private const int MinFieldsForStray = 5;

    /// <summary>How many fields the test for a counter reads: the sample's head, less room for a header.</summary>
    private const int CounterFieldsRead = Sample.HeadLength - 5;

    /// <summary>Fewer fields than this may count up by chance.</summary>
    private const int MinCounterFields = 3;

    /// <summary>The share of a counter's steps that must be exactly 1. The rest allows for deleted rows.</summary>
    private const double MinCounterStepShare = 0.8;

    private readonly List<string> values;
    private readonly List<FieldStyle> styles;

    public ColumnProfile(List<Row> rows, int index)
    {
        Index = index;
        values = [.. rows.Select(row => row[index]).Where(value => value.Length > 0)];
        styles = values.ConvertAll(Fields.StyleOf);
        FilledShare = values.Count / Math.Max(1.0, rows.Count);
    }

    public int Index { get; }

    /// <summary>The share of the rows that have anything in this column.</summary>
    public double FilledShare { get; }

    /// <summary>Its first value in quotes, for a message.</summary>
    public string Example => InputException.Quote(values.FirstOrDefault() ?? "");

    public bool IsNumeric => Share(FieldStyle.Number) >= NearlyAll;

    public bool HoldsTags => Share(Fields.IsTag) >= NearlyAll;

    public bool IsText => values.Count > 0 && NumberOrCodeShare < NearlyAll;

    public double NumberOrCodeShare => Share(FieldStyle.Number) + Share(FieldStyle.Code);

    /// <summary>The share of the fields that could be answers.</summary>
    public double SpellableShare => values.Share(Fields.IsSpellable);

    /// <summary>The share of the fields that could be no answers, not counting one stray such as "R2D2".</summary>
    public double UnspellableShare
    {
        get
        {
            double allowance = values.Count >= MinFieldsForStray ? 1.0 / values.Count : 0;
            return Math.Max(0, 1 - SpellableShare - allowance);
        }
    }

    public int FilledCount => values.Count;

    /// <summary>Whether its values recur far more than clues do, as the topics of a long list do.</summary>
    public bool IsRepetitive =>
        IsCategory
        || (values.Count >= MinFieldsForRepeats && FieldsPerRepeatedValue * values.Distinct().Count() <= values.Count);

    /// <summary>Whether it repeats a few values over and over, such as a part of speech or a source.</summary>
    public bool IsCategory
    {
        get
        {
            if (values.Count < FieldsPerCategoryValue)
                return false;
            int allowed =
                Math.Clamp(values.Count / FieldsPerCategoryValue, CategoryValuesAlwaysAllowed, MaxCategoryValues);
            return values.Distinct().Count() <= allowed * FilledShare;
        }
    }

    /// <summary>Whether it numbers the rows, judging by the first few.</summary>
    public bool IsCounter
    {
        get
        {
            var numbers = values.Take(CounterFieldsRead).Select(Fields.Number).ToList();
            var steps = numbers.Zip(numbers.Skip(1)).ToList();
            return numbers.Count >= MinCounterFields
                && steps.Share(step => step.Second == step.First + 1) >= MinCounterStepShare;
        }
    }

    /// <summary>Whether each field is a larger number than the one above it.</summary>
    public bool IsAscending =>
        values.Zip(values.Skip(1)).All(step => Fields.Number(step.First) < Fields.Number(step.Second));

    /// <summary>The share that counts as nearly all. In a short list, one stray field is a large share.</summary>
    private double NearlyAll => Math.Clamp(1 - StrayFields / values.Count, NearlyAllOfShortList, NearlyAllOfLongList);

    public double Share(FieldStyle style) => styles.Share(other => other == style);

    public double Share(Func<string, bool> condition) => values.Share(condition);

    public double Mean(Func<string, double> measure) => values.Sum(measure) / Math.Max(1, values.Count);
}
