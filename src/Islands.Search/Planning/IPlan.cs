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

    /// <summary>Whether the job may end on time with the page as it is, or deserves a little overtime.</summary>
    bool MayEndOnTime => IsDeliverable;

    Stage Stage { get; }

    /// <summary>While a large page cools, how far it is, from 0 to 1.</summary>
    double? Cooled => null;

    /// <inheritdoc cref="SearchProgress.Filled"/>
    double? Filled => null;

    /// <summary>In a job with words, the page that is being shaped or filled, if one is.</summary>
    AttemptProgress? Attempt => null;

    /// <summary>Why the plan has nothing left to try, or null.</summary>
    string? EndReason => null;

    /// <summary>What the user should know before the search starts, if anything.</summary>
    string? Warning => null;

    /// <summary>Why a page with words is not finished, a line each. This can take seconds to work out.</summary>
    IReadOnlyList<string> Shortfall() => [];

    /// <summary>Adds a copy of all that the plan needs, beside its <see cref="Mask"/>, to be resumed.</summary>
    SearchState Complete(SearchState state) => state;

    /// <summary>Null if all that can be done for now is being done.</summary>
    PlannedWork? Next(Capacity capacity);

    /// <summary>Work for an island that can neither take <see cref="Next"/> work nor help with a copy.</summary>
    PlannedWork? NextSpare(Capacity capacity) => null;
}
