using Islands.Search.Editing;

namespace Islands.Search.Work;

/// <summary>One visit to a region of a finished page, for a lower penalty and better words.</summary>
internal sealed record ImproveFilledRegion(FilledRegion From) : WordWork(From)
{
    protected override void Run(RegionWorkspace workspace) => new RegionImprover(workspace).Improve();
}
