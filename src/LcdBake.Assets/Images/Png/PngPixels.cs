using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images.Png;

/// <summary>Turns the samples of an unfiltered PNG row into grey levels.</summary>
internal sealed class PngPixels(PngFile file, ImageInk ink)
{
    private readonly Palette _palette = file.Colour == PngColour.Indexed ? ReadPalette(file, ink)
        : file.Colour == PngColour.Grey && file.Depth <= 8 ? GreyRamp(file, ink)
        : default;

    private readonly int _sampleBytes = file.Depth / 8;

    /// <summary>The samples of the one transparent colour, as a row holds them. At 16 bits the low bytes count too.</summary>
    private readonly byte[] _key = file.Depth == 16 ? file.Transparency : [.. file.Transparency.Where((_, index) => index % 2 == 1)];

    public byte Level(ReadOnlySpan<byte> row, int index)
    {
        if (file.Channels == 1 && file.Depth <= 8)
        {
            return _palette[PackedRow.Sample(row, index, file.Depth)];
        }

        int step = _sampleBytes;
        ReadOnlySpan<byte> pixel = row.Slice(index * file.Channels * step, file.Channels * step);
        return file.Colour switch
        {
            PngColour.RgbAlpha => ink.Level(pixel[0], pixel[step], pixel[2 * step], pixel[3 * step]),
            PngColour.GreyAlpha => Luma.OverWhite(ink.Level(pixel[0]), pixel[step]),
            _ when pixel.SequenceEqual(_key) => GreyImage.White,
            PngColour.Rgb => ink.Level(Luma.Of(pixel[0], pixel[step], pixel[2 * step])),
            _ => ink.Level(pixel[0]),
        };
    }

    private static Palette ReadPalette(PngFile file, ImageInk ink)
    {
        byte[] colours = file.Palette;
        if (colours.Length is 0 or > 3 * 256 || colours.Length % 3 != 0)
        {
            throw ImageFormat.Png.Corrupt($"its palette is missing or malformed");
        }

        byte[] levels = new byte[colours.Length / 3];
        for (int index = 0; index < levels.Length; index++)
        {
            int alpha = index < file.Transparency.Length ? file.Transparency[index] : byte.MaxValue;
            levels[index] = ink.Level(colours[3 * index], colours[(3 * index) + 1], colours[(3 * index) + 2], alpha);
        }

        return new Palette(levels, ImageFormat.Png);
    }

    private static Palette GreyRamp(PngFile file, ImageInk ink)
    {
        int max = (1 << file.Depth) - 1;
        byte[] levels = [.. Enumerable.Range(0, max + 1).Select(sample => ink.Level(Luma.ToByte(sample, max)))];
        if (file.Transparency is [_, byte key])
        {
            levels[key & max] = GreyImage.White;
        }

        return new Palette(levels, ImageFormat.Png);
    }
}
