using Islands.Cli.Terminal;

namespace Islands.Cli.Commands;

internal static class ValidMask
{
    /// <summary>Reads a mask for a command that can do nothing with an invalid one.</summary>
    public static Grid Read(string path, string why) => Checked(GridText.ReadMask(path, Screen.Note), path, why);

    public static Grid Checked(Grid mask, string path, string why)
    {
        var violations = Scorer.Score(mask, Rules.Unlimited).Flaws.Where(flaw => flaw.IsViolation).ToList();
        return violations.Count == 0
            ? mask
            : throw new InputException($"{path}, {violations[0]}; {why}, and 'islands generate --from' repairs one");
    }
}
