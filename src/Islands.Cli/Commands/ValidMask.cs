using Islands.Cli.Terminal;

namespace Islands.Cli.Commands;

/// <summary>For the commands that can do nothing with an invalid mask.</summary>
internal static class ValidMask
{
    /// <summary>Reads a mask, and refuses an invalid one as <see cref="Checked"/> does.</summary>
    public static Grid Read(string path, string why) => Checked(GridText.ReadMask(path, Screen.Note), path, why);

    /// <summary>Returns a valid mask. Otherwise the error names a violation and <paramref name="why"/>.</summary>
    public static Grid Checked(Grid mask, string path, string why)
    {
        var violations = Scorer.Score(mask, Rules.Unlimited).Flaws.Where(flaw => flaw.IsViolation).ToList();
        if (violations.Count > 0)
            throw new InputException($"{path}, {violations[0]}; {why}, and 'islands generate --from' repairs one");
        return mask;
    }
}
