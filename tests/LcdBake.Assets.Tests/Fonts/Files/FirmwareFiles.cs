using System.Text;
using static System.FormattableString;

namespace LcdBake.Assets.Tests.Fonts.Files;

/// <summary>Writes fonts as other libraries' converters do. A glyph's rows are separated by spaces, and all are equally high.</summary>
internal static class FirmwareFiles
{
    public static string Of(string format, params (int Code, string Art)[] glyphs) => format switch
    {
        "GFX" => Gfx("Tiny", glyphs),
        "u8g2" => U8g2("u8g2_font_tiny_tr", glyphs),
        "X-GLCD" => Glcd(hasWidths: true, glyphs),
        "GLCD" => Glcd(hasWidths: false, glyphs),
        "TFT" => Tft(glyphs),
        _ => Hex(glyphs),
    };

    /// <summary>The codes must be consecutive. The lowest row hangs under the baseline.</summary>
    public static string Gfx(string name, params (int Code, string Art)[] glyphs)
    {
        List<int> bitmaps = [];
        List<string> rows = [];
        foreach ((int code, string art) in glyphs)
        {
            (int width, int height) = (Width(art), Height(art));
            rows.Add(Invariant($"  {{ {bitmaps.Count}, {width}, {height}, {width + 1}, 0, {2 - height} }}, // 0x{code:X2}\n"));
            bitmaps.AddRange(Pack(art.Replace(" ", ""), lowBitFirst: false));
        }

        return $"const uint8_t {name}Bitmaps[] PROGMEM = {{\n  {List(bitmaps)} }};\n\n"
            + $"const GFXglyph {name}Glyphs[] PROGMEM = {{\n{string.Concat(rows)}}};\n\n"
            + $"const GFXfont {name} PROGMEM = {{\n  (uint8_t  *){name}Bitmaps,\n  (GFXglyph *){name}Glyphs,\n"
            + $"  0x{glyphs[0].Code:X2}, 0x{glyphs[^1].Code:X2}, {Height(glyphs[0].Art)} }};\n";
    }

    public static string U8g2(string name, params (int Code, string Art)[] glyphs)
    {
        byte[] font = U8g2Bytes(hasLookupTable: true, glyphs);
        IEnumerable<string> lines = font[..^1].Chunk(20).Select(line => string.Concat(line.Select(value =>
            value is >= 32 and < 127 and not ((>= (byte)'0' and <= (byte)'9') or (byte)'"' or (byte)'\\' or (byte)'?')
                ? ((char)value).ToString()
                : "\\" + Convert.ToString(value, 8))));
        return $"/*\n  Fontname: {name}\n*/\nconst uint8_t {name}[{font.Length}] U8G2_FONT_SECTION(\"{name}\") = \n"
            + $"  \"{string.Join("\"\n  \"", lines)}\";\n";
    }

    public static byte[] U8g2Bytes(bool hasLookupTable, params (int Code, string Art)[] glyphs)
    {
        const int RunBits = 7, Longest = (1 << RunBits) - 1;
        byte[] narrow = [.. glyphs.Where(glyph => glyph.Code < 256).SelectMany(Record), 0, 0];
        byte[] table = hasLookupTable ? [0, 4, 0xFF, 0xFF] : [];
        return
        [
            (byte)glyphs.Length, 0, RunBits, RunBits, 8, 8, 1, 2, 8, 8, (byte)Height(glyphs[0].Art), 0, 0xFF, 0, 0, 0, 0, 0, 0, 0, 0,
            (byte)(narrow.Length >> 8), (byte)narrow.Length,
            .. narrow, .. table, .. glyphs.Where(glyph => glyph.Code >= 256).SelectMany(Record), 0, 0,
        ];

        static byte[] Record((int Code, string Art) glyph)
        {
            var bits = new StringBuilder(Field(Width(glyph.Art), 8) + Field(Height(glyph.Art), 8) + Field(1, 1) + Field(1, 2));
            bits.Append(Field(Width(glyph.Art) + 1 + 128, 8));
            (int Blank, int Ink)? last = null;
            for (string rest = glyph.Art.Replace(" ", ""); rest.Length > 0;)
            {
                int blank = Math.Min(rest.TakeWhile(dot => dot == '.').Count(), Longest);
                int ink = Math.Min(rest.Skip(blank).TakeWhile(dot => dot == '#').Count(), Longest);
                bits.Append(last == (blank, ink) ? "#" : (last is null ? "" : ".") + Field(blank, RunBits) + Field(ink, RunBits));
                (last, rest) = ((blank, ink), rest[(blank + ink)..]);
            }

            byte[] code = glyph.Code < 256 ? [(byte)glyph.Code] : [(byte)(glyph.Code >> 8), (byte)glyph.Code];
            byte[] data = [.. Pack(bits + ".", lowBitFirst: true).Select(value => (byte)value)];
            return [.. code, checked((byte)(code.Length + 1 + data.Length)), .. data];
        }

        static string Field(int value, int bits) =>
            new([.. Enumerable.Range(0, bits).Select(bit => ((value >> bit) & 1) == 1 ? '#' : '.')]);
    }

    public static string Glcd(bool hasWidths, params (int Code, string Art)[] glyphs)
    {
        (int width, int height) = (glyphs.Max(glyph => Width(glyph.Art)), Height(glyphs[0].Art));
        IEnumerable<string> lines = glyphs.Select(glyph =>
        {
            string[] rows = [.. glyph.Art.Split(' ').Select(row => row.PadRight(width, '.'))];
            IEnumerable<int> columns = Enumerable.Range(0, width).SelectMany(x => Pack(new([.. rows.Select(row => row[x])]), true));
            string character = glyph.Code == '\\' ? "BackSlash" : ((char)glyph.Code).ToString();
            return $"        {List(hasWidths ? columns.Prepend(Width(glyph.Art)) : columns)},  // Code for char {character}\n";
        });
        return $"//WARNING: This Font Require X-GLCD Lib.\n\n//GLCD FontName : Tiny\n//GLCD FontSize : {width} x {height}\n\n"
            + $"const unsigned short Tiny[] = {{\n{string.Concat(lines)}        }};\n";
    }

    public static string Tft(params (int Code, string Art)[] glyphs)
    {
        (int first, int last) = (glyphs[0].Code, glyphs[^1].Code);
        List<int> font = [0, 0, first & 255, first >> 8, last & 255, last >> 8, Height(glyphs[0].Art), 0];
        List<int> bitmaps = [];
        foreach ((_, string art) in glyphs)
        {
            int offset = 8 + (4 * glyphs.Length) + bitmaps.Count;
            font.AddRange([Width(art), offset & 255, (offset >> 8) & 255, offset >> 16]);
            bitmaps.AddRange(art.Split(' ').SelectMany(row => Pack(row, lowBitFirst: true)));
        }

        return $"const code char Tiny_Regular[] = {{\n   {List(font)},\n   {List(bitmaps)}, // Code for char num {last}\n}};\n";
    }

    public static string Hex(params (int Code, string Art)[] glyphs) => $"# Height: {Height(glyphs[0].Art)}\n" + string.Concat(
        from glyph in glyphs
        let rows = glyph.Art.Split(' ').SelectMany(row => Pack(row.PadRight(16, '.'), lowBitFirst: false))
        select $"{glyph.Code:X4}:{string.Concat(rows.Select(value => $"{value:X2}"))}\n");

    public static string List(IEnumerable<int> values) => string.Join(", ", values.Select(value => $"0x{value:X2}"));

    private static int Width(string art) => art.Split(' ')[0].Length;

    private static int Height(string art) => art.Split(' ').Length;

    private static IEnumerable<int> Pack(string dots, bool lowBitFirst) =>
        dots.Chunk(8).Select(chunk => chunk.Select((dot, index) => dot == '#' ? 1 << (lowBitFirst ? index : 7 - index) : 0).Sum());
}
