using LcdBake.Assets.Faults;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.Packing;
using LcdBake.Fonts;

namespace LcdBake.Assets.Fonts;

/// <summary>Writes the table that <see cref="FontTable"/> reads.</summary>
internal static class FontPacker
{
    /// <exception cref="AssetException">An option is bad, a character is missing, or a glyph is damaged.</exception>
    public static byte[] Pack(FontSource font, FontRequest request, CancellationToken cancellation)
    {
        CheckOptions(request);
        KeyValuePair<int, Glyph>[] glyphs = Subset.Choose(font, request, cancellation);
        var shapes = new ShapeSet();
        Entry[] entries = [.. glyphs.Select(pair => Place(pair.Value, font, request, shapes))];
        CodedShapes coded = ShapeEncoder.Encode(shapes.Shapes, cancellation);
        int[] runs = [.. Enumerable.Range(0, glyphs.Length).Where(index => index == 0 || glyphs[index].Key != glyphs[index - 1].Key + 1)];

        // A missing character takes a digit's room, so that a column of numbers stays straight.
        int halfLine = (font.Ascent + font.Descent + 1) / 2;
        int boxAdvance = font.Find('0') is { Advance: > 0 } zero ? zero.Advance : Math.Max(halfLine, 4);
        int spaceAdvance = font.Find(' ') is { Advance: > 0 } space ? space.Advance : boxAdvance;

        var table = new TableWriter(FontTable.Version);
        table.Numbers(font.Ascent * request.Scale, font.Descent * request.Scale, request.Scale);
        table.Numbers(request.Advance ?? (spaceAdvance * request.Scale), request.Advance ?? (boxAdvance * request.Scale));
        table.Numbers(coded.Context.Rows, coded.Context.Columns, coded.Context.Left);
        table.Numbers(runs.Length, glyphs.Length);
        table.Column(runs.Select(index => glyphs[index].Key));
        table.Column(runs.Append(glyphs.Length));
        table.Column(entries.Select(entry => entry.Advance));
        table.Column(entries.Select(entry => entry.Left));
        table.Column(entries.Select(entry => entry.Top));
        table.Column(entries.Select(entry => shapes.Shapes[entry.Shape].Width));
        table.Column(entries.Select(entry => shapes.Shapes[entry.Shape].Height));
        table.Column(entries.Select(entry => coded.Offsets[entry.Shape]));
        return [.. table.Bytes, .. coded.Model, .. coded.Code];
    }

    private static void CheckOptions(FontRequest request)
    {
        if (request.Scale is < 1 or > FontLimits.Scale)
        {
            throw FontFaults.BadOption(nameof(request.Scale), $"Scale is {request.Scale}, and must be from 1 to {FontLimits.Scale}");
        }

        if (request.Advance is < 1 or > FontLimits.Extent)
        {
            throw FontFaults.BadOption(
                nameof(request.Advance),
                $"Advance is {request.Advance}, and must be from 1 to {FontLimits.Extent}; leave it out to keep each glyph's own");
        }
    }

    private static Entry Place(Glyph glyph, FontSource font, FontRequest request, ShapeSet shapes)
    {
        int scale = request.Scale;
        int shape = shapes.Add(glyph.Dots, out int marginLeft, out int marginTop);
        int inkWidth = shapes.Shapes[shape].Width * scale;
        int advance = Math.Max(glyph.Advance, 0) * scale;
        if (inkWidth == 0)
        {
            return new Entry(request.Advance ?? advance, 0, 0, shape);
        }

        int left = (glyph.Left + marginLeft) * scale;
        if (request.Advance is { } pitch)
        {
            // The glyph's own cell is centred, not its ink, so that digits which share a width also share their edges.
            left = advance > 0 ? left + ((pitch - advance) >> 1) : (pitch - inkWidth) >> 1;
        }

        return new Entry(request.Advance ?? advance, left, (font.Ascent - glyph.Top + marginTop) * scale, shape);
    }

    private readonly record struct Entry(int Advance, int Left, int Top, int Shape);
}
