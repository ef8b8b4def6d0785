namespace Islands.Search.Memetic;

/// <summary>A possible child: two parents, the cut between them, and its potential rating (lower is better).</summary>
/// <typeparam name="TMask">How the algorithm represents a mask.</typeparam>
internal readonly record struct Crossover<TMask>(TMask First, TMask Second, CrossoverLine Cut, double PotentialRating);
