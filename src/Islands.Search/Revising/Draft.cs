namespace Islands.Search.Revising;

/// <summary>A site's context at some point of a revision. The slots that have none of its answers are open.</summary>
/// <param name="Mask">It may have flaws, but only at the start.</param>
/// <param name="Answers">They agree where they cross. One whose slot the mask lacks is lost, unless it is firm.</param>
internal sealed record Draft(Grid Mask, IReadOnlyList<PlacedAnswer> Answers);

/// <summary>An answer in a draft.</summary>
/// <param name="Place">As seen from the context's corner.</param>
/// <param name="Text">One character for each cell.</param>
/// <param name="IsFirm">
/// Whether it must stay: it is locked or typed, or runs on where its crossings are unknown.
/// </param>
/// <param name="IsNew">Whether the revision has put it there.</param>
internal sealed record PlacedAnswer(Place Place, string Text, bool IsFirm, bool IsNew);
