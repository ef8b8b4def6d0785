using Islands.Puzzles.Languages;
using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Index;

/// <summary>
/// Groups the words that should not stand close together on a page, because they share a stem or their only clue.
/// Each grouping gives every word the number of its family, counted from 1, or <see cref="None"/>.
/// </summary>
internal static class Families
{
    /// <summary>The family number of a word that has no relatives.</summary>
    public const int None = 0;

    /// <summary>A clue that more words than this have is a placeholder or a category, and makes no family.</summary>
    private const int MostWordsWithSameClue = 30;

    /// <summary>Links each word to its stem. A family is all the words that are linked, directly or not.</summary>
    public static int[] ByStem(string[] answers, Language? language)
    {
        var stems = new StemFinder(answers, language);

        // A union-find forest with one tree for each family.
        int[] parents = [.. Enumerable.Range(0, answers.Length)];
        for (int word = 0; word < answers.Length; word++)
        {
            int wordRoot = FindRoot(parents, word);
            int stemRoot = FindRoot(parents, stems.StemOf(word));
            parents[wordRoot] = stemRoot;
        }

        int[] roots = new int[answers.Length];
        for (int word = 0; word < answers.Length; word++)
            roots[word] = FindRoot(parents, word);
        return NumberFamilies(roots, largestFamily: int.MaxValue);
    }

    /// <summary>
    /// Groups the words that have the same single clue. Words with several clues can nearly always be given different
    /// ones, so they get no family.
    /// </summary>
    public static int[] ByClue(Listing[] listings)
    {
        Dictionary<string, int> firstWordWithClue = new(StringComparer.OrdinalIgnoreCase);
        int[] roots = new int[listings.Length];
        for (int word = 0; word < listings.Length; word++)
        {
            roots[word] = word;
            if (listings[word].Clues is not [var onlyClue])
                continue;
            if (firstWordWithClue.TryGetValue(onlyClue, out int firstWord))
                roots[word] = firstWord;
            else
                firstWordWithClue.Add(onlyClue, word);
        }

        return NumberFamilies(roots, MostWordsWithSameClue);
    }

    /// <summary>The root of a word's tree. It halves the path on its way, which speeds up later calls.</summary>
    private static int FindRoot(int[] parents, int word)
    {
        while (parents[word] != word)
        {
            int grandparent = parents[parents[word]];
            parents[word] = grandparent;
            word = grandparent;
        }

        return word;
    }

    /// <summary>Turns each word's root, the word that represents its group, into its family number.</summary>
    private static int[] NumberFamilies(int[] roots, int largestFamily)
    {
        int[] sizes = new int[roots.Length];
        foreach (int root in roots)
            sizes[root]++;

        int[] familyOfRoot = new int[roots.Length];
        int familyCount = 0;
        for (int root = 0; root < roots.Length; root++)
        {
            if (sizes[root] > 1 && sizes[root] <= largestFamily)
            {
                familyCount++;
                familyOfRoot[root] = familyCount;
            }
        }

        return Array.ConvertAll(roots, root => familyOfRoot[root]);
    }
}
