using LcdBake.CompilerServices;
using LcdBake.Drawing;
using LcdBake.Emulator;
using LcdBake.Images;
using LcdBake.Painting;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Preview;

/// <summary>Draws a project's fonts and images from their baked tables.</summary>
internal static class AssetSheets
{
    private const int SheetWidth = 520;
    private const int Gap = 3;

    public static IEnumerable<FontView> Fonts(BakedProject project) =>
        project.Fonts.Select(View).Concat(project.Displays.Where(display => display.Plan.Glyphs.Length > 0).Select(OwnGlyphs));

    public static IEnumerable<ImageView> Images(BakedProject project) =>
        project.Images.Select(View).Concat(project.Animations.Select(View));

    private static ImageView View(NamedAsset<BakedImage> asset)
    {
        BakedImage image = asset.Value;
        var dots = new Bitmap(image.Width, image.Height);
        image.Draw(dots, dots.Bounds, 0, 0);
        int bytes = ImageTable.HeaderLength + dots.Bits.Length;
        return new ImageView($"{asset.Owner}.{asset.Name}", image.Width, image.Height, Frames: 1, bytes, Encode(dots));
    }

    private static ImageView View(NamedAsset<BakedAnimation> asset)
    {
        BakedAnimation frames = asset.Value;
        Sheet sheet = Grid(
            frames.Count,
            new Rect(0, 0, frames.Width, frames.Height),
            (dots, index, x, y) => frames[index].Draw(dots, dots.Bounds, x, y));
        return new ImageView($"{asset.Owner}.{asset.Name}", frames.Width, frames.Height, frames.Count, frames.SizeInBytes, sheet);
    }

    private static FontView View(NamedAsset<BakedFont> asset)
    {
        BakedFont font = asset.Value;
        int[] codePoints = [.. font.CodePoints];
        int lineHeight = font.Ascent + font.Descent;
        Rect cell = codePoints.Select(font.InkBounds).Aggregate(new Rect(0, 0, 1, Math.Max(lineHeight, 1)), (all, ink) => all.Union(ink));
        Sheet sheet = Grid(codePoints.Length, cell, (dots, index, x, y) => font.Draw(new Pen(dots), codePoints[index], x, y));
        return new FontView($"{asset.Owner}.{asset.Name}", lineHeight, font.SizeInBytes, codePoints, sheet);
    }

    private static FontView OwnGlyphs(DisplayClass display)
    {
        CellGlyph[] glyphs = [.. display.Plan.Glyphs.OrderBy(glyph => glyph.CodePoint)];
        var scene = new Scene(display.Viewport);
        var cell = new Rect(0, 0, display.Panel.CellWidth, LcdPanel.CellHeight);
        Sheet sheet = Grid(glyphs.Length, cell, (dots, index, x, y) => scene.Stamp(new Pen(dots), x, y, glyphs[index].Dots));
        return new FontView(
            $"{display.Name} [Glyph]", cell.Height, glyphs.Length * cell.Height, [.. glyphs.Select(glyph => glyph.CodePoint)], sheet);
    }

    /// <summary>Lays glyphs or frames out in equal cells. <paramref name="cell"/> holds the ink of any one, drawn at the origin.</summary>
    private static Sheet Grid(int count, Rect cell, Action<Bitmap, int, int, int> draw)
    {
        (int width, int height) = (cell.Width + Gap, cell.Height + Gap);
        int columns = Math.Max(1, Math.Min(count, SheetWidth / width));
        var dots = new Bitmap((columns * width) + Gap, ((count + columns - 1) / columns * height) + Gap);
        for (int index = 0; index < count; index++)
        {
            draw(dots, index, Gap + (index % columns * width) - cell.X, Gap + (index / columns * height) - cell.Y);
        }

        return Encode(dots);
    }

    private static Sheet Encode(Bitmap dots) => new(dots.Width, dots.Height, new LcdFrame(dots).ToPng(LcdLook.Plain));
}
