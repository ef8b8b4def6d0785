namespace Islands.Search.Planning;

/// <summary>Why a job is over: for scripts, and in words for the log.</summary>
internal sealed record JobEnd(EndedBy Cause, string Reason)
{
    /// <summary>The search has nothing left to do, whatever its stop conditions say.</summary>
    public static JobEnd Done(string reason) => new(EndedBy.Done, reason);
}

/// <summary>The names are part of the tool's JSON output.</summary>
internal enum EndedBy
{
    Time,
    Moves,
    Target,
    Stall,
    Interrupt,
    Done,

    /// <summary>Another coordinator has the job now, so nothing is delivered.</summary>
    Takeover,
}
