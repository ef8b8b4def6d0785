using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Islands.Puzzles.Lists;

/// <summary>Reads the visible sheets of an .xlsx or .xls workbook as tables.</summary>
internal static class WorkbookReader
{
    /// <summary>Columns beyond this number are ignored, which bounds the work on a very wide sheet.</summary>
    private const int MaxColumns = 64;

    /// <summary>Beside a longer sheet, one with fewer rows than this is taken for notes and left out.</summary>
    private const int MinListRows = 3;

    private const long BytesPerMegabyte = 1 << 20;

    /// <summary>The first bytes of a ZIP archive, which an .xlsx file is.</summary>
    private static ReadOnlySpan<byte> XlsxSignature => [(byte)'P', (byte)'K', 3, 4];

    /// <summary>The first bytes of an OLE compound file, which an .xls file is.</summary>
    private static ReadOnlySpan<byte> XlsSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool Recognises(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith(XlsxSignature) || bytes.StartsWith(XlsSignature);

    public static List<Table> Read(byte[] bytes, string fileName, int maxMegabytes)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            if (bytes.StartsWith(XlsxSignature))
                CheckUnpackedSize(bytes, fileName, maxMegabytes);
            var sheets = VisibleSheets(bytes);
            int minRows = sheets.Exists(sheet => sheet.Rows.Count >= MinListRows) ? MinListRows : 1;
            return [.. sheets.Where(sheet => sheet.Rows.Count >= minRows).Select(TableOf)];
        }
        catch (InvalidPasswordException)
        {
            throw new InputException($"{fileName}: the workbook has a password; save it without one");
        }
        catch (Exception error) when (error is not InputException)
        {
            // On a damaged workbook, the library may throw any kind of exception.
            throw new InputException(
                $"{fileName}: this is not an Excel workbook, or it is damaged; save it as .xlsx or CSV");
        }
    }

    /// <summary>The declared sizes can be trusted, because .NET unpacks no more of an entry than it declares.</summary>
    private static void CheckUnpackedSize(byte[] bytes, string fileName, int maxMegabytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        double unpackedBytes = archive.Entries.Sum(entry => (double)entry.Length);
        if (unpackedBytes > maxMegabytes * BytesPerMegabyte)
        {
            throw new InputException(
                $"{fileName}: unpacked, the file is larger than {maxMegabytes} MB, which is the limit");
        }
    }

    private static List<Sheet> VisibleSheets(byte[] bytes)
    {
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        List<Sheet> sheets = [];
        do
        {
            if (reader.VisibleState is null or "visible")
                sheets.Add(new Sheet(reader.Name, RowsOfCurrentSheet(reader)));
        }
        while (reader.NextResult());
        return sheets;
    }

    /// <summary>The rows that are not empty, each without the empty fields at its end.</summary>
    private static List<Row> RowsOfCurrentSheet(IExcelDataReader reader)
    {
        List<Row> rows = [];
        int rowNumber = 0;
        while (reader.Read())
        {
            rowNumber++;
            string[] fields = new string[Math.Min(reader.FieldCount, MaxColumns)];
            for (int column = 0; column < fields.Length; column++)
                fields[column] = AsField(reader.GetValue(column));

            int length = Array.FindLastIndex(fields, field => field.Length > 0) + 1;
            if (length > 0)
                rows.Add(new Row(rowNumber, fields[..length]));
        }

        return rows;
    }

    private static string AsField(object? value)
    {
        // Excel turns the words TRUE and FALSE into truth values as they are typed.
        if (value is bool truth)
            return truth ? "TRUE" : "FALSE";
        if (value is DateTime date)
            return date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        string text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        return DecodedText.WithoutTerminalCodes(text).Trim();
    }

    private static Table TableOf(Sheet sheet) =>
        new($"sheet {InputException.Quote(sheet.Name)}", sheet.Rows) { IsSheet = true };

    private sealed record Sheet(string Name, List<Row> Rows);
}
