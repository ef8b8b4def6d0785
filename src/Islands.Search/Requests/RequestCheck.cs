using Islands.Search.Gaps;
using Islands.Search.Regions;
using Islands.Search.Thesis;

namespace Islands.Search.Requests;

/// <summary>Finds what is wrong with a <see cref="PageRequest"/> before any search starts.</summary>
internal static class RequestCheck
{
    /// <summary>The most places that a refusal names.</summary>
    private const int PlacesNamed = 3;

    /// <inheritdoc cref="PageRequest.Check"/>
    public static IReadOnlyList<string> Run(PageRequest request, string layoutName, bool rulesCoverPins)
    {
        CheckSearchOptions(request);
        if (!request.AllowsGaps)
            CheckLayout(request.Layout, request.Rules, layoutName, rulesCoverPins);
        else if (ObstacleToGaps(request, layoutName) is { } obstacle)
            throw new InputException(obstacle);
        if (request.StartMask?.Completes(request.Layout) == false)
        {
            throw new InputException(
                "the draft is not a mask for the layout: it must have its size and keep its pinned cells");
        }

        _ = ThesisSettings.Parse(request.Algorithm, [.. request.Settings]);
        CheckWords(request, layoutName);
        return [.. Notes(request)];
    }

    /// <summary>Checks the stop conditions, the migration period and the algorithm.</summary>
    public static void CheckSearchOptions(PageRequest request)
    {
        // No time and no moves are allowed: they give the page that the search starts from, or its first clean one.
        if (request.Time < TimeSpan.Zero)
            throw new InputException($"Time is {request.Time}, which is negative; TimeSpan.MaxValue sets no limit");
        if (request.Moves < 0)
            throw new InputException($"Moves is {request.Moves}, which is negative; null sets no limit");
        if (request.Stall <= TimeSpan.Zero)
            throw new InputException($"Stall is {request.Stall}, but must be more than zero; null sets no limit");
        if (request.MigrateEvery <= TimeSpan.Zero)
        {
            throw new InputException(
                $"MigrateEvery is {request.MigrateEvery}, but must be more than zero; null lets the search choose");
        }

        if (request.Target is double.NaN)
            throw new InputException("Target is not a number; give a penalty, or null for no target");
        if (!Enum.IsDefined(request.Algorithm))
        {
            string known = string.Join(", ", Enum.GetNames<Algorithm>());
            throw new InputException($"Algorithm is {request.Algorithm}, which is not one of {known}");
        }
    }

    /// <summary>Why the request's cells may not stay blank, or null if they may.</summary>
    public static string? ObstacleToGaps(PageRequest request, string layoutName = "the layout")
    {
        var layout = request.Layout;
        if (request.Words is null)
            return "--gaps needs a word list";
        if (request.StartMask is not null)
            return "--gaps makes a new page, so it cannot go with --from; a page keeps its blank cells without it";
        if (layout.Bounds.Size > GapJob.MostCells)
            return $"--gaps takes pages of up to {GapJob.MostCells:N0} cells, and this has {layout.Bounds.Size:N0}";

        foreach (var at in layout.Positions())
        {
            if (layout[at] != Cell.Free && layout[at] != Cell.CutOut)
                return $"{layoutName}, {at}: --gaps takes no pinned cells but cut-outs; give a word with --theme";
        }

        return layout.Count(Cell.Free) == 0 ? $"{layoutName} has no free cell" : null;
    }

    private static void CheckLayout(Grid layout, Rules rules, string name, bool rulesCoverPins)
    {
        var forbidden = layout.Positions()
            .Where(at => rulesCoverPins && layout[at].IsClue && !rules.ClueCells.Contains(layout[at]))
            .Select(at => $"{at}: the rules do not allow the pinned clue cell {layout[at]}");
        var obstacles = forbidden.Concat(LayoutCheck.Obstacles(layout, rules)).Take(PlacesNamed + 1).ToList();
        if (obstacles.Count == 0)
            return;

        string places = string.Join(". At ", obstacles.Take(PlacesNamed));
        string more = obstacles.Count > PlacesNamed ? ". There is more" : "";
        throw new InputException($"{name} has no clean mask. At {places}{more}");
    }

    private static void CheckWords(PageRequest request, string layoutName)
    {
        var constraints = request.Constraints;
        if (request.Words is null)
        {
            if (constraints.HasWishes)
                throw new InputException("a theme, a ban or any other wish about words needs a word list");
            return;
        }

        if (request.Algorithm != Algorithm.Islands)
            throw new InputException("--words needs the default search: the thesis's algorithms know nothing of words");
        if (constraints.PuzzleToRevise is { } puzzle
            && Scorer.Score(puzzle.Mask, request.Rules).Flaws is [var flaw, ..])
        {
            throw new InputException(
                $"{layoutName}, {flaw}; name the --rules that it was made with, or use 'islands fill'");
        }

        constraints.PinnedLetters?.CheckLieOnLetters(request.Layout, layoutName);

        // Without wishes, a list that is too small is no error, but a page that cannot be finished.
        if (constraints.HasWishes)
            constraints.Check(request.Words);
    }

    private static IEnumerable<string> Notes(PageRequest request)
    {
        bool isThesis = request.Algorithm != Algorithm.Islands;
        if (isThesis && request.Rules.Mix is not null)
            yield return "The thesis's algorithms go by the penalty alone, and do not hold the rules' mix.";
        if (!isThesis && request.NeverMigrates && !RegionScheduler.IsSmall(request.Layout))
        {
            yield return "--migrate-every never changes nothing here: "
                + "on a page this large, no island holds a whole mask.";
        }
    }
}
