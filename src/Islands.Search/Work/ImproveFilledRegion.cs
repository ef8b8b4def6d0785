using Islands.Search.Words;

namespace Islands.Search.Work;

/// <summary>One visit to a region of a finished page, to lower its penalty and keep it filled.</summary>
internal sealed record ImproveFilledRegion(FilledRegion From) : WordWork(From)
{
    protected override void Run(RegionFiller filler) => filler.Improve();
}
