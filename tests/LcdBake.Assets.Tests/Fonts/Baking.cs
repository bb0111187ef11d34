using System.Text;
using LcdBake.Assets.Fonts;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Drawing;

namespace LcdBake.Assets.Tests.Fonts;

/// <summary>The path from a font file to dots, as the generator and the runtime walk it.</summary>
internal static class Baking
{
    public static byte[] Corpus(string name) => File.ReadAllBytes(Repository.Shared($"corpus/fonts/{name}"));

    public static byte[] Everyday(string name) => File.ReadAllBytes(Repository.Shared($"corpus/everyday/{name}"));

    public static FontSource Read(byte[] file, int? size = null) => Read(file, new FontOptions(size));

    public static FontSource Read(byte[] file, FontOptions options) => FontReader.Read(file, options, CancellationToken.None);

    public static FontSource Read(string bdf, int? size = null) => Read(Encoding.UTF8.GetBytes(bdf), size);

    public static byte[] Table(this FontSource source, FontRequest request) => FontPacker.Pack(source, request, [], CancellationToken.None);

    public static List<AssetWarning> WarningsFor(this FontSource source, FontRequest request)
    {
        List<AssetWarning> warnings = [];
        FontPacker.Pack(source, request, warnings, CancellationToken.None);
        return warnings;
    }

    public static BakedFont Bake(this FontSource source, FontRequest request)
    {
        byte[] table = source.Table(request);
        return new BakedFont(() => table);
    }

    public static string Characters(this BakedFont font) => string.Concat(font.CodePoints.Select(char.ConvertFromUtf32));

    /// <summary>The text on a canvas of its advance by one line.</summary>
    public static string Picture(this BakedFont font, string text) => font.Picture(text, font.Measure(text), font.Ascent + font.Descent);

    public static string Picture(this BakedFont font, string text, int width, int height, int x = 0, int y = 0)
    {
        var canvas = new LcdCanvas(width, height);
        canvas.DrawText(font, text, x, y);
        return Dots.Art(width, height, (column, row) => canvas[column, row]);
    }

    public static string Picture(this FontSource source, string text) => source.Bake(new FontRequest(text)).Picture(text);

    /// <summary>A character's ink, with no margins.</summary>
    public static Bitmap Ink(this FontSource source, char character)
    {
        BakedFont font = source.Bake(new FontRequest(character.ToString()));
        Rect box = font.InkBounds(character);
        var ink = new Bitmap(box.Width, box.Height);
        font.Draw(new Pen(ink), character, -box.X, -box.Y);
        return ink;
    }

    public static string Art(this Bitmap dots) => Dots.Art(dots.Width, dots.Height, (x, y) => dots[x, y]);

    /// <summary>Compares with rows that are separated by spaces or line breaks.</summary>
    public static void AssertPicture(string expected, string actual) => Dots.AssertEqual(expected.Replace(' ', '\n'), actual);

    /// <summary>The text with one piece of it changed, which must be there.</summary>
    public static string Edit(this string text, string before, string after)
    {
        int at = text.IndexOf(before, StringComparison.Ordinal);
        Assert.True(at >= 0, $"There is no {before}");
        return text[..at] + after + text[(at + before.Length)..];
    }
}

/// <summary>A font with no file behind it.</summary>
internal sealed class MadeUpFont(Func<int, Glyph?> find) : FontSource(3, 1)
{
    public override Glyph? Find(int codePoint) => find(codePoint);
}
