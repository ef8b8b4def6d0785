using System.Text.RegularExpressions;

namespace Islands.Puzzles.Lists;

/// <summary>
/// Lists in which only spaces or line ends part the fields. A phrase has spaces too, so it takes a plain sign to split a line.
/// </summary>
internal static partial class SpacedTable
{
    private const double Most = 0.8, NearlyAll = 0.9;

    /// <summary>With fewer pairs of lines than the first, turns are chance. From the second on, they cannot be.</summary>
    private const int FewestPairs = 4, ConvincingPairs = 10;

    /// <summary>Null if each line is one entry.</summary>
    public static Table? Of(IEnumerable<(int Number, string Text)> lines, List<string> sample, string name, Role[]? columns)
    {
        Table Split(string kind, Func<string, string[]> split) =>
            new(kind, lines.Select(line => new Row(line.Number, split(line.Text))));
        if (columns is [_])
            return null;
        if (sample.Share(Gap().IsMatch) > NearlyAll)
            return Split("fields between runs of spaces", Gap().Split);
        if (AsTurns(lines, [.. sample.Take(Sample.Head)], name, isSettled: columns is not null) is { } turns)
            return turns;

        var words = sample.ConvertAll(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        bool isNumbered =
            words.Share(line => line is [var first, _, ..] && Fields.Number(first.TrimEnd('.', ')')) is not null) > Most;
        bool isScored = words.Share(line => line is [_, .., var last] && Fields.Number(last) is not null) > Most;
        words = words.ConvertAll(line => line.Length > 1 ? line[(isNumbered ? 1 : 0)..^(isScored ? 1 : 0)] : line);
        bool hasClues = columns?.Contains(Role.Clue) ?? HasClues(words, name);
        bool isClueFirst = columns is not null && hasClues && columns.IndexOf(Role.Clue) < columns.IndexOf(Role.Answer);
        return !isNumbered && !isScored && !hasClues ? null : Split("fields between spaces", line =>
        {
            string[] all = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            int first = isNumbered && all.Length > 1 ? 1 : 0;
            int end =
                all.Length - (isScored && all.Length > first + 1 && (!hasClues || Fields.Number(all[^1]) is not null) ? 1 : 0);
            int cut = isClueFirst ? end - 1 : first + AnswerWords(all.AsSpan(first..end));
            string[] middle = hasClues
                ? [string.Join(' ', all[first..cut]), string.Join(' ', all[cut..end])]
                : [string.Join(' ', all[first..end])];
            return [.. all[..first].Select(number => number.TrimEnd('.', ')')), .. middle, .. all[end..]];
        });
    }

    /// <summary>Further words in capitals belong to the answer, as far as a capitalised word follows them.</summary>
    private static int AnswerWords(ReadOnlySpan<string> words)
    {
        int capitals = 0;
        while (capitals < words.Length && words[capitals].Length > 1 && Fields.StyleOf(words[capitals]) == Style.Capitals)
            capitals++;
        return capitals > 1 && (capitals == words.Length || char.IsUpper(words[capitals][0])) ? capitals : 1;
    }

    private static bool HasClues(List<string[]> lines, string name)
    {
        static bool ChangesStyle(string[] words) =>
            words is [var first, _, ..]
            && (Fields.StyleOf(first), Fields.StyleOf(string.Join(' ', words[1..])))
                is (Style.Capitals, Style.Capitalised or Style.Small) or (Style.Small, Style.Capitalised);
        if (lines.Share(ChangesStyle) > Most)
            return true;

        // Sayings and titles often begin alike, and some are short.
        bool isDoubtful = lines.Count > FewestPairs && lines.Share(words => words.Length >= 3) >= NearlyAll
            && lines.DistinctBy(words => words.FirstOrDefault()).Count() > NearlyAll * lines.Count
            && lines.Share(words => words is [_, .., var last] && Fields.StyleOf(last) == Style.Capitalised) < Most;
        return isDoubtful
            ? throw Ambiguous(
                name, $"{InputException.Quote(string.Join(' ', lines[0]))} may be one phrase, or an answer and its clue")
            : false;
    }

    private static Table? AsTurns(IEnumerable<(int Number, string Text)> lines, List<string> head, string name, bool isSettled)
    {
        var pairs = head.Chunk(2).Where(pair => pair.Length == 2).ToList();
        bool Turn(Func<string, bool> isAnswer, double clues) =>
            Enumerable.Range(0, 2).Any(side =>
                pairs.Share(pair => isAnswer(pair[side])) >= NearlyAll
                    && pairs.Share(pair => !isAnswer(pair[1 - side])) >= clues);
        bool byCase = pairs.Count >= FewestPairs - 1 && Turn(line => Fields.StyleOf(line) == Style.Capitals, NearlyAll);
        bool byLength = pairs.Count >= (isSettled ? 1 : FewestPairs) && Turn(line => Fields.Words(line) == 1, 0.7);
        if (byLength && !byCase && !isSettled && pairs.Count < ConvincingPairs)
            throw Ambiguous(name, "each line may be an answer, or every other line a clue");
        return byCase || byLength || (isSettled && pairs.Count > 0 && head.Share(line => Fields.Words(line) == 1) > 0.5)
            ? new Table(
                "answers and clues on lines of their own",
                lines.Chunk(2).Select(pair => new Row(pair[0].Number, Array.ConvertAll(pair, line => line.Text))))
            : null;
    }

    private static InputException Ambiguous(string name, string readings) =>
        new($"{name}: {readings}; say which, with --columns answer or --columns answer,clue");

    [GeneratedRegex(@"(?<=\S) {2,}(?=\S)")]
    private static partial Regex Gap();
}
