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
    /// <param name="maxLength">The letters that an edit has, if it is edited.</param>
    /// <param name="faults">The faults so far.</param>
    public StringValue(Origin origin, Origin shownBy, TextRegion region, int? maxLength, List<Fault> faults)
        : base(origin)
    {
        LongestText = (maxLength ?? 0) * LongestCharacter;
        int least = Math.Max(LongestText, LongestCharacter) + Ending;
        int? written = origin.Declaration.BufferSize;
        if (written < least || written > short.MaxValue)
        {
            faults.Add(new Fault(
                FaultCode.CannotExport,
                origin.Site.At(nameof(origin.Declaration.BufferSize)),
                Invariant($"{origin.Subject} has a BufferSize of {written}; it goes from {least} to {short.MaxValue}")));
        }

        DefaultSize = Math.Max(least, written ?? (maxLength is null ? FittingSize(shownBy, region) + Ending : 0));
        Symbol self = Symbol.Self;
        Size = new Symbol(origin.ConstantName("size"))
        {
            IsMacro = true,
            Default = DefaultSize,
            Constant = $"#ifndef {self}\n#define {self} {DefaultSize}\n#elif {self} < {least}\n#error \"{self} must be at least {least}.\"\n#endif",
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

    public override Code Read(Code stored) => stored;

    public override Code Arguments(string? sample) => CText.Literal(sample ?? "");

    public override byte[] Format(Locale locale) => [];

    public override Code Limits(EditorOptions editor, List<Fault> faults)
    {
        string[] alphabet = [.. CodePoints.Enumerate(editor.Characters!).Select(char.ConvertFromUtf32)];
        return Feature.StringEditors.In(Symbol.Table(
            Origin.PrivateName("limits"), [.. Bytes.U16(editor.MaxLength!.Value), .. Bytes.U16(alphabet.Length), .. alphabet.SelectMany(Bytes.Text)]));
    }

    /// <summary>Enough to fill a small box with any text, and a large one with ASCII.</summary>
    private static int FittingSize(Origin shownBy, TextRegion region)
    {
        int narrowest = Math.Max(1, "il1".Min(letter => shownBy.Face.Advance(letter)));
        int glyphs = new TextBlock(region, shownBy.Face).MaxLines * ((region.Area.Width / narrowest) + 2);
        int[] characters = [.. new FontNeed(shownBy, [], true).StringCharacters];
        int bytesEach = characters.Max() switch { < 0x80 => 1, < 0x800 => 2, _ => 3 };

        // No text is all signs, such as the ellipsis that a font of ASCII has besides.
        bool hasOtherLetters = characters.Any(code => code > char.MaxValue || (code >= 0x80 && char.IsLetter((char)code)));
        int most = Math.Max(hasOtherLetters ? GenerousSize : 0, glyphs * 3 / 2);
        return Math.Max(Math.Min(glyphs * bytesEach, most), region.Scrolls ? ScrollingText : 0);
    }
}
