using System.Globalization;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Cff;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.OpenType;
using LcdBake.Assets.Fonts.Outlines;
using LcdBake.Assets.Fonts.TrueType;

namespace LcdBake.Assets.Fonts;

/// <summary>Opens a TTF, OTF or WOFF file at one size.</summary>
internal static class OpenTypeReader
{
    private const string SizeArgument = "Size";

    public static FontSource Read(byte[] bytes, int? size)
    {
        var file = new SfntFile(bytes);
        int glyphCount = file.Table("maxp").At(4).UInt16();
        var characters = new CharacterMap(file, glyphCount);
        List<Strike> strikes = Strike.ReadAll(file);
        if (!file.Has("CFF ") && !(file.Has("glyf") && (strikes.Count == 0 || TrueTypeOutlines.HasRealOutlines(file, glyphCount))))
        {
            Strike strike = ChooseStrike(file, strikes, size);
            return new BitmapFont(
                strike.Ascent, strike.Descent, strike.Size, code => characters.Find(code) is > 0 and int glyph ? strike.Find(glyph) : null);
        }

        var metrics = new FaceMetrics(file, CheckSize(size, strikes));
        IOutlineSource outlines = file.Has("CFF ") ? new CffOutlines(file.Table("CFF "), metrics) : new TrueTypeOutlines(file, metrics);
        return new OutlineFont(metrics, characters, outlines, strikes.Find(strike => strike.Size == size));
    }

    private static int CheckSize(int? size, List<Strike> strikes) => size switch
    {
        null => throw FontFaults.BadOption(
            SizeArgument, $"an outline font needs its size in pixels per em, such as Size = {(strikes.Count > 0 ? strikes[0].Size : 16)}"),
        < 1 => throw FontFaults.BadOption(SizeArgument, $"Size is {size}, and must be from 1 to {Limits.FontSize} pixels per em"),
        > Limits.FontSize => throw FontFaults.PastLimit($"Size is {size}, and the limit is {Limits.FontSize} pixels per em", SizeArgument),
        _ => size.Value,
    };

    private static Strike ChooseStrike(SfntFile file, List<Strike> strikes, int? size)
    {
        if (strikes.Count == 0)
        {
            throw file.Has("CFF2") ? FontFaults.Unreadable($"this is a variable font with CFF2 outlines; use one of its static instances")
                : file.Has("CBDT") || file.Has("sbix") ? FontFaults.Unreadable($"the font holds only colour pictures; use a monochrome one")
                : FontFaults.Unreadable($"the font has neither outlines nor one-bit glyphs");
        }

        string sizes = string.Join(", ", strikes.Select(strike => strike.Size.ToString(CultureInfo.InvariantCulture)));
        return (size is null && strikes.Count == 1 ? strikes[0] : strikes.Find(strike => strike.Size == size))
            ?? throw FontFaults.BadOption(SizeArgument, $"the font holds only bitmaps, so Size must be one that it has: {sizes}");
    }
}
