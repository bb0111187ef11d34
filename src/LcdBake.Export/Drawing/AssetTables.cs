using LcdBake.Compiler.Baking;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;

namespace LcdBake.Export.Drawing;

/// <summary>Fonts and pictures for drawing by hand.</summary>
internal static class AssetTables
{
    /// <summary>A <c>[Font]</c>, with only the characters in <paramref name="keep"/> if that is given.</summary>
    /// <remarks>Only text on a canvas is kerned, so only a project with one has the pairs.</remarks>
    public static Symbol Font(string owner, BakedAsset asset, ISet<int>? keep, bool hasCanvas)
    {
        BakedFont font = asset.AsFont();
        return Font(
            NameOf(owner, "font", asset),
            Invariant($"{owner}.{asset.Id.Name}: {font.Ascent + font.Descent} dots a line."),
            GlyphSource.Of(font, isOnScreen: false),
            keep,
            (font.Ascent, font.Descent),
            hasCanvas ? font : null);
    }

    public static Symbol CellFont(Display display) => Font(
        display.NameOf("cell_font"),
        "The built-in font, a character to a cell, with the display's own glyphs.",
        GlyphSource.OfCells(display),
        display.Keep,
        (LcdPanel.CellHeight - 1, 1));

    /// <exception cref="NotExportableException">It is too large.</exception>
    public static Symbol Image(string owner, BakedAsset asset)
    {
        BakedImage image = asset.AsImage();
        if (Math.Max(image.Width, image.Height) > short.MaxValue)
        {
            throw new NotExportableException(
                Invariant($"it is too large for C, where an image has at most {short.MaxValue} dots each way"));
        }

        int scale = ScaleOf([(image.Width, image.Height, (x, y) => image[x, y])]);
        int columns = image.Width / scale;
        int count = columns * (image.Height / scale);
        byte[] bits = new byte[(count + 7) / 8];
        for (int bit = 0; bit < count; bit++)
        {
            bits[bit / 8] |= (byte)(image[bit % columns * scale, bit / columns * scale] ? 0x80 >> (bit % 8) : 0);
        }

        Name name = NameOf(owner, "image", asset);
        return Symbol.Extern(
            name,
            $"lcdbake_image {Symbol.Self}",
            $"{{ {Symbol.Table(name.Words + "_bits", bits, placement: "LCDBAKE_FLASH")}, {image.Width}, {image.Height}, {scale} }}",
            Invariant($"{owner}.{asset.Id.Name}: {image.Width} x {image.Height} dots."));
    }

    private static Name NameOf(string owner, string kind, BakedAsset asset) =>
        new($"{owner}_{kind}_{asset.Id.Name}", Scope.Released, asset.Id.Site, $"{owner}.{asset.Id.Name}");

    private static Symbol Font(
        Name name, string comment, GlyphSource source, ISet<int>? keep, (int Ascent, int Descent) line, BakedFont? kerned = null)
    {
        HashSet<int> characters = [' ', .. source.Characters.Where(code => keep?.Contains(code) != false)];
        var table = new GlyphTable(source, characters, takesAnyText: true) { KernedAs = kerned };
        int scale = ScaleOf(
        [
            .. from glyph in table.Glyphs.OfType<Glyph>()
               select (glyph.Box.Width, glyph.Box.Height, (Func<int, int, bool>)((x, y) => glyph.Dots[x, y])),
        ]);
        Code glyphs = table.Write(name.Words, table.Pack(LcdRotation.None, scale));
        return Symbol.Extern(
            name, $"lcdbake_font {Symbol.Self}", $"{{ {glyphs}, {line.Ascent}, {line.Descent}, {table.MeasureSize}, {scale} }}", comment);
    }

    /// <summary>The side of the largest squares that some bitmaps are made of, so that enlarging costs no flash.</summary>
    private static int ScaleOf((int Width, int Height, Func<int, int, bool> Dot)[] bitmaps)
    {
        int largest = bitmaps.Select(bitmap => Math.Min(bitmap.Width, bitmap.Height)).Where(side => side > 0).DefaultIfEmpty(1).Min();
        return Enumerable.Range(1, Math.Min(largest, byte.MaxValue)).Reverse().First(scale => bitmaps.All(each => IsMadeOf(each, scale)));

        static bool IsMadeOf((int Width, int Height, Func<int, int, bool> Dot) bitmap, int scale) =>
            scale == 1 || (bitmap.Width % scale == 0 && bitmap.Height % scale == 0 && Enumerable.Range(0, bitmap.Height).All(
                y => Enumerable.Range(0, bitmap.Width).All(x => bitmap.Dot(x, y) == bitmap.Dot(x - (x % scale), y - (y % scale)))));
    }
}
