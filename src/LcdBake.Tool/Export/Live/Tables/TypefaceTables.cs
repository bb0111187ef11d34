using LcdBake.Drawing;
using LcdBake.Painting;
using LcdBake.Text;
using LcdBake.Tool.Export.CSource;

namespace LcdBake.Tool.Export.Live.Tables;

/// <summary>A font as typeface.c reads it, with only the characters that a display's live elements can show.</summary>
/// <remarks>The runtime is asked what it draws for each character, so the player needs no rules for stand-ins or replacements.</remarks>
/// <param name="font">The font, or null for the built-in font.</param>
/// <param name="paint">The display's typefaces.</param>
/// <param name="keep">The characters that strings may use, or null for all that the font has.</param>
internal sealed class TypefaceTables(BakedFont? font, PaintContext paint, IReadOnlySet<int>? keep)
{
    /// <summary>Stands for each code point that the font lacks.</summary>
    private const int Missing = -1;
    private const int NoGlyph = 0xFFFF;
    private const int KerningBias = 16384;
    private const int BearingBias = 48;

    private static readonly Lazy<int[]> s_special = new(() =>
        [.. Enumerable.Range(0, CodePoints.Max + 1).Where(code => CodePoints.IsInvisible(code) || CodePoints.StandIn(code) != code)]);

    private readonly HashSet<int> _required = [];
    private bool _showsAnyText;
    private (string Name, string[] Members)? _written;

    public Typeface Face { get; } = paint.Face(font);

    /// <summary>Gets the characters that a string can be shown with.</summary>
    public IEnumerable<int> StringCharacters =>
        (font?.CodePoints ?? BuiltInFont.CodePoints.Concat(paint.CellFace.CustomCodePoints))
            .Where(code => keep?.Contains(code) != false).Append(' ');

    /// <summary>Gets how far a glyph can reach left of the start of its text.</summary>
    public int LeftOverhang => font is null ? 0
        : Math.Max(
            0, Wanted.Append(Missing).Max(code => -InkBounds(code).X) - font.KerningPairs.Select(pair => pair.Amount).Append(0).Min());

    /// <summary>Gets the characters that strings have on a small AVR, and of how many; null if they lose none there.</summary>
    public (int Kept, int All)? SmallCount => HasSmallSet ? (Wanted.Count(IsInSmallSet), Wanted.Count()) : null;

    /// <summary>Gets whether it is the whole built-in font, which the user has not cut down.</summary>
    private bool HasSmallSet => font is null && keep is null && _showsAnyText;

    private IEnumerable<int> Wanted => _showsAnyText ? _required.Union(StringCharacters) : _required;

    /// <summary>Adds the characters of some texts.</summary>
    /// <exception cref="NotExportableException">A glyph is too large.</exception>
    public void Require(IEnumerable<string> texts) => _required.UnionWith(Checked(texts.SelectMany(CodePoints.Enumerate)));

    /// <summary>Adds all that a string can be shown with.</summary>
    /// <exception cref="NotExportableException">A glyph is too large.</exception>
    public void RequireAnyText()
    {
        _showsAnyText = _showsAnyText || Checked(StringCharacters).Length > 0;
        Require([Face.Ellipsis, "\uFFFD"]);
    }

    public Rect InkBounds(int codePoint) =>
        font?.InkBounds(Scripts.Drawable(codePoint)) ?? new Rect(0, 0, Face.Grid, LcdPanel.CellHeight);

    /// <summary>Writes the tables, once all characters are known, and returns the address of the <c>lcdbake_typeface</c>.</summary>
    /// <param name="text">Where to write.</param>
    /// <param name="name">What to name the tables after.</param>
    /// <param name="isCompact">Whether it is the built-in font as a highlight of one cell shows it.</param>
    public string Write(LiveText text, string name, bool isCompact = false)
    {
        (name, string[] members) = _written ??= (name, WriteTables(text, name));
        string[] items = [.. members.Select(member => member == "@" ? (isCompact ? "lcdbake_paint_compact" : "NULL") : member)];
        return "&" + text.Object("lcdbake_typeface @", items, name, isCompact ? "compact_typeface" : "typeface");
    }

    private static bool IsAscii(int codePoint) => codePoint is >= ' ' and <= '~';

    private static byte[] Records(IReadOnlyCollection<(long Key, int Value)> records) =>
        [.. Bytes.U32(records.Count), .. records.SelectMany(record => Bytes.U32(record.Key).Concat(Bytes.U16(record.Value)))];

    private int[] Measures(int codePoint)
    {
        Rect box = InkBounds(codePoint);
        return [Face.Advance(codePoint), box.X + BearingBias, box.Y + BearingBias, box.Width, box.Height];
    }

    private int[] Checked(IEnumerable<int> codePoints) =>
        codePoints.Distinct().ToArray() is var all && all.SelectMany(Measures).All(measure => measure is >= 0 and <= byte.MaxValue)
            ? all
            : throw new NotExportableException("its font is too large for live text, whose glyphs have at most 255 dots each way");

    private string[] WriteTables(LiveText text, string name)
    {
        HashSet<int> wanted = [.. Wanted];
        int[] ascii = [.. wanted.Where(IsAscii).DefaultIfEmpty(' ')];
        (int first, int count) = (ascii.Min(), ascii.Max() - ascii.Min() + 1);
        (int[] glyphs, int[] fewer) = (Glyphs(wanted), Glyphs(HasSmallSet ? [.. wanted.Where(IsInSmallSet)] : wanted));
        (byte[] bits, int[] offsets) = Pack(glyphs);
        int offsetSize = bits.Length <= ushort.MaxValue ? 2 : 4;
        (long, int)[] pairs = Pairs(glyphs);
        string step = pairs.Length > 0 ? "lcdbake_step_kerned" : _showsAnyText || !wanted.All(IsAscii) ? "lcdbake_step_any" : "NULL";
        int[] numbers = [Math.Max(1, Face.LineHeight), Face.Grid, offsetSize, first, count, pairs.Length > 0 ? 0 : count];
        return glyphs.Length >= NoGlyph ? throw new NotExportableException("a font has too many glyphs; choose some with --ranges") :
        [
            text.Table(bits, HasSmallSet ? Pack(fewer).Bits : bits, name, "live_glyphs"),
            font is null ? "NULL" : text.Table(offsets.SelectMany(offset => Bytes.U32(offset)[..offsetSize]), name, "offsets"),
            text.Table(Bytes.Text(Face.Ellipsis), name, "ellipsis"),
            step == "NULL" ? step : text.Table(Records(Ranges(glyphs, first, count)), Records(Ranges(fewer, first, count)), name, "ranges"),
            pairs.Length > 0 ? text.Table(Records(pairs), name, "kerning") : "NULL",
            step,
            "@",
            string.Join(", ", numbers.Select(number => Code.Of(number))),
        ];

        // The character that each glyph is drawn as.
        int[] Glyphs(HashSet<int> codes) =>
        [
            .. Enumerable.Range(first, count).Select(code => codes.Contains(code) ? code : Missing),
            .. codes.Where(code => !IsAscii(code) && !Face.Skips(code)).Order(),
            Missing,
        ];
    }

    /// <summary>ASCII, the letters of Latin-1, the signs of units, the display's own glyphs, and what its other texts need.</summary>
    private bool IsInSmallSet(int code) => IsAscii(code) || code is (>= 'À' and <= 'ÿ') or '°' or '±' or '²' or '³' or 'µ' or 'Ω' or '€'
        || _required.Contains(code) || paint.CellFace.CustomCodePoints.Contains(code);

    /// <summary>Equal glyphs of a baked font share their bytes. Those of the built-in font are found by their number alone.</summary>
    private (byte[] Bits, int[] Offsets) Pack(int[] glyphs)
    {
        byte[][] records = [.. glyphs.Select(code => code != Missing || _showsAnyText ? Record(code) : font is null ? new byte[8] : [])];
        Dictionary<string, int> known = [];
        List<byte> bits = [];
        int[] offsets = new int[records.Length];
        foreach ((int glyph, byte[] record) in records.Index())
        {
            string key = Convert.ToBase64String(record);
            if (known.TryAdd(key, bits.Count) || font is null)
            {
                bits.AddRange(record);
            }

            offsets[glyph] = known[key];
        }

        return ([.. bits], offsets);
    }

    private List<(long Key, int Value)> Ranges(int[] glyphs, int firstAscii, int asciiCount)
    {
        Dictionary<int, int> numbers =
            glyphs.Index().DistinctBy(glyph => glyph.Item).ToDictionary(glyph => glyph.Item, glyph => glyph.Index);
        HashSet<int> known = [.. _required.Concat(glyphs).Concat(_showsAnyText ? s_special.Value : []).Where(code => code != Missing)];
        List<(long Key, int Value)> ranges = [];
        foreach (int code in known.SelectMany(code => new[] { code, code + 1 }).Append(0).Distinct().Order())
        {
            // A code that is not known stands for all up to the next known one, so it cannot be among consecutive glyphs.
            int glyph = NumberOf(code);
            bool continues = ranges is [.., var (key, start)]
                && (key % 2 == 0 ? glyph == start : known.Contains(code) && glyph == start + code - ((key + 1) / 2));
            bool isConsecutive = code > 0 && known.Contains(code) && NumberOf(code + 1) == glyph + 1;
            if (!continues && (code < firstAscii || code >= firstAscii + asciiCount))
            {
                ranges.Add(((2L * code) - (isConsecutive ? 1 : 0), glyph));
            }
        }

        return ranges;

        int NumberOf(int code) => Face.Skips(code) ? NoGlyph
            : numbers.TryGetValue(code, out int own) ? own
            : numbers.GetValueOrDefault(CodePoints.StandIn(code), numbers[Missing]);
    }

    private (long Key, int Value)[] Pairs(int[] glyphs)
    {
        ILookup<int, int> numbers =
            glyphs.Index().Where(glyph => glyph.Item != Missing).ToLookup(glyph => Resolve(glyph.Item), glyph => glyph.Index);
        return
        [
            .. from pair in font?.KerningPairs ?? []
               from left in numbers[pair.Left]
               from right in numbers[pair.Right]
               let key = ((long)left << 16) + right
               orderby key
               select (key, pair.Amount + KerningBias),
        ];

        int Resolve(int code) => font?.Contains(code = Scripts.Drawable(code)) != false ? code : CodePoints.StandIn(code);
    }

    private byte[] Record(int codePoint)
    {
        Rect box = InkBounds(codePoint);
        if (font is null)
        {
            var scene =
                new Scene(new Viewport(new LcdPanel(box.Width, box.Height) { CellWidth = box.Width, Rom = paint.Viewport.Panel.Rom }));
            Face.Draw(scene, scene.Pen(box), codePoint, 0, 0);
            scene.Flatten(box);
            return Bytes.Strips(box.Width, box.Height, (x, y) => scene.Ink[x, y]);
        }

        var dots = new Bitmap(box.Width, box.Height);
        font.Draw(new Pen(dots), Scripts.Drawable(codePoint), -box.X, -box.Y);
        return [.. Measures(codePoint).Select(measure => (byte)measure), .. Bytes.Strips(box.Width, box.Height, (x, y) => dots[x, y])];
    }
}
