using System.Text;
using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Tests;

public class EncodingTests
{
    private const string Russian =
        "дом;Жилое здание\nрека;Течёт к морю\nкнига;Её читают\nдорога;Путь между городами\n"
        + "корабль;Большое судно\nшкола;Здесь учатся дети\nзима;Холодное время года\nхлеб;Его пекут из муки\n"
        + "окно;Через него смотрят на улицу";

    [Theory]
    [InlineData("windows-1251", Russian)]
    [InlineData("koi8-r", Russian)]
    [InlineData("cp866", Russian)]
    [InlineData(
        "windows-1253",
        "νερό;Το πίνουμε κάθε μέρα\nήλιος;Λάμπει στον ουρανό\nσπίτι;Εκεί μένει η οικογένεια\n"
        + "θάλασσα;Έχει αλμυρό νερό\nβιβλίο;Το διαβάζουμε")]
    [InlineData("windows-1254", "arı;Bal yapar\nşehir;Büyük yerleşim\ndağ;Yüksek yer\nçiçek;Güzel kokar")]
    [InlineData("windows-1250", "řeka;Teče do moře\nměsto;Velká obec\nkůň;Zvíře s hřívou")]
    [InlineData("ISO8859-2", "łoś;Zwierzę z łopatami\nśnieg;Pada zimą\nksiążka;Ma okładkę")]
    [InlineData("windows-1252", "père;Il a un enfant\nété;Saison")]
    [InlineData("windows-1252", "piñata;Party toy\ncafé;It serves crème")]
    [InlineData("gbk", "学校;学生上课的地方\n朋友;关系很好的人\n电话;可以和别人说话\n中国;一个很大的国家\n时间;一天有二十四小时\n工作;每天要做的事情")]
    [InlineData("Shift-JIS", "サクラ;春に咲く花です\nネコ;ねずみをとる動物\nガッコウ;子どもが勉強するところ\nデンシャ;線路の上を走ります")]
    public void An_older_encoding_is_detected(string encoding, string text)
    {
        byte[] bytes = DecodedText.EncodingNamed(encoding).GetBytes(text);
        Assert.Equal(text, DecodedText.Of(bytes, "list", named: null, language: null).Text);
    }

    [Fact]
    public void An_unclear_encoding_is_refused_until_it_is_named_or_the_language_tells()
    {
        byte[] bytes = DecodedText.EncodingNamed("windows-1253").GetBytes("φως\n");
        Assert.Matches("line 1: .*--encoding", Assert.Throws<InputException>(() => Lists.Read(bytes)).Message);
        Assert.Equal(["ΦΩΣ||"], Lists.Read(bytes, language: "el").Described());

        var rightFormat = new ListFormat { Encoding = ListFormat.ParseEncoding("cp1253") };
        Assert.Equal(["ΦΩΣ||"], Lists.Read(bytes, format: rightFormat).Described());

        var wrongFormat = new ListFormat { Encoding = Encoding.UTF8 };
        var error = Assert.Throws<InputException>(() => Lists.Read(bytes, format: wrongFormat));
        Assert.Contains("not utf-8", error.Message);
    }

    [Fact]
    public void A_Hunspell_dictionary_gives_its_usable_stems_in_the_encoding_of_its_affixes()
    {
        using var folder = new TempFolder();
        folder.Write("el.aff", "SET ISO8859-7\nFLAG num\nNEEDAFFIX 12\n");
        var greek = DecodedText.EncodingNamed("iso-8859-7");
        File.WriteAllBytes(folder["el.dic"], greek.GetBytes("3\nφως/1,2 po:noun\nνερ/3,12\nναι\n"));
        var list = new WordList(Alphabet.Any);
        Assert.Equal(new WordListReport(2, 1, "line 3, 'νερ'"), list.Add(folder["el.dic"]));
        Assert.Equal(["ΝΑΙ||", "ΦΩΣ||"], list.Described());
    }
}
