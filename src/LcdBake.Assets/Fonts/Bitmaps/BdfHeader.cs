using LcdBake.Assets.Fonts.Charsets;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Text;

namespace LcdBake.Assets.Fonts.Bitmaps;

/// <summary>What a BDF file says before its first glyph.</summary>
internal sealed class BdfHeader
{
    private readonly Dictionary<string, string> _texts = [];
    private int? _ascent;
    private int? _descent;
    private bool _inProperties;

    public BdfBox? Box { get; private set; }

    public int? Advance { get; private set; }

    public int? Size { get; private set; }

    public int? GlyphCount { get; private set; }

    /// <summary>Gets the ascent. Both it and the descent are 0 unless the file gives both.</summary>
    public int Ascent => Line.Ascent;

    public int Descent => Line.Descent;

    public Charset Charset => Charset.Named(Text("CHARSET_REGISTRY"), Text("CHARSET_ENCODING"), Text("FONT"));

    private bool HasLine => (long)Ascent + Descent > 0;

    private (int Ascent, int Descent) Line =>
        (_ascent ?? (Box?.Height + Box?.Bottom), _descent ?? -Box?.Bottom) is (int ascent, int descent) ? (ascent, descent) : default;

    /// <summary>Reads up to and including the first <c>STARTCHAR</c> line.</summary>
    public static BdfHeader Read(BdfLines lines)
    {
        var header = new BdfHeader();
        while (lines.MoveNext() && !lines.Is("ENDFONT"))
        {
            if (lines.Is("STARTCHAR"))
            {
                if (header.HasLine)
                {
                    FontLimits.CheckLine(header.Ascent, header.Descent, header.Size);
                }

                return header;
            }

            header.ReadLine(lines);
        }

        throw lines.Is("ENDFONT") ? lines.Fault($"the font has no glyphs") : lines.Fault($"the file is cut short before its first glyph");
    }

    private string? Text(string name) => _texts.TryGetValue(name, out string? text) ? text : null;

    private void ReadLine(BdfLines lines)
    {
        string keyword = lines.Keyword.ToString().ToUpperInvariant();
        string value = lines.Rest.Trim('"').Trim().ToString();
        int? number = BdfLines.TryParse(value.AsSpan(), out int parsed) ? parsed : null;
        switch (keyword)
        {
            case "STARTPROPERTIES" or "ENDPROPERTIES":
                _inProperties = keyword == "STARTPROPERTIES";
                break;

            // A property may have any name, also that of a keyword. Without quotes, one that the header lacks is taken in its place.
            case "FONTBOUNDINGBOX" or "DWIDTH" or "CHARS" or "SIZE" when _inProperties && lines.Rest is ['"', ..]:
            case "FONTBOUNDINGBOX" when _inProperties && Box is not null:
            case "SIZE" when _inProperties && Size is not null:
            case "ENCODING" or "BBX" or "BITMAP" when _inProperties:
                break;
            case "FONTBOUNDINGBOX":
                Box = lines.ReadBox();
                break;
            case "DWIDTH":
                Advance = lines.ReadAdvance();
                break;
            case "CHARS":
                GlyphCount = lines.ReadInteger();
                if (GlyphCount > CodePoints.Max)
                {
                    throw FontFaults.PastLimit($"line {lines.Number}: the font claims {GlyphCount:N0} glyphs, more than Unicode has");
                }

                break;
            case "FONT_ASCENT":
                _ascent = number ?? lines.ReadInteger();
                break;
            case "FONT_DESCENT":
                _descent = number ?? lines.ReadInteger();
                break;
            case "PIXEL_SIZE":
                if (number > 0)
                {
                    Size = number;
                }

                break;
            case "SIZE":
                // Points, two resolutions and, in the grey fonts that FontForge writes, the bits in a dot.
                string[] words = value.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
                CheckDepth(lines, words.Length > 3 ? words[3] : "1");
                Size ??= words.Length > 0 && BdfLines.TryParse(words[0].AsSpan(), out int points) && points > 0 ? points : null;
                break;
            case "BITS_PER_PIXEL":
                CheckDepth(lines, value);
                break;
            case "FONT" or "CHARSET_REGISTRY" or "CHARSET_ENCODING":
                _texts[keyword] = value;
                break;
            case "ENCODING" or "BBX" or "BITMAP" or "ENDCHAR":
                throw lines.Fault($"{keyword} comes before any STARTCHAR");
        }
    }

    private static void CheckDepth(BdfLines lines, string bits)
    {
        if (bits is "2" or "4" or "8")
        {
            throw lines.Fault($"the font is grey, with {bits} bits a dot; export it with 1");
        }
    }
}
