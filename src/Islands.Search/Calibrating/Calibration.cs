namespace Islands.Search;

/// <summary>Fitted rules, with statistics that show how close their masks come to the editor's.</summary>
/// <param name="Rules">The fitted rules.</param>
/// <param name="Samples">The statistics of the editor's masks.</param>
/// <param name="Before">The statistics of masks that were generated under a preset, before any fitting.</param>
/// <param name="After">The statistics of masks that were generated under the fitted rules.</param>
public sealed record Calibration(Rules Rules, MaskStatistics Samples, MaskStatistics Before, MaskStatistics After);
