using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Painting;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>Finds the texts that a row or an editable field must have room for.</summary>
internal static class ValueWidth
{
    /// <summary>The widest texts of a value, shown or edited. A string that only the program sets is cut to fit.</summary>
    public static IEnumerable<string> Widest(DataType type, TextContent value, EditorOptions editor, string culture, Typeface face)
    {
        if (type.IsChoice)
        {
            return value.PhrasesIn(culture).Select(phrase => phrase.Text);
        }

        if (type.IsItemChoice || (type.Kind == DataKind.String && editor.IsReadOnly))
        {
            return ["0"];
        }

        if (type.Kind == DataKind.String)
        {
            string letters = string.Concat(Enumerable.Repeat(WidestOf(editor.Characters!, face), editor.MaxLength!.Value - 1));
            return [letters + WidestOf(editor.Characters + editor.EndMark, face)];
        }

        string digit = WidestOf("0123456789", face);
        return
            from shown in value.Format!.MustFit(culture).Concat(value.Format.Print(editor.WidestNumbers(), culture))
            where face.Shows(shown.AsSpan())
            select string.Concat(shown.Select(each => each is >= '0' and <= '9' ? WidestOf(each + digit, face) : $"{each}"));
    }

    private static string WidestOf(string characters, Typeface face) =>
        char.ConvertFromUtf32(CharacterSet.CodePointsOf(characters).OrderByDescending(face.Advance).First());
}
