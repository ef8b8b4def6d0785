using System.Text.Json;
using System.Text.Json.Serialization;
using Islands.Puzzles;

namespace Islands.Web.Editor;

// What the editor's scripts send, and the parts that recur in the answers. Their types are in editor/server.js.

/// <summary>A word of a page, as it is named in both directions.</summary>
internal sealed record WordRef(Position Start, bool IsAcross, int Length, string Answer)
{
    public static WordRef Of(Entry entry) =>
        new(entry.Word.Start, entry.Word.Arrow.IsAcross, entry.Word.Length, entry.Answer);

    /// <exception cref="OutdatedException">The page has another word there.</exception>
    public Entry In(Puzzle puzzle) =>
        puzzle.Entries.FirstOrDefault(entry => entry.Word.Start == Start && Of(entry) == this)
        ?? throw new OutdatedException();
}

internal sealed record WordQuery(WordRef Word, string Pattern = "");

internal sealed record EditRequest(int Version, Edit Edit);

[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(SetClue), "clue")]
[JsonDerivedType(typeof(SetLock), "lock")]
[JsonDerivedType(typeof(SetTitle), "title")]
[JsonDerivedType(typeof(SetSolutionWord), "solution")]
[JsonDerivedType(typeof(TakeSuggestion), "take")]
[JsonDerivedType(typeof(TypeWord), "type")]
[JsonDerivedType(typeof(BanAnswer), "ban")]
[JsonDerivedType(typeof(LiftBan), "unban")]
[JsonDerivedType(typeof(RemakeArea), "remake")]
[JsonDerivedType(typeof(ImprovePage), "improve")]
[JsonDerivedType(typeof(ChangeCutOut), "cutOut")]
[JsonDerivedType(typeof(Travel), "travel")]
[JsonDerivedType(typeof(MakePage), "make")]
internal abstract record Edit;

/// <param name="Word">The word.</param>
/// <param name="Text">Its clue.</param>
/// <param name="Writing">The same for the keys of one visit to the field, which are undone together.</param>
internal sealed record SetClue(WordRef Word, string Text, string Writing = "") : Edit;

internal sealed record SetLock(WordRef Word, bool IsLocked) : Edit;

internal sealed record SetTitle(string Text) : Edit;

/// <param name="Text">An empty one removes the solution word.</param>
internal sealed record SetSolutionWord(string Text) : Edit;

/// <param name="Page">Its number on the <see cref="PageShelf"/>.</param>
internal sealed record TakeSuggestion(int Page) : Edit;

internal sealed record TypeWord(Position Start, bool IsAcross, string Text) : Edit;

internal sealed record BanAnswer(string Answer) : Edit;

internal sealed record LiftBan(string Answer) : Edit;

internal sealed record RemakeArea(Area Area) : Edit;

internal sealed record ImprovePage : Edit;

/// <summary>Adds, moves or removes a cut-out with its picture, or gives one another picture.</summary>
/// <param name="Cell">The first cell of a cut-out that is there, or that of its picture if it has one.</param>
/// <param name="Area">The cut-out's new place. With neither this nor a file, the cut-out is removed.</param>
/// <param name="File">A new picture.</param>
internal sealed record ChangeCutOut(Position? Cell = null, Area? Area = null, byte[]? File = null) : Edit;

/// <param name="IsBack">True for undo, and false for redo.</param>
internal sealed record Travel(bool IsBack) : Edit;

/// <summary>The form for a new page.</summary>
/// <param name="Width">In cells.</param>
/// <param name="Height">In cells.</param>
/// <param name="Style">The name of a preset, or empty for the rules of the command line.</param>
/// <param name="Language">A code, or empty for the lists' own.</param>
/// <param name="Theme">A word on each line, and after a semicolon its clue.</param>
/// <param name="Title">May be empty.</param>
/// <param name="List">The file of a word list to use in place of the command line's.</param>
internal sealed record MakePage(
    int Width, int Height, string Style, string Language, string Theme, string Title, byte[]? List = null) : Edit;

internal static class Wire
{
    /// <summary>A missing or null member is refused, unless it has a default.</summary>
    public static JsonSerializerOptions Options { get; } = new(JsonSerializerDefaults.Web)
    {
        AllowOutOfOrderMetadataProperties = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };
}
