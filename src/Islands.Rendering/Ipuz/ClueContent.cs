using System.Text.Json;
using System.Text.Json.Nodes;
using Islands.Masks.Files;
using Islands.Puzzles.Ipuz;
using Islands.Puzzles.Languages;
using Islands.Puzzles.Lists;

namespace Islands.Rendering.Ipuz;

/// <summary>
/// A puzzle's clues as the JSON of ipuz. A clue whose answer its source has keeps all else that it has there.
/// </summary>
internal sealed class ClueContent
{
    /// <summary>The members in which a clue names other clues by their numbers.</summary>
    private static readonly string[] ReferenceKeys = ["continued", "references"];

    private readonly IpuzFile? source;
    private readonly RunNumbers numbers;
    private readonly CellLabels labels;
    private readonly bool hasLettersOfSource;
    private readonly Dictionary<Run, Entry> entries;
    private readonly Dictionary<Run, IpuzClue> formerByRun = [];
    private readonly Dictionary<string, IpuzClue> formerByAnswer = [];

    public ClueContent(Puzzle puzzle, RunNumbers numbers, CellLabels labels, bool hasLettersOfSource)
    {
        this.hasLettersOfSource = hasLettersOfSource;
        this.numbers = numbers;
        this.labels = labels;
        source = puzzle.Source;
        entries = puzzle.Entries.ToDictionary(entry => Run.Of(entry.Word));
        foreach (var clue in source?.Clues ?? [])
        {
            formerByRun.TryAdd(new Run(clue.Cells[0], clue.Cells[1] - clue.Cells[0]), clue);
            if (clue.Location is not null)
                formerByAnswer.TryAdd(StatedAnswers.Bare(AnswerOf(clue)), clue);
        }
    }

    /// <summary>The key of a direction's list, with the label for display that the source gives it.</summary>
    public string ListKey(Position direction)
    {
        string usual = direction == Position.Across ? "Across" : "Down";
        var keys = source?.Root["clues"]?.Members().Select(list => list.Key) ?? [];
        return keys.FirstOrDefault(key => key.StartsWith($"{usual}:", StringComparison.Ordinal)) ?? usual;
    }

    /// <summary>
    /// Other programs find a word by its number, and some pair words and clues by their order. So every run is listed,
    /// even one without a clue.
    /// </summary>
    public IEnumerable<JsonNode> Clues(Position direction) => numbers.Runs(direction).Select(ClueOf);

    /// <summary>A text with its markup. Accents that stand apart are joined, as they are everywhere else.</summary>
    private static string AsWritten(JsonField? text) => Accents.Composed(text?.Text() ?? "").ToString();

    private string AnswerOf(IpuzClue former) => source!.Cells.LettersAt(former.Cells);

    private JsonObject ClueOf(Run run)
    {
        var clue = new JsonObject { ["number"] = labels[run.Start] };
        if (!entries.TryGetValue(run, out var entry))
        {
            clue["clue"] = "";
            if (formerByRun.GetValueOrDefault(run) is { Location: null } unclued)
                AddKeptMembers(clue, unclued, replaced: ["answer", "cells"]);
            return clue;
        }

        var former = FormerClueOf(entry);
        bool keepsEnumeration = former is not null && former.Enumeration == entry.Enumeration;
        bool keepsAnswer = keepsEnumeration && StillStatesAnswer(former!, entry);
        clue["answer"] = keepsAnswer ? AsWritten(former!.Field["answer"]) : Scripts.Printed(entry.Answer);
        clue["clue"] = former?.Text == entry.Clue ? AsWritten(former.Html) : HtmlText.Escaped(entry.Clue);
        if (!keepsEnumeration && entry.Enumeration is not null)
            clue["enumeration"] = entry.Enumeration;
        clue["location"] = new JsonArray(entry.Word.Clue.Column, entry.Word.Clue.Row);
        if (former is not null)
            AddKeptMembers(clue, former, replaced: keepsEnumeration ? ["cells"] : ["cells", "enumeration"]);
        return clue;
    }

    /// <summary>An answer that goes on in another word is right only while that word stays too.</summary>
    private bool StillStatesAnswer(IpuzClue former, Entry entry) =>
        former.StatedAnswer is { } stated && (hasLettersOfSource || StatedAnswers.Agree(stated, entry.Answer));

    /// <summary>The source's clue for the same answer: in the same place, or else wherever it stood.</summary>
    private IpuzClue? FormerClueOf(Entry entry)
    {
        if (source is null)
            return null;

        bool hasStayed = formerByRun.TryGetValue(Run.Of(entry.Word), out var inPlace)
            && StatedAnswers.Agree(AnswerOf(inPlace), entry.Answer);
        return hasStayed ? inPlace : formerByAnswer.GetValueOrDefault(StatedAnswers.Bare(entry.Answer));
    }

    private void AddKeptMembers(JsonObject clue, IpuzClue former, string[] replaced)
    {
        if (former.Field.Kind != JsonValueKind.Object)
            return;

        foreach (var (key, member) in former.Field.Members())
        {
            if (!clue.ContainsKey(key) && !replaced.Contains(key))
                clue[key] = member.ToNode();
        }

        foreach (var references in ReferenceKeys.Select(key => clue[key]).OfType<JsonArray>())
        {
            foreach (var reference in references.OfType<JsonObject>())
                Renumber(reference);
        }
    }

    /// <summary>A change to the mask shifts the numbers of all later words.</summary>
    private void Renumber(JsonObject reference)
    {
        string formerLabel = $"{reference["number"]}";
        var label = source?.Cells.CellLabelled(formerLabel) is { } at ? labels[at] : null;
        if (label is not null && $"{label}" != formerLabel)
            reference["number"] = label;
    }
}
