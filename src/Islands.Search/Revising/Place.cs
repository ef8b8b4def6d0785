namespace Islands.Search.Revising;

/// <summary>The cells of a word, whatever clue cell points at them. The mask need not have a slot there yet.</summary>
internal readonly record struct Place(Position Start, bool IsAcross, int Length)
{
    public Area Area => new(Start.Row, Start.Column, IsAcross ? 1 : Length, IsAcross ? Length : 1);

    /// <summary>The cells just before and after it, which must not be letters.</summary>
    public Position[] Ends => [this[-1], this[Length]];

    public Position this[int letter] => Start + (IsAcross ? Position.Across : Position.Down) * letter;

    public static Place Of(Word word) => new(word.Start, word.Arrow.IsAcross, word.Length);

    /// <summary>A mask's runs of two or more letters.</summary>
    public static IEnumerable<Place> RunsOf(Grid mask)
    {
        foreach (var start in mask.Positions().Where(at => mask[at].IsLetter))
        {
            if (!mask[start - Position.Across].IsLetter && mask[start + Position.Across].IsLetter)
                yield return new Place(start, IsAcross: true, mask.LettersFrom(start, Position.Across));
            if (!mask[start - Position.Down].IsLetter && mask[start + Position.Down].IsLetter)
                yield return new Place(start, IsAcross: false, mask.LettersFrom(start, Position.Down));
        }
    }

    public int IndexOf(Position at) => at.Row - Start.Row + at.Column - Start.Column;

    public bool Touches(Area area) => Area.Intersect(area).Size > 0;

    public bool Crosses(Place other) => IsAcross != other.IsAcross && Touches(other.Area);

    public Place SeenFrom(Position corner) => this with { Start = Start - corner };

    /// <summary>Whether it is a whole run of a mask.</summary>
    public bool IsRunOf(Grid mask) =>
        !mask[this[-1]].IsLetter && mask.LettersFrom(Start, this[1] - Start) == Length;
}
