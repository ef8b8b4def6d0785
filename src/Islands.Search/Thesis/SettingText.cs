using System.Globalization;

namespace Islands.Search.Thesis;

/// <summary>One <c>--set NAME=VALUE</c> as the user typed it. Its value is checked as it is read.</summary>
internal sealed class SettingText
{
    private readonly string text;
    private readonly string value;

    /// <summary>Throws an <see cref="InputException"/> unless the text sets one of the known names.</summary>
    public SettingText(string text, string[] knownNames)
    {
        string[] parts = text.Split('=', 2);
        if (parts.Length != 2 || !knownNames.Contains(parts[0]))
            throw Error(text, $"must be NAME=VALUE, where this algorithm's names are {string.Join(", ", knownNames)}");

        this.text = text;
        Name = parts[0];
        value = parts[1];
    }

    public string Name { get; }

    public static InputException Error(string text, string cause) => new($"--set {InputException.Quote(text)} {cause}");

    public int AsInteger(int min, int max) => ParseInteger(value, min, max);

    /// <summary>Reads a list that is separated by commas.</summary>
    public int[] AsIntegers(int min, int max) => [.. value.Split(',').Select(item => ParseInteger(item, min, max))];

    public double AsNumber(double min, double max)
    {
        bool isNumber = double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        if (isNumber && number >= min && number <= max)
            return number;
        throw Error(text, $"needs a number from {min} to {max}");
    }

    public bool AsSwitch() => value switch
    {
        "on" => true,
        "off" => false,
        _ => throw Error(text, "needs on or off"),
    };

    private int ParseInteger(string digits, int min, int max)
    {
        bool isInteger = int.TryParse(digits, out int number);
        if (isInteger && number >= min && number <= max)
            return number;
        throw Error(text, $"needs a whole number from {min} to {max}");
    }
}
