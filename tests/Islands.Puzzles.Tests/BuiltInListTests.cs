using System.Text;
using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Tests;

/// <summary>The rules for the files in Lists/BuiltIn. A failing test names the entries that break its rule.</summary>
public class BuiltInListTests
{
    /// <summary>With fewer answers, pages of the usual sizes get a high penalty.</summary>
    private const int MinAnswers = 8_000;

    /// <summary>In characters. The clues of printed puzzles are about this long.</summary>
    private const int MaxMedianClueLength = 16;

    /// <summary>In characters. A longer clue needs tiny type even in a whole cell.</summary>
    private const int MaxClueLength = 28;

    /// <summary>Answers of up to this many letters are on nearly every page, so they need a choice of clues.</summary>
    private const int MaxShortAnswerLength = 4;

    private const string EnglishDictionary = "/usr/share/dict/american-english";
    private const string GermanDictionary = "/usr/share/dict/ngerman";

    public static TheoryData<string> Languages => ["en", "de"];

    [Theory]
    [MemberData(nameof(Languages))]
    public void Each_line_is_a_word_and_its_different_clues(string language)
    {
        Assert.EndsWith("\n", BuiltInLists.TextOf(language));
        Faults.AssertNone(LinesOf(language).Where(line => !IsWellFormed(line)));
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void The_lines_are_sorted_as_a_page_spells_them_and_no_answer_stands_twice(string language)
    {
        var lines = LinesOf(language);
        var neighbours = lines.Zip(lines.Skip(1));
        var misplaced = neighbours.Where(pair => string.CompareOrdinal(pair.First.Answer, pair.Second.Answer) >= 0);
        Faults.AssertNone(misplaced.Select(pair => pair.Second));
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void Every_line_is_read_with_its_clues_and_no_answer_is_obscure(string language)
    {
        var lines = LinesOf(language);
        var list = Read(Alphabet.Of(language), new ListFormat());
        Assert.InRange(list.Count, MinAnswers, int.MaxValue);
        Assert.Equal(lines.Count, list.Count);
        Faults.AssertNone(lines.Where(line => !list.CluesOf(line.Answer).SequenceEqual(line.Clues)));
        Faults.AssertNone(lines.Where(line => list.Listings[line.Answer].Doubts != Doubts.None));
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void The_clues_are_short(string language)
    {
        var clues = LinesOf(language).SelectMany(line => line.Clues).OrderBy(clue => clue.Length).ToList();
        Assert.InRange(clues[clues.Count / 2].Length, 1, MaxMedianClueLength);
        Faults.AssertNone(clues.Where(clue => clue.Length > MaxClueLength));
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void A_short_answer_has_a_choice_of_clues(string language)
    {
        var shortAnswers = LinesOf(language).Where(line => line.Answer.Length <= MaxShortAnswerLength);
        Faults.AssertNone(shortAnswers.Where(line => line.Clues.Length < 2));
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void No_clue_gives_its_answer_away(string language)
    {
        var alphabet = Alphabet.Of(language);
        bool HasUnfairClue(Line line) =>
            line.Clues.Any(clue => Fairness.FaultOf(clue, line.Answer, alphabet) is not null);

        Faults.AssertNone(LinesOf(language).Where(HasUnfairClue));
    }

    [NeedsFact(EnglishDictionary)]
    public void The_English_answers_are_spelled_as_in_Debians_dictionary() => AssertSpelling("en", EnglishDictionary);

    [NeedsFact(GermanDictionary)]
    public void The_German_answers_are_spelled_as_in_Debians_dictionary() => AssertSpelling("de", GermanDictionary);

    [Fact]
    public void With_no_language_the_list_is_English_and_spelled_as_in_English()
    {
        var list = new WordList(Alphabet.Any);
        list.Add("builtin");
        Assert.Equal("en", list.Language);
        Assert.Equal(Read(Alphabet.Of("en"), new ListFormat()).Described(), list.Described());
    }

    [Fact]
    public void The_format_of_the_users_own_lists_does_not_apply()
    {
        var german = Alphabet.Of("de");
        var format = new ListFormat { Encoding = Encoding.Latin1, Columns = ListFormat.ParseColumns("clue,answer") };
        Assert.Equal(Read(german, new ListFormat()).Described(), Read(german, format).Described());
    }

    private static void AssertSpelling(string language, string dictionaryPath)
    {
        var alphabet = Alphabet.Of(language);
        var dictionary = File.ReadLines(dictionaryPath).Select(word => alphabet.Spell(word)).ToHashSet();
        string[] exceptions = File.ReadAllLines(Samples.Fixture($"spelling-exceptions-{language}.txt"));
        var lines = LinesOf(language);
        var unknownWords = lines.Where(line => !dictionary.Contains(line.Answer)).Select(line => line.Word);
        Faults.AssertNone(unknownWords.Except(exceptions));

        // An exception must go when its answer does.
        Faults.AssertNone(exceptions.Except(lines.Select(line => line.Word)));
    }

    private static bool IsWellFormed(Line line) =>
        line.Answer is { Length: >= 2 }
        && line.Word.All(char.IsLetter)
        && line.Clues.Length is >= 1 and <= Listing.CluesKept
        && line.Clues.All(clue => clue.Length > 0 && clue == Clues.Tidy(clue))
        && line.Clues.Distinct().Count() == line.Clues.Length;

    private static WordList Read(Alphabet alphabet, ListFormat format)
    {
        var list = new WordList(alphabet);
        list.Add("builtin", format);
        return list;
    }

    /// <summary>Splits the file without the product's reader, which would forgive a malformed line.</summary>
    private static List<Line> LinesOf(string language)
    {
        var alphabet = Alphabet.Of(language);
        var rows = BuiltInLists.TextOf(language).TrimEnd('\n').Split('\n').Select(line => line.Split(';'));
        return [.. rows.Select(fields => new Line(fields[0], alphabet.Spell(fields[0]), fields[1..]))];
    }

    private sealed record Line(string Word, string Answer, string[] Clues)
    {
        public override string ToString() => string.Join(';', Clues.Prepend(Word));
    }
}
