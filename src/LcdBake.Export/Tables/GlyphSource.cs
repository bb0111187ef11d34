using LcdBake.Export.Model;
using LcdBake.Painting;
using LcdBake.Text;

namespace LcdBake.Export.Tables;

/// <summary>What the runtime draws for a character, with the pen at x = 0 and the top of the line at y = 0.</summary>
internal sealed record Glyph(int Advance, Rect Box, Bitmap Dots);

/// <summary>
/// A font as the runtime draws it. So stand-ins and the replacement glyph are the same in C, which needs no rules for them.
/// </summary>
/// <param name="Characters">The characters that it has.</param>
/// <param name="Draw">Draws any character.</param>
/// <param name="Skips">Whether a character takes no part in the layout.</param>
internal sealed record GlyphSource(IEnumerable<int> Characters, Func<int, Glyph> Draw, Func<int, bool> Skips)
{
    /// <summary>Stands for each code point that a font lacks.</summary>
    public const int Missing = -1;

    /// <summary>A baked font. On a screen, a character of a right-to-left or shaped script is not drawn as itself.</summary>
    public static GlyphSource Of(BakedFont font, bool isOnScreen) => new(
        font.CodePoints,
        code =>
        {
            code = isOnScreen ? Scripts.Drawable(code) : code;
            Rect box = font.InkBounds(code);
            var dots = new Bitmap(box.Width, box.Height);
            return new Glyph(font.Draw(new Pen(dots), code, -box.X, -box.Y), box, dots);
        },
        new BakedTypeface(font).Skips);

    /// <summary>The built-in font on a display's cell grid, with the display's own glyphs. Each box is the whole cell.</summary>
    public static GlyphSource OfCells(Display display)
    {
        (CellTypeface face, var cell) = (display.Paint.CellFace, new Rect(0, 0, display.Panel.CellWidth, LcdPanel.CellHeight));
        var viewport = new Viewport(new LcdPanel(cell.Width, cell.Height) { CellWidth = cell.Width, Rom = display.Panel.Rom });
        return new GlyphSource(BuiltInFont.CodePoints.Concat(face.CustomCodePoints), Draw, face.Skips);

        Glyph Draw(int code)
        {
            var scene = new Scene(viewport);
            face.Draw(scene, scene.Pen(cell), code, 0, 0);
            scene.Flatten(cell);
            return new Glyph(cell.Width, cell, scene.Ink);
        }
    }
}
