using LcdBake.Assets.Fonts.Model;
using LcdBake.Compiler.Baking.Forms;
using LcdBake.Compiler.Declarations;
using LcdBake.Drawing;
using LcdBake.Painting;
using LcdBake.Text;

namespace LcdBake.Compiler.Baking;

/// <summary>The built-in font and a display's own glyphs as a font to bake, for text that is scaled or drawn on a canvas.</summary>
internal sealed class BuiltInFontSource : FontSource
{
    private readonly int _cellWidth;
    private readonly CellTypeface _face;
    private readonly FontForm? _form;

    public BuiltInFontSource(FontDeclaration font)
        : base(FontForm.Baseline * font.GlyphScale, (LcdPanel.CellHeight - FontForm.Baseline) * font.GlyphScale)
    {
        // With an Advance, the cell takes that width where it can, so that box lines still join.
        _cellWidth = Math.Max(5, Math.Min(8, font.Advance / Math.Max(1, font.Scale) ?? font.CellWidth));

        // The display reports what is wrong with its glyphs.
        EquatableArray<CustomGlyph> own = GlyphStage.Bake(font.Glyphs, font.CellWidth, []);
        _face = new CellTypeface(new LcdPanel(1, 1) { CellWidth = _cellWidth }, [.. own]);
        _form = font.HasForm ? new FontForm(_cellWidth, font.GlyphScale, font.Proportional, font.IsBold, font.Smooth) : null;
    }

    /// <summary>Every character that it has.</summary>
    public static string Repertoire(FontDeclaration font) =>
        CharacterSet.Of(BuiltInFont.CodePoints.Concat(GlyphStage.Bake(font.Glyphs, font.CellWidth, []).Select(glyph => glyph.CodePoint)));

    public override Glyph? Find(int codePoint)
    {
        if (!_face.TryGetDots(codePoint, out ulong dots))
        {
            return null;
        }

        if (_form is not null)
        {
            return _form.Make(codePoint, dots);
        }

        var bitmap = new Bitmap(8, LcdPanel.CellHeight);
        System.Buffers.Binary.BinaryPrimitives.WriteUInt64LittleEndian(bitmap.Bits, dots);
        return new Glyph(_cellWidth, _cellWidth - bitmap.Width, FontForm.Baseline, bitmap);
    }
}
