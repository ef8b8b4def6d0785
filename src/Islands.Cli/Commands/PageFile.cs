using System.Text;
using Islands.Puzzles;
using Islands.Rendering;

namespace Islands.Cli.Commands;

/// <summary>A layout or a mask with any letters that it pins, or a puzzle with its mask.</summary>
internal sealed record PageFile(string Path, Grid Grid, Dictionary<Position, string> Letters, Puzzle? Puzzle = null)
{
    public static PageFile Read(string path, bool isMask, bool hasWords, Encoding? encoding, Action<string> note)
    {
        if (isMask && OutputFiles.ExtensionOf(path) == ".ipuz")
        {
            var puzzle = IpuzReader.Read(path, encoding);
            return new PageFile(path, puzzle.Mask, [], puzzle);
        }

        if (!hasWords)
            return new PageFile(path, isMask ? GridText.ReadMask(path, note) : GridText.ReadLayout(path, note), []);

        var (grid, letters) = GridText.ReadLettered(path, isMask, note);
        return new PageFile(path, grid, letters);
    }

    /// <summary>The layout of a mask that may change: its cut-outs, and the cells of its pinned letters.</summary>
    public Grid Shape()
    {
        var shape = Grid.Shape();
        foreach (var at in Letters.Keys)
            shape[at] = Cell.Letter;
        return shape;
    }

    /// <summary>The puzzle as the lists spell it, if the file is one.</summary>
    public Puzzle? PuzzleToRevise(Alphabet alphabet, bool allowsRepeats)
    {
        Puzzle? spelled;
        try
        {
            spelled = Puzzle?.SpelledIn(alphabet);
        }
        catch (InputException error)
        {
            throw new InputException($"{Path}: {error.Message}");
        }

        var uses = spelled?.Entries.CountBy(entry => entry.Answer).OrderByDescending(count => count.Value);
        if (!allowsRepeats && uses?.FirstOrDefault() is (var answer, > 1))
        {
            throw new InputException(
                $"{Path} has {answer} more than once; name the --repeat-distance that it was made with");
        }

        return spelled;
    }
}
