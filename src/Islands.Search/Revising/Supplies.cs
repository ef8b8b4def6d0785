using System.Collections.Concurrent;
using Islands.Puzzles;
using Islands.Puzzles.Index;
using Islands.Search.Annealing;
using Islands.Search.Mixing;
using Islands.Search.Pricing;

namespace Islands.Search.Revising;

/// <summary>What all revisions of a page share, and what takes too long to derive for each.</summary>
internal sealed class Supplies(PageRequest request)
{
    private readonly ConcurrentDictionary<string, int?> numbers = [];

    public Vocabulary Words { get; } = new SearchJob(request).Words;

    public Lexicon Lexicon => Words.Lexicon;

    public Rules Rules => request.Rules;

    public int? RepeatDistance => request.RepeatDistance;

    public MixPull? Pull { get; } = SamplePage.PullFor(request.Layout, request.Rules);

    /// <summary>What a point of the default rules is worth in the page's rules.</summary>
    public double Scale { get; } = PenaltyTables.ScaleOf(request.Rules);

    /// <summary>As <see cref="Lexicon.Find"/>. Each step of a search asks for the same thousands of answers.</summary>
    public int? Find(string answer) => numbers.GetOrAdd(answer, static (text, words) => words.Find(text), Lexicon);

    /// <summary>Whether an answer changes only if an edit is aimed at it.</summary>
    public bool IsFirm(Entry entry) =>
        entry.IsLocked || Place.Of(entry.Word).Area.Positions().Any(Words.Pins.Cells.ContainsKey);

    public PageEditor EditorFor(Puzzle puzzle) => new(puzzle, request.Words!, request.Constraints, RepeatDistance);
}
