using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Islands.Puzzles.Lists;

/// <summary>Reads the visible sheets of an .xlsx or .xls workbook.</summary>
internal static class WorkbookReader
{
    private const int MostColumns = 64;

    /// <summary>Beside a longer sheet, one with fewer rows than this holds notes.</summary>
    private const int FewestRows = 3;

    public static bool Recognises(ReadOnlySpan<byte> bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<Table> Read(byte[] bytes, string name, int mostMegabytes)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            if (bytes[0] == 'P')
                CheckPacked(bytes, name, mostMegabytes);
            using var book = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            List<(string Name, List<Row> Rows)> sheets = [];
            do
            {
                if (book.VisibleState is null or "visible")
                    sheets.Add((book.Name, [.. RowsOf(book)]));
            }
            while (book.NextResult());
            int fewest = sheets.Exists(sheet => sheet.Rows.Count >= FewestRows) ? FewestRows : 1;
            return [.. sheets.Where(sheet => sheet.Rows.Count >= fewest)
                .Select(sheet => new Table($"sheet {InputException.Quote(sheet.Name)}", sheet.Rows) { IsSheet = true })];
        }
        catch (InvalidPasswordException)
        {
            throw new InputException($"{name}: the workbook has a password; save it without one");
        }
        catch (Exception error) when (error is not InputException)
        {
            // A damaged workbook makes the library throw whatever it runs into.
            throw new InputException($"{name}: this is not an Excel workbook, or it is damaged; save it as .xlsx or CSV");
        }
    }

    /// <summary>.NET unpacks no more of an entry than it declares.</summary>
    private static void CheckPacked(byte[] bytes, string name, int mostMegabytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)entry.Length) > (long)mostMegabytes << 20)
            throw new InputException($"{name}: unpacked, the file is larger than {mostMegabytes} MB, which is the limit");
    }

    private static IEnumerable<Row> RowsOf(IExcelDataReader sheet)
    {
        for (int number = 1; sheet.Read(); number++)
        {
            string[] fields =
                [.. Enumerable.Range(0, Math.Min(sheet.FieldCount, MostColumns)).Select(column => sheet.GetValue(column) switch
            {
                // Excel takes these words for truth values as they are typed.
                bool truth => truth ? "TRUE" : "FALSE",
                DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                var value => DecodedText.Plain(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "").Trim(),
            })];
            if (fields.AsSpan().TrimEnd("") is [_, ..] filled)
                yield return new Row(number, [.. filled]);
        }
    }
}
