namespace Islands.Search.Calibrating;

/// <summary>
/// One penalty under calibration. It rises while generated masks have more of its feature than the samples, and falls
/// while they have less. Some penalties have hundreds of points to go, and all must end within a few. So the step grows
/// while the direction stays the same, and halves when it reverses (resilient propagation).
/// </summary>
/// <param name="initialPoints">The penalty to start from.</param>
/// <param name="measure">How much of the penalised feature a set of masks has.</param>
/// <param name="negligibleAmount">
/// An amount of the feature that hardly matters. It is added to both measurements, which keeps a rare feature from
/// causing wild swings.
/// </param>
/// <param name="minPoints">The penalty falls no lower.</param>
internal sealed class FittedPenalty(
    double initialPoints,
    Func<MaskStatistics, double> measure,
    double negligibleAmount,
    double minPoints = double.MinValue)
{
    /// <summary>The smallest step, in points. It keeps a penalty that has oscillated able to move.</summary>
    private const double MinStep = 1;

    /// <summary>The largest step, in points. It limits how far one round can overshoot.</summary>
    private const double MaxStep = 60;

    /// <summary>The first step of a penalty that starts at zero, in points.</summary>
    private const double FirstStepBase = 15;

    /// <summary>This share of the initial penalty is added to the first step, so a large one moves faster.</summary>
    private const double FirstStepShare = 1.0 / 8;

    /// <summary>The factor on the step when the direction stays the same.</summary>
    private const double StepGrowth = 1.2;

    /// <summary>The factor on the step when the direction reverses.</summary>
    private const double StepShrinkage = 0.5;

    /// <summary>
    /// The excess per unit of log ratio. With 2, a full step is taken from 1.65 times the samples' amount on.
    /// </summary>
    private const double Sensitivity = 2;

    private double step = Math.Min(MaxStep, FirstStepBase + initialPoints * FirstStepShare);
    private double previousExcess;

    public double Points { get; private set; } = initialPoints;

    public void Adjust(MaskStatistics generated, MaskStatistics samples)
    {
        // The excess runs from -1 (far too little of the feature) to 1 (far too much).
        double ratio = (measure(generated) + negligibleAmount) / (measure(samples) + negligibleAmount);
        double excess = Math.Clamp(Sensitivity * Math.Log(ratio), -1, 1);

        step = Math.Clamp(step * StepFactor(excess), MinStep, MaxStep);
        Points = Math.Max(minPoints, Points + step * excess);
        previousExcess = excess;
    }

    private double StepFactor(double excess)
    {
        bool hasReversed = excess * previousExcess < 0;
        if (hasReversed)
            return StepShrinkage;

        // A penalty that rests on its minimum is not moving, so its step does not grow.
        return Points > minPoints ? StepGrowth : 1;
    }
}
