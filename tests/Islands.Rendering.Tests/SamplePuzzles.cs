using System.Text;
using Islands.Puzzles;

namespace Islands.Rendering.Tests;

/// <summary>Puzzles as other programs write them. Each has YOYO across and YE down.</summary>
internal static class SamplePuzzles
{
    /// <summary>A file's text, with each of the edits' old texts replaced.</summary>
    public static string Text(string name, params (string Old, string New)[] edits)
    {
        string text = File.ReadAllText(Samples.Fixture($"puzzles/{name}.ipuz"));
        foreach (var (old, edited) in edits)
        {
            Assert.Contains(old, text);
            text = text.Replace(old, edited);
        }

        return text;
    }

    public static Puzzle Read(string name, params (string Old, string New)[] edits) => Parse(Text(name, edits));

    public static Puzzle Parse(string text) => IpuzReader.Parse(text, "file");

    public static string Write(Puzzle puzzle) => Encoding.UTF8.GetString(IpuzWriter.Write(puzzle));

    public static Drawing Draw(Puzzle puzzle, bool withSolution = false) =>
        PuzzlePainter.Draw(puzzle, new Sheet(), withSolution);
}
