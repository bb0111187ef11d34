using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Model;
using LcdBake.Painting;
using LcdBake.Text;

namespace LcdBake.Export.Tables;

/// <summary>What one element needs of its font.</summary>
/// <param name="Origin">The element.</param>
/// <param name="Texts">Texts with every character that it is known to show.</param>
/// <param name="ShowsAnyText">Whether it shows strings too.</param>
internal sealed record FontNeed(Origin Origin, IReadOnlyList<string> Texts, bool ShowsAnyText)
{
    /// <summary>Gets whether it has a highlight that is one cell high, in the built-in font.</summary>
    public bool IsCompact { get; init; }

    public GlyphSource Source => Origin.Display.FontOf(Origin.Placed.Font) is { } font
        ? GlyphSource.Of(font, isOnScreen: true)
        : GlyphSource.OfCells(Origin.Display);

    /// <summary>Gets the characters that a string can be shown with.</summary>
    public IEnumerable<int> StringCharacters => Source.Characters.Where(code => Origin.Display.Keep?.Contains(code) != false).Append(' ');

    public IEnumerable<int> Known => Texts.SelectMany(CodePoints.Enumerate).Distinct();

    public IEnumerable<int> Characters => ShowsAnyText ? Known.Union(StringCharacters) : Known;

    /// <summary>Gets all that its glyphs can cover, from the pen and the top of the line.</summary>
    public Rect Ink => Origin.Display.FontOf(Origin.Placed.Font) is { } font
        ? Characters.Concat(Enumerable.Repeat(GlyphSource.Missing, ShowsAnyText ? 1 : 0))
            .Aggregate(default(Rect), (all, code) => all.Union(font.InkBounds(Scripts.Drawable(code))))
        : new Rect(0, 0, Origin.Face.Grid, LcdPanel.CellHeight);

    /// <summary>Returns it if the player can show those characters, and warns of any that it shows in another way.</summary>
    /// <exception cref="NotExportableException">A glyph is too large.</exception>
    public FontNeed Checked(List<Fault> faults)
    {
        if (Origin.Display.FontOf(Origin.Placed.Font) is not { } font)
        {
            return this;
        }

        if (Characters.Any(code => Scripts.Drawable(code) != code && Origin.Face.IsIcon(char.ConvertFromUtf32(code).AsSpan())))
        {
            faults.Add(Origin.NotInC("C shows an icon at a code of a right-to-left or shaped script as unknown; use an [Icon]"));
        }

        return Characters.All(code => GlyphTable.IsSmall(new Glyph(font.Advance(code), font.InkBounds(code), null!)))
            ? this
            : throw new NotExportableException("its font is too large for live text, whose glyphs have at most 255 dots each way");
    }
}

/// <summary>A font as an <c>lb_font</c>, with only the characters that a display's elements can show.</summary>
internal sealed class ScreenFont
{
    /// <summary>A form of the built-in font with more glyphs than this has not been cut down by the user.</summary>
    private const int WholeBuiltInFont = 400;

    private readonly BakedFont? _font;

    /// <summary>Makes the tables for all that need one font.</summary>
    public ScreenFont(IReadOnlyList<FontNeed> needs)
    {
        (Origin origin, GlyphSource source) = (needs[0].Origin, needs[0].Source);
        (Display display, BakedAsset? asset, Typeface face) = (origin.Display, origin.Placed.Font, origin.Face);
        (string name, bool anyText) = (asset?.Id.Name ?? "cell", needs.Any(need => need.ShowsAnyText));
        _font = display.FontOf(asset);

        HashSet<int> wanted = [.. needs.SelectMany(need => need.Characters)];
        HashSet<int> known = [.. needs.SelectMany(need => need.Known), .. display.Paint.CellFace.CustomCodePoints];
        var table = new GlyphTable(source, wanted, anyText);
        GlyphTable? small = null;
        if (asset?.Path is null && display.Keep is null && wanted.Count > WholeBuiltInFont)
        {
            HashSet<int> usual = [.. wanted.Where(code => IsUsual(code) || known.Contains(code))];
            (small, SmallCount) = (new GlyphTable(source, usual, anyText), (usual.Count, wanted.Count));
        }

        // Uniform glyphs need no measures or offsets, but a gap in their range of ASCII takes a whole one. Tiles are copied from them.
        GlyphCounts = (table.Codes.Count, (small ?? table).Codes.Count);
        bool needsCells = asset is null && needs.Any(need => need.Origin.Declaration is TerminalDeclaration);
        LcdRotation rotation = display.Viewport.Rotation;
        (PackedGlyphs packed, PackedGlyphs? fewer) = (table.Pack(rotation), small?.Pack(rotation));
        if (table.PackUniform(rotation, table) is { } uniform && (needsCells || uniform.Size <= Math.Min(packed.Size, short.MaxValue)))
        {
            (packed, fewer) = (uniform, small?.PackUniform(rotation, table));
        }

        if (asset is null && packed.Offsets is null && display.Viewport.IsUpright)
        {
            Letters = new LetterCells(GlyphTable.RecordsOf(name, packed, fewer), table.AsciiCells(packed, display.Panel.CellWidth));
        }

        byte[]? pairs = table.Pairs(_font);
        Symbol? kerning = pairs is null ? null : Symbol.Table(name + "_kerning", pairs, small is null ? null : small.Pairs(_font) ?? pairs);
        Symbol? seams = needs.Any(need => need.IsCompact)
            ? Symbol.Table("seams", InPairs(Seams(table)), small is null ? null : InPairs(Seams(small)))
            : null;
        Code glyphs = table.Write(name, packed, fewer is null ? null : (small!, fewer));
        Code optional = Code.Join(
            "",
            Code.When(Feature.Kerning, kerning),
            Code.When(Feature.CompactText, seams),
            Code.When(Feature.Cutting, Symbol.Table("ellipsis", Bytes.Text(face.Ellipsis))),
            Code.When(Feature.CellText, $"{face.Grid}"));
        (Feature Feature, bool IsNeeded)[] features =
        [
            (packed.Offsets is null ? Feature.UniformGlyphs : Feature.SizedGlyphs, true),
            (Feature.CellText, asset is null),
            (Feature.Utf8, table.NeedsUtf8),
            (Feature.Kerning, kerning is not null),
            (Feature.CompactText, seams is not null),
            (Feature.LargeFonts, packed.Records.Length > ushort.MaxValue),
        ];
        Code initializer = $"{{ {glyphs}{optional}, {Math.Max(1, face.LineHeight)}, {Overhang(table, face.LineHeight)} }}";
        Symbol = Symbol.Object(
            name + "_font",
            "lb_font",
            initializer.Using(features.Where(each => each.IsNeeded).Select(each => each.Feature)),
            account: asset is null ? "the built-in font" : "font " + name);
        AsOnlyFont = Feature.OneFont.In(Symbol.Hook(
            "const lb_font *lb_only_font(void)", $"static const lb_font font = {initializer};", "return &font;"));
    }

    public Symbol Symbol { get; }

    /// <summary>Gets its ASCII, if pictures can use that as patterns.</summary>
    public LetterCells? Letters { get; }

    /// <summary>Gets the hook for a display that has no other font.</summary>
    public Code AsOnlyFont { get; }

    /// <summary>Gets how many glyphs it has, and how many where LCDBAKE_SMALL_FONT is 1.</summary>
    public (int All, int Small) GlyphCounts { get; }

    /// <summary>Gets the characters that strings have on a small processor, and of how many; null if they lose none there.</summary>
    public (int Kept, int All)? SmallCount { get; }

    /// <summary>ASCII, the letters of Latin-1 and the signs of units.</summary>
    private static bool IsUsual(int code) =>
        code is (>= ' ' and <= '~') or (>= 'À' and <= 'ÿ') or '°' or '±' or '²' or '³' or 'µ' or 'Ω' or '€';

    /// <summary>Two numbers to a byte, the first in its low half.</summary>
    private static byte[] InPairs(byte[] values) =>
        [.. Enumerable.Range(0, (values.Length + 1) / 2)
            .Select(at => (byte)(values[2 * at] | (values.ElementAtOrDefault((2 * at) + 1) << 4)))];

    /// <summary>For each glyph, how many of its top rows move down in a highlight that is one cell high.</summary>
    private static byte[] Seams(GlyphTable table) =>
    [
        .. from glyph in table.Glyphs
           let rows = glyph is null ? [] : Bytes.Strips(glyph.Box.Width, glyph.Box.Height, (x, y) => glyph.Dots[x, y])
           let dots = rows.Select((row, index) => (ulong)row << (8 * index)).Aggregate(0UL, (all, row) => all | row)
           select (byte)Enumerable.Range(0, LcdPanel.CellHeight).First(count =>
               CellTypeface.Compact(dots) == (dots >> (8 * count) << (8 * count) | ((dots & ((1UL << (8 * count)) - 1)) << 8))),
    ];

    /// <summary>How far ink can reach out of a character's box, in any direction.</summary>
    private int Overhang(GlyphTable table, int lineHeight)
    {
        IEnumerable<int> reaches =
            from glyph in table.Glyphs.OfType<Glyph>()
            where !glyph.Box.IsEmpty
            select Math.Max(Math.Max(-glyph.Box.X, glyph.Box.Right - glyph.Advance), Math.Max(-glyph.Box.Y, glyph.Box.Bottom - lineHeight));
        int kerning = (_font?.KerningPairs ?? []).Select(pair => -pair.Amount).Append(0).Max();
        return Math.Min(byte.MaxValue, reaches.Append(0).Max() + kerning);
    }
}
