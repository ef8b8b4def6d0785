namespace Islands.Search.Regions;

/// <summary>
/// Reconnects letters that a draft, a crossover or a pasted region has split into pieces. The annealer never splits the
/// letters, but it does not join them either. A bridge is a shortest path of clue cells, turned into letters.
/// </summary>
internal static class Bridges
{
    /// <summary>The order decides which of several equally short bridges is built.</summary>
    private static readonly Position[] Steps =
        [Position.Across, Position.Across * -1, Position.Down, Position.Down * -1];

    /// <summary>Turns clue cells into letters, as few as possible for each piece that is cut off.</summary>
    /// <returns>Whether any bridge was built.</returns>
    public static bool Build(Grid mask, Grid layout)
    {
        // A bridge may lead to another piece that is cut off too, so one pass is not always enough.
        bool builtAny = false;
        while (BridgeEachPiece(mask, layout))
            builtAny = true;
        return builtAny;
    }

    private static bool BridgeEachPiece(Grid mask, Grid layout)
    {
        if (new LetterPieces(mask).Count < 2)
            return false;

        var cutOffPieces = Groups.CutOff(mask, at => mask[at].IsLetter).ToList();
        bool builtAny = false;
        foreach (var piece in cutOffPieces)
        {
            if (TryBridgeFrom(piece, mask, layout))
                builtAny = true;
        }

        return builtAny;
    }

    /// <summary>Searches breadth first, through free cells, for the nearest letter outside the piece.</summary>
    private static bool TryBridgeFrom(List<Position> piece, Grid mask, Grid layout)
    {
        var cameFrom = piece.ToDictionary(at => at);
        var frontier = new Queue<Position>(piece);
        while (frontier.Count > 0)
        {
            var at = frontier.Dequeue();
            foreach (var step in Steps)
            {
                var next = at + step;
                if (cameFrom.ContainsKey(next))
                    continue;

                if (mask[next].IsLetter)
                {
                    TurnPathIntoLetters(at, cameFrom, mask);
                    return true;
                }

                if (layout[next] == Cell.Free)
                {
                    cameFrom[next] = at;
                    frontier.Enqueue(next);
                }
            }
        }

        return false;
    }

    private static void TurnPathIntoLetters(Position end, Dictionary<Position, Position> cameFrom, Grid mask)
    {
        var at = end;
        while (!mask[at].IsLetter)
        {
            mask[at] = Cell.Letter;
            at = cameFrom[at];
        }
    }
}
