using LcdBake.Assets.Fonts.Model;
using LcdBake.Drawing;

namespace LcdBake.Assets.Tests.Fonts;

public sealed class PackingTests
{
    [Theory]
    [InlineData(1, 3, 5)]
    [InlineData(2, 60, 8)]
    [InlineData(3, 101, 24)]
    [InlineData(4, 40, 64)]
    [InlineData(5, 3_000, 16)]
    [InlineData(6, 24, 256)]
    public void Random_glyphs_come_back_exactly_the_last_included(int seed, int count, int side)
    {
        var random = new Random(seed);
        Dictionary<int, Glyph> glyphs = [];
        for (int code = 0x1F000; glyphs.Count < count; code += random.Next(3) == 0 ? random.Next(1, 90) : 1)
        {
            var dots = new Bitmap(random.Next(1, side + 1), random.Next(1, side + 1));
            for (int stroke = random.Next(4 * side); stroke >= 0; stroke--)
            {
                int size = random.Next(4) == 0 ? side : 2;
                var area = new Rect(random.Next(dots.Width), random.Next(dots.Height), random.Next(size), random.Next(size));
                dots.Fill(area, random.Next(2) == 0);
            }

            dots[random.Next(dots.Width), random.Next(dots.Height)] = true;
            glyphs[code] = new Glyph(random.Next(side), random.Next(-3, 4), random.Next(-3, 4), dots);
        }

        BakedFont font = new MadeUpFont(glyphs.GetValueOrDefault).Bake(new FontRequest(Ranges: $"1F000-{glyphs.Keys.Max():X}"));

        Assert.Equal(glyphs.Keys, font.CodePoints);
        foreach ((int code, Glyph glyph) in glyphs)
        {
            var canvas = new Bitmap(glyph.Dots.Width, glyph.Dots.Height);
            Assert.Equal(glyph.Advance, font.Draw(new Pen(canvas), code, -glyph.Left, glyph.Top - font.Ascent));
            Assert.Equal(glyph.Dots.Bits, canvas.Bits);
            Assert.Equal(glyphs.ContainsKey(code + 1), font.Contains(code + 1));
        }
    }
}
