namespace Islands.Search.Planning;

/// <summary>How far the page that is being made is, apart from the best one.</summary>
/// <param name="Stage">Shaping or filling.</param>
/// <param name="Done">The share of that stage that is done, from 0 to 1.</param>
internal sealed record AttemptProgress(Stage Stage, double Done);
