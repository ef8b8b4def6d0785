using Islands.Puzzles;
using Islands.Search.Editing;

namespace Islands.Search.Work;

/// <summary>Refills words of a filled region until it has all the letters that a solution word needs.</summary>
internal sealed record PlaceSolutionWord(FilledRegion From, string Text) : WordWork(From)
{
    protected override void Run(RegionWorkspace workspace) =>
        workspace.Page.PlaceSolutionLetters(new SolutionWord(Text), workspace.Options);
}
