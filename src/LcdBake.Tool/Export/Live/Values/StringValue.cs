using System.Globalization;
using LcdBake.Elements.Menus;
using LcdBake.Painting;
using LcdBake.Text;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Values;

/// <summary>A string, which the state has a copy of.</summary>
/// <param name="context">The display.</param>
/// <param name="region">Where it is shown.</param>
/// <param name="editor">Its editor, if it is in a menu.</param>
internal sealed class StringValue(LiveContext context, TextRegion region, StringEditor? editor) : LiveValue(context)
{
    /// <summary>An ellipsis and a NUL.</summary>
    private const int Ending = 4;
    private const int LongestCharacter = 4;
    private const int ScrollingText = 128;

    /// <summary>Up to this size, a buffer holds a full box of the characters with the longest codes.</summary>
    private const int GenerousSize = 96;

    private string _size = "";

    public override string Type => "const char *";

    public override string Description => $"UTF-8, which is copied. One of {_size} bytes or more is cut";

    public override string Parameters => "const char *value";

    public override IEnumerable<string> Prepare => ["value = value != NULL ? value : \"\";"];

    public override IEnumerable<string>? Samples => null;

    public override int LongestText => (editor?.MaxLength ?? 0) * LongestCharacter;

    public override bool IsNumber => false;

    public override string EditFunction => "lcdbake_edit_string";

    /// <summary>Gets the bytes that an edit needs: for its letters, and for the value as it was.</summary>
    public string EditSize => $"{Code.Of(LongestText + 1)} + {_size}";

    private int DefaultSize
    {
        get
        {
            TypefaceTables tables = Context.Typeface(region.Font);
            int narrowest = Math.Max(1, "il1".Min(letter => tables.Face.Advance(letter)));
            int glyphs = Context.Paint.Block(region).MaxLines * ((region.Area.Width / narrowest) + 2);
            int bytesEach = tables.StringCharacters.Max() switch { < 0x80 => 1, < 0x800 => 2, _ => 3 };
            int size = Math.Min(glyphs * bytesEach, Math.Max(GenerousSize, glyphs * 3 / 2));
            return Math.Max(size, region.Scrolls ? ScrollingText : 0);
        }
    }

    public override void Declare(string member, Func<string, string[]> parts)
    {
        int least = Math.Max(LongestText, LongestCharacter) + Ending;
        _size = Context.Text.BufferSize(Math.Max(least, editor is null ? DefaultSize + Ending : 0), least, parts("size"));
        Context.Text.Member($"char {member}[{_size}]");
    }

    public override string Arguments(object value) => CText.Literal((string)value);

    public override string Differs(string stored) => Copy(stored, write: "false");

    public override string Assign(string stored) => Copy(stored, write: "true") + ";";

    public override string Read(string stored) => stored;

    public override byte[] Format(CultureInfo culture) => [0];

    public override IEnumerable<string> Text(string stored, string format, Func<string, string> fit) => [$"return {stored};"];

    public override byte[] Limits(ValueEditor editor)
    {
        var letters = (StringEditor)editor;
        string[] alphabet = [.. CodePoints.Enumerate(letters.Alphabet).Select(char.ConvertFromUtf32)];
        return [.. Bytes.U16(letters.MaxLength), .. Bytes.U16(alphabet.Length), .. alphabet.SelectMany(Bytes.Text)];
    }

    private string Copy(string stored, string write) =>
        $"lcdbake_copy_string({stored}, sizeof {stored}, value, {Context.WriteTypeface(region.Font)}, {write})";
}
