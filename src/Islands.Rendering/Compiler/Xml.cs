using System.Xml.Linq;
using Islands.Puzzles.Lists;

namespace Islands.Rendering.Compiler;

/// <summary>Builds the elements of Crossword Compiler's XML.</summary>
internal static class Xml
{
    private static readonly XNamespace Namespace = "http://crossword.info/xml/rectangular-puzzle";

    /// <summary>Content that is null is left out.</summary>
    public static XElement Element(string name, params object?[] content) => new(Namespace + name, content);

    /// <summary>Null if there is no value.</summary>
    public static XAttribute? Attribute(string name, object? value) => value is null ? null : new(name, value);

    /// <summary>Null unless it is set.</summary>
    public static XAttribute? Flag(string name, bool isSet) => isSet ? new(name, true) : null;

    public static XAttribute Colour(string name, int rgb) => new(name, $"#{rgb:X6}");

    /// <summary>The attributes x and y, which count from 1 and may each be a range.</summary>
    public static XAttribute[] Place(Position first, Position last) =>
        [new("x", Range(first.Column, last.Column)), new("y", Range(first.Row, last.Row))];

    public static XAttribute[] Place(Position at) => Place(at, at);

    /// <summary>Text on one line, without soft hyphens and without what XML cannot hold.</summary>
    public static string Text(string text) =>
        Clues.Tidy(string.Concat(Hyphenation.WithoutSoftHyphens(text).EnumerateRunes()));

    private static string Range(int first, int last) => first == last ? $"{first + 1}" : $"{first + 1}-{last + 1}";
}
