using System.Text;
using System.Text.Unicode;

namespace Islands.Puzzles.Lists;

/// <summary>In a file that is not all UTF-8: which lines are, and which are in an older encoding.</summary>
/// <param name="InvalidSample">Lines from all over the file that are not UTF-8, each with a line end.</param>
/// <param name="FirstInvalidLine">The number of the first line that is not UTF-8, counted from 1.</param>
/// <param name="ValidShare">Of the lines with non-ASCII bytes, the share that is valid UTF-8.</param>
internal sealed record Utf8Survey(byte[] InvalidSample, int FirstInvalidLine, double ValidShare)
{
    /// <summary>About how many bytes the sample has at most. Each candidate encoding has to decode it.</summary>
    private const int SampleBytes = 64 * 1024;

    public static Utf8Survey Of(ReadOnlySpan<byte> bytes)
    {
        List<Range> invalidNonAsciiLines = [];
        long invalidBytes = 0;
        int firstInvalidLine = 0;
        int validNonAsciiLines = 0;
        int lineNumber = 0;
        foreach (var range in bytes.Split((byte)'\n'))
        {
            lineNumber++;
            var line = bytes[range];
            if (!Utf8.IsValid(line))
            {
                if (invalidNonAsciiLines.Count == 0)
                    firstInvalidLine = lineNumber;
                invalidNonAsciiLines.Add(range);
                invalidBytes += line.Length;
            }
            else if (!Ascii.IsValid(line))
            {
                validNonAsciiLines++;
            }
        }

        List<byte> sample = [];
        int stride = 1 + (int)(invalidBytes / SampleBytes);
        for (int i = 0; i < invalidNonAsciiLines.Count; i += stride)
        {
            sample.AddRange(bytes[invalidNonAsciiLines[i]]);
            sample.Add((byte)'\n');
        }

        double validShare = validNonAsciiLines / (double)(validNonAsciiLines + invalidNonAsciiLines.Count);
        return new Utf8Survey([.. sample], firstInvalidLine, validShare);
    }
}
