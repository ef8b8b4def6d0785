using System.IO.Compression;
using System.Text;
using CsCheck;

namespace Islands.Puzzles.Tests;

public class ArchiveTests
{
    [Fact]
    public void A_zip_gives_all_its_lists_and_nothing_that_only_comes_with_them()
    {
        byte[] zip = Zip(
            ("lists/birds.csv", Utf8("owl;Bird")),
            ("lists/pets.json", Utf8("""{"cat": "Pet"}""")),
            ("fr.dic", File.ReadAllBytes(Samples.Fixture("lists/need-affix.dic"))),
            ("fr.aff", File.ReadAllBytes(Samples.Fixture("lists/need-affix.aff"))),
            ("README.md", Utf8("Enjoy")),
            ("__MACOSX/._fr.dic", [0, 5, 22, 7]));
        Assert.Equal(["CAT||Pet", "JARDIN||", "LOUP||", "OWL||Bird", "ROI||"], Lists.Read(zip, "a.zip").Described());
    }

    [Fact]
    public void A_packed_workbook_reads_as_it_does_unpacked()
    {
        byte[] workbook = File.ReadAllBytes(Samples.Fixture("list.xlsx"));
        string[] expected = Lists.Read(workbook).Described();
        Assert.Equal(expected, Lists.Read(Zip(("list.xlsx", workbook))).Described());
        Assert.Equal(expected, Lists.Read(Gzip(workbook)).Described());
    }

    [Fact]
    public void Gzip_files_that_were_joined_are_read_to_the_end() =>
        Assert.Equal(["CAT||", "OWL||"], Lists.Read([.. Gzip(Utf8("owl\n")), .. Gzip(Utf8("cat\n"))]).Described());

    [Fact]
    public void A_gzip_file_that_is_cut_short_is_refused()
    {
        byte[] whole = Gzip(Utf8(MadeUpWords.Of(perLength: 50).Text()));
        var error = Assert.Throws<InputException>(() => Lists.Read(whole[..(whole.Length / 2)], "list.gz"));
        Assert.Contains("list.gz: this packed file is damaged or cut short", error.Message);
    }

    [Fact]
    public void A_small_gzip_file_that_unpacks_past_the_limit_is_refused()
    {
        byte[] megabyte = Gzip(new byte[1 << 20]);
        byte[] joined = [.. Enumerable.Repeat(megabyte, 257).SelectMany(part => part)];
        var error = Assert.Throws<InputException>(() => Lists.Read(joined));
        Assert.Contains("unpacked, the file is larger than 256 MB", error.Message);
    }

    [Fact]
    public void A_damaged_archive_gives_words_or_a_clear_error()
    {
        byte[] list = Utf8("owl;Bird\ncat;Pet\n");
        Gen.Select(Gen.OneOf(Gzip(list), Zip(("a.txt", list))), Gen.Int[2, 999], Gen.Byte).ForAll(500, damage =>
        {
            var (archive, position, value) = damage;
            byte[] damaged = [.. archive];
            damaged[position % damaged.Length] = value;
            var error = Record.Exception(() => Lists.Read(damaged));
            Assert.True(error is null or InputException, error?.ToString());
        });
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Gzip(byte[] content)
    {
        using var bytes = new MemoryStream();
        using (var packer = new GZipStream(bytes, CompressionLevel.Fastest))
            packer.Write(content);
        return bytes.ToArray();
    }

    private static byte[] Zip(params (string Name, byte[] Content)[] files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }
}
