using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Painting;
using LcdBake.Text;

namespace LcdBake.Export.Values;

/// <summary>A string, which the state has a copy of.</summary>
internal sealed class StringValue : CValue
{
    /// <summary>An ellipsis and a NUL.</summary>
    private const int Ending = 4;

    private const int LongestCharacter = 4;
    private const int ScrollingText = 128;

    /// <summary>Up to this size, a buffer holds a full box of the characters with the longest codes.</summary>
    private const int GenerousSize = 96;

    /// <summary>Creates it.</summary>
    /// <param name="origin">The element.</param>
    /// <param name="shownBy">The element whose font shows it.</param>
    /// <param name="region">Where it is shown.</param>
    /// <param name="editor">How it is edited and saved, if it is.</param>
    /// <param name="faults">The faults so far.</param>
    public StringValue(Origin origin, Origin shownBy, TextRegion region, EditorOptions? editor, List<Fault> faults)
        : base(origin)
    {
        int longest = (editor?.MaxLength ?? 0) * LongestCharacter;
        LongestText = editor is { IsReadOnly: false } ? longest : 0;
        int needed = editor?.Setting is null ? Math.Max(LongestText, Bytes.SizeOf(editor?.Start?.Text ?? "")) : longest;
        int least = Math.Max(needed, LongestCharacter) + Ending;
        int? written = origin.Declaration.BufferSize;
        if (written < least || written > short.MaxValue)
        {
            faults.Add(new Fault(
                FaultCode.CannotExport,
                origin.Site.At(nameof(origin.Declaration.BufferSize)),
                Invariant($"{origin.Subject} has a BufferSize of {written}; it goes from {least} to {short.MaxValue}")));
        }

        // A row of a menu is for no more than its MaxLength.
        int fitting = Math.Min(FittingSize(shownBy, region), origin == shownBy ? int.MaxValue : longest);
        DefaultSize = Math.Max(least, written ?? fitting + Ending);
        Symbol self = Symbol.Self;
        Size = new Symbol(origin.ConstantName("size"))
        {
            IsMacro = true,
            Default = DefaultSize,
            Constant = Code.Lines(
                $"#ifndef {self}\n#define {self} {DefaultSize}",
                $"#elif {self} < {least}\n#error \"{self} must be at least {least}.\"\n#endif"),
        };
    }

    /// <summary>Gets the macro for the bytes of its buffer, which a program may define first.</summary>
    public Symbol Size { get; }

    public int DefaultSize { get; }

    public override Code Kind => Feature.Strings.In("LB_STRING");

    public override string Type => "const char *";

    public override string Description => "UTF-8, which is copied, and cut to the size of its buffer";

    public override string? Bits => null;

    public override Code Prepare => "const char *data = value != NULL ? value : \"\";";

    public override IEnumerable<Symbol> Constants => [Size];

    public override IEnumerable<string>? Samples => null;

    public override int LongestText { get; }

    public override bool IsNumber => false;

    public override Symbol CreateMember(Name name) => Symbol.Field(name, $"char {Symbol.Self}[{Size}]", DefaultSize);

    public override Code Assign(Code stored, StartValue? start) => start?.Text is { Length: > 0 } text
        ? (Code)$"lb_load_text({stored}, {Symbol.Table(Origin.PrivateName("default"), Bytes.Text(text))});"
        : $"{stored}[0] = '\\0';";

    public override Code Read(Code stored) => stored;

    public override Code Arguments(string? sample) => CText.Literal(sample ?? "");

    public override byte[] Format(Locale locale) => [];

    public override Code Limits(EditorOptions editor, List<Fault> faults)
    {
        // With one knob the ring starts with LB_END_LETTER.
        byte[][] ring = [.. CodePoints.Enumerate(editor.Characters!).Select(code => Bytes.Utf8(char.ConvertFromUtf32(code)))];
        ring = editor.EndMark is null ? ring : [[Bytes.None], .. ring];
        byte[] mark = Bytes.Text(editor.EndMark?.ToString() ?? "");
        return Feature.StringEditors.In(Symbol.Table(
            Origin.PrivateName("limits"),
            [.. Bytes.U16(editor.MaxLength!.Value), .. Bytes.U16(ring.Length), .. ring.SelectMany(letter => letter), .. mark]));
    }

    public override SavedForm Saved(EditorOptions editor, Code limits)
    {
        int bytes = editor.Setting!.LargestValue;
        Symbol table = Symbol.Table(Origin.PrivateName("length"), [(byte)editor.MaxLength!.Value, (byte)bytes]);
        return new(Feature.SavedTexts.In("LB_SAVED_TEXT"), table, bytes);
    }

    /// <summary>Enough to fill a small box with any text, and a large one with ASCII.</summary>
    private static int FittingSize(Origin shownBy, TextRegion region)
    {
        int narrowest = Math.Max(1, "il1".Min(letter => shownBy.Face.Advance(letter)));
        int glyphs = new TextBlock(region, shownBy.Face).MaxLines * ((region.Area.Width / narrowest) + 2);

        // A font has the ellipsis and the replacement character for the player's own use.
        int highest = new FontNeed(shownBy, [], true).StringCharacters.Where(code => code is not ('…' or '\uFFFD')).Max();
        int bytesEach = highest switch { < 0x80 => 1, < 0x800 => 2, _ => 3 };
        return Math.Max(Math.Min(glyphs * bytesEach, Math.Max(GenerousSize, glyphs * 3 / 2)), region.Scrolls ? ScrollingText : 0);
    }
}
