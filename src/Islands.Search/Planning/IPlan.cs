namespace Islands.Search.Planning;

/// <summary>Keeps a job's best page, and decides what is worked on next.</summary>
internal interface IPlan
{
    /// <summary>The mask to show and save.</summary>
    Grid Mask { get; }

    double Penalty { get; }

    int Flaws { get; }

    /// <summary>Whether the job would succeed with the page as it is.</summary>
    bool IsDeliverable { get; }

    /// <summary>Whether the job may end on time with the page as it is.</summary>
    bool IsSettled { get; }

    /// <summary>While a large page cools, how far it is, from 0 to 1.</summary>
    double? Cooled { get; }

    PlannedWork Next(Capacity capacity);
}
