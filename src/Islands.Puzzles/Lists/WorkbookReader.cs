using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using ExcelNumberFormat;
using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Lists;

/// <summary>Reads the visible sheets of an .xlsx or .xls workbook as tables.</summary>
internal static class WorkbookReader
{
    /// <summary>Columns beyond this number are ignored, which bounds the work on a very wide sheet.</summary>
    private const int MaxColumns = 64;

    /// <summary>The built-in format of a short date. It follows a region that the file does not name.</summary>
    private const int RegionalDateFormat = 14;

    /// <summary>What a format writes for the name of a day and of a month.</summary>
    private static readonly string[] NameCodes = ["ddd", "mmm"];

    /// <summary>The first bytes of an OLE compound file, which an .xls file is.</summary>
    private static ReadOnlySpan<byte> XlsSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool Recognises(ReadOnlySpan<byte> bytes) => Archives.IsZip(bytes) || bytes.StartsWith(XlsSignature);

    /// <summary>The sheets that have rows. <paramref name="language"/> tells what a truth value was typed as.</summary>
    public static List<Table> Read(FileContent file, Language? language)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            if (Archives.IsZip(file.Bytes))
            {
                using var archive = new ZipArchive(new MemoryStream(file.Bytes));
                Archives.CheckUnpackedSize(archive, file.Path);
            }

            return VisibleSheets(file.Bytes, language);
        }
        catch (InvalidPasswordException)
        {
            throw new InputException($"{file.Path}: the workbook has a password; save it without one");
        }
        catch (Exception error) when (error is not InputException)
        {
            // On a damaged workbook, the library may throw any kind of exception.
            throw new InputException(
                $"{file.Path}: this is not an Excel workbook, or it is damaged; save it as .xlsx or CSV");
        }
    }

    private static List<Table> VisibleSheets(byte[] bytes, Language? language)
    {
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        List<Table> sheets = [];
        do
        {
            var rows = reader.VisibleState is null or "visible" ? RowsOfCurrentSheet(reader, language) : [];
            if (rows.Count > 0)
                sheets.Add(new Table($"sheet {InputException.Quote(reader.Name)}", rows) { IsSheet = true });
        }
        while (reader.NextResult());
        return sheets;
    }

    /// <summary>The rows that are not empty, each without the empty fields at its end.</summary>
    private static List<Row> RowsOfCurrentSheet(IExcelDataReader reader, Language? language)
    {
        List<Row> rows = [];
        Dictionary<string, NumberFormat> formats = [];
        int rowNumber = 0;
        while (reader.Read())
        {
            rowNumber++;
            string[] fields = new string[Math.Min(reader.FieldCount, MaxColumns)];
            string?[] shown = new string?[fields.Length];
            for (int column = 0; column < fields.Length; column++)
            {
                fields[column] = AsField(reader.GetValue(column), language);
                shown[column] = AsShown(reader, column, fields[column], language, formats);
            }

            int length = Array.FindLastIndex(fields, field => field.Length > 0) + 1;
            if (length > 0)
                rows.Add(new Row(rowNumber, fields[..length]) { Shown = shown.SequenceEqual(fields) ? null : shown });
        }

        return rows;
    }

    /// <summary>The cell's value in a plain form, in which numbers are exact and dates can be recognised.</summary>
    private static string AsField(object? value, Language? language)
    {
        // Excel turns its language's words for true and false into truth values as they are typed.
        if (value is bool truth)
        {
            var words = language?.TruthValues ?? Language.EnglishTruthValues;
            return truth ? words.True : words.False;
        }

        if (value is DateTime date)
            return date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        string text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        return DecodedText.WithoutTerminalCodes(text).Trim();
    }

    /// <summary>
    /// The cell as a clue. Excel stores both "12:00" and "50%" as 0.5, each with its format. Null for a date with the
    /// name of a day or a month in another language than English, for which there are no names here.
    /// </summary>
    private static string? AsShown(
        IExcelDataReader reader, int column, string field, Language? language, Dictionary<string, NumberFormat> formats)
    {
        object? value = reader.GetValue(column);
        if (value is bool)
            return Clues.Capitalised(field);
        if (value is null or string || reader.GetNumberFormatIndex(column) == RegionalDateFormat)
            return field;

        string? code = reader.GetNumberFormatString(column);
        if (code is null or "General")
            return field;
        bool hasNames = value is DateTime && Array.Exists(NameCodes, code.ToLowerInvariant().Contains);
        if (hasNames && language is { Code: not "en" })
            return null;
        if (!formats.TryGetValue(code, out var format))
        {
            format = new NumberFormat(code);
            formats.Add(code, format);
        }

        return format.IsValid ? format.Format(value, CultureInfo.InvariantCulture).Trim() : field;
    }
}
