using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Lists;

/// <summary>Says why an entry of a list, or a whole list, is of no use for a page.</summary>
internal static class EntryCheck
{
    /// <summary>Why a word cannot be an answer, or null. <paramref name="answer"/> is its spelling, if any.</summary>
    public static string? FaultOf(ListedWord word, string? answer)
    {
        if (word.Fault is not null)
            return word.Fault;
        if (Scripts.WhyUnsupported(word.Text) is not null)
            return "is in a script that cannot be set";
        if (Clues.IsGarbled(word.Text) || Array.Exists(word.Clues, Clues.IsGarbled))
            return "has characters that an earlier conversion garbled";
        if (answer is { Length: >= 2 })
            return word is { IsFromDictionary: true, Clues: [] } ? "has no fair clue" : null;
        if (answer is not null || word.Text.Length == 0)
            return "has fewer than two letters";
        return Alphabet.Any.Spell(word.Text) is null
            ? "has a digit or a sign, or is too long"
            : "has a letter that the language lacks";
    }

    /// <summary>Refuses a file that gave no word, or that is mostly in a script that no page can hold.</summary>
    public static void RefuseIfUseless(ListReading reading, ListFormat format)
    {
        if (reading.Skipped.Count == 0)
        {
            if (reading.Words > 0 || format.Purpose == ListPurpose.Exclusions)
                return;

            bool hasHeader = reading.Sources.Any(source => source.Heading.Count > 0);
            throw new InputException($"{reading.Path}: the file is empty{(hasHeader ? " below its header" : "")}");
        }

        var commonest = reading.Skipped.MaxBy(group => group.Count)!;
        var example = commonest.First[0];
        if (commonest.Count > reading.Words && Scripts.WhyUnsupported(example.Text) is { } trouble)
            throw new InputException($"{reading.Path}, {example}: {trouble}");
        if (reading.Words == 0)
        {
            throw new InputException(
                $"{reading.Path}: no line holds a word of two or more letters; {example} {commonest.Reason}. "
                + $"It was read as {reading.Summary}; --columns or --language may help");
        }
    }
}
