using LcdBake.Drawing;

namespace LcdBake.Compiler.Baking.Forms;

/// <summary>Thickens the upright strokes of a glyph.</summary>
internal static class Emboldener
{
    /// <summary>The width of the widest bold letters at scale 1 and a fixed pitch.</summary>
    public const int WidestGlyph = 7;

    /// <summary>At scale 1, where a thicker stroke would close a gap of one dot.</summary>
    public static Bitmap Embolden(Bitmap dots)
    {
        // Three strokes side by side, as in M or Ш, grow away from the middle one. Other glyphs grow to the right.
        bool growsOutwards = dots.Width == 5 && dots.Bits.Any(row => row is 0b10101_000);
        int shift = growsOutwards ? 1 : 0;
        var bold = new Bitmap(dots.Width + 1 + shift, dots.Height);
        for (int y = 0; y < dots.Height; y++)
        {
            for (int x = 0; x < dots.Width; x++)
            {
                if (!dots[x, y])
                {
                    continue;
                }

                bold[x + shift, y] = true;
                int direction = growsOutwards ? Math.Sign(x - 2) : 1;
                int beyond = x + (2 * direction);
                if (beyond < 0 || beyond >= dots.Width || !dots[beyond, y])
                {
                    bold[x + shift + direction, y] = true;
                }
            }
        }

        return bold;
    }

    /// <summary>Repeats each dot some dots to its right.</summary>
    public static Bitmap Smear(Bitmap dots, int extra)
    {
        var bold = new Bitmap(dots.Width + extra, dots.Height);
        for (int y = 0; y < dots.Height; y++)
        {
            for (int x = 0, inkEnds = 0; x < bold.Width; x++)
            {
                if (x < dots.Width && dots[x, y])
                {
                    inkEnds = x + 1 + extra;
                }

                bold[x, y] = x < inkEnds;
            }
        }

        return bold;
    }
}
