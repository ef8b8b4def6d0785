using CsCheck;
using Islands.Search.Memetic;

namespace Islands.Search.Tests;

internal static class Searches
{
    /// <summary>Any rules, now and then with a limit on chains, on uncrossed letters or on clue cells.</summary>
    public static readonly Gen<Rules> AnyRules = Gen
        .Select(Generators.AnyRules, Gen.Int[0, 11], Gen.Int[0, 9], Gen.Int[0, 5])
        .Select((rules, chain, uncrossed, share) => rules with
        {
            LongestChain = chain < 3 ? 2 + chain : null,
            LongestUncrossed = uncrossed < 3 ? 1 + uncrossed : null,
            LargestClueShare = share == 0 ? 0.3 : 1,
        });

    public static Puzzles.WordList ListOf(IEnumerable<string> words)
    {
        var list = new Puzzles.WordList(Puzzles.Alphabet.Any);
        list.AddText(words.Text(), "list");
        return list;
    }

    public static GeneratedPage Generate(PageRequest request) =>
        new Generator { Islands = 1 }.GenerateAsync(request).GetAwaiter().GetResult();

    public static Grid Default(Grid layout, Rules rules, long moves, ulong seed = 1, Grid from = null)
    {
        var effort = Effort.ForPage(layout.Count(Cell.Free), moves, moves);
        return new IslandSearch(layout, rules, effort, seed).Work(from, Budget.OfMoves(moves));
    }
}
