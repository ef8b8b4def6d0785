using Islands.Puzzles.Pages;

namespace Islands.Search.Planning;

/// <summary>A <see cref="PageAttempt"/> that is under way: all that is needed to go on with it.</summary>
/// <param name="Mask">Its mask as it stands.</param>
/// <param name="Letters">Its letters, once it is being filled.</param>
/// <param name="Seed">Its own seed, which decides the clue cells at the ends of pinned words.</param>
/// <param name="Caution">That of its prices.</param>
/// <param name="Shaping">How far its shaping is, while that lasts.</param>
internal sealed record AttemptState(Grid Mask, PageLetters? Letters, ulong Seed, double Caution, ShapingState? Shaping);

/// <summary>How far a <see cref="MaskShaping"/> is.</summary>
/// <param name="Budget">What it may use.</param>
/// <param name="MovesMade">The moves that it has used.</param>
/// <param name="Seconds">The search time that it has used.</param>
/// <param name="Cooled">While its mask is cooling, how far that is.</param>
internal sealed record ShapingState(ShapingBudget Budget, long MovesMade, double Seconds, double? Cooled);

/// <summary>What a mask's shaping may use: a number of moves, or else a time.</summary>
internal sealed record ShapingBudget(long? Moves, double? Seconds);

/// <summary>The finished page that a job is improving, which need not be its best yet.</summary>
/// <param name="Mask">Its mask, or null if it is the best page.</param>
/// <param name="Letters">Its letters, or null if it is the best page.</param>
/// <param name="FirstPenalty">Its penalty before it was improved, which a later attempt must beat.</param>
/// <param name="WantsAnother">Whether the job means to make another attempt.</param>
internal sealed record LeaderState(Grid? Mask, PageLetters? Letters, double FirstPenalty, bool WantsAnother);
