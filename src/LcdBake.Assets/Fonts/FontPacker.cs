using LcdBake.Assets.Faults;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.Packing;
using LcdBake.Fonts;

namespace LcdBake.Assets.Fonts;

/// <summary>Writes the table that <see cref="FontTable"/> reads.</summary>
internal static class FontPacker
{
    private const int MaxPairs = 1_000_000;

    /// <summary>Packs a table, in the oldest format that can hold it, and adds any warnings to <paramref name="warnings"/>.</summary>
    /// <exception cref="AssetException">An option is bad, a character is missing, or a glyph is damaged.</exception>
    public static byte[] Pack(FontSource font, FontRequest request, List<AssetWarning> warnings, CancellationToken cancellation)
    {
        CheckOptions(request);
        if (request.TabularDigits)
        {
            font = new TabularFont(font);
        }

        warnings.AddRange(font.Warnings);
        KeyValuePair<int, Glyph>[] glyphs = Subset.Choose(font, request, warnings, cancellation);
        KerningPair[] pairs = request.Kerning ? Kern(font, [.. glyphs.Select(pair => pair.Key)], cancellation) : [];
        (int ascent, int descent) = font.Line(glyphs);
        var shapes = new ShapeSet();
        Entry[] entries = [.. glyphs.Select(pair => Place(pair.Value, ascent, request, shapes))];
        CodedShapes coded = ShapeEncoder.Encode(shapes.Shapes, cancellation);
        int[] runs = [.. Enumerable.Range(0, glyphs.Length).Where(index => index == 0 || glyphs[index].Key != glyphs[index - 1].Key + 1)];

        // A missing character takes a digit's room, so that a column of numbers stays straight.
        int halfLine = (ascent + descent + 1) / 2;
        int boxAdvance = font.Find('0') is { Advance: > 0 } zero ? zero.Advance : Math.Max(halfLine, 4);
        int spaceAdvance = font.Find(' ') is { Advance: > 0 } space ? space.Advance : boxAdvance;

        var table = new TableWriter(pairs.Length == 0 ? FontTable.PlainVersion : FontTable.KernedVersion);
        table.Numbers(ascent * request.Scale, descent * request.Scale, request.Scale);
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
        if (pairs.Length > 0)
        {
            ILookup<int, KerningPair> rows = pairs.ToLookup(pair => pair.Left);
            int end = 0;
            table.Numbers(pairs.Length);
            table.Column(Enumerable.Range(0, glyphs.Length).Select(glyph => end += rows[glyph].Count()).Prepend(0));
            table.Column(pairs.Select(pair => pair.Right));
            table.Column(pairs.Select(pair => pair.Amount * request.Scale));
        }

        return [.. table.Bytes, .. coded.Model, .. coded.Code];
    }

    /// <exception cref="AssetException">An option is bad.</exception>
    public static void CheckOptions(FontRequest request)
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

        if (request is { Kerning: true, Advance: not null })
        {
            throw FontFaults.BadOption(nameof(request.Kerning), $"Kerning cannot be used with Advance, which fixes the pitch; remove one");
        }
    }

    /// <summary>The pairs in order, with the glyphs' numbers in the table in place of their code points.</summary>
    private static KerningPair[] Kern(FontSource font, List<int> codePoints, CancellationToken cancellation)
    {
        List<KerningPair> pairs = [.. font.Kerning(codePoints, cancellation).Take(MaxPairs + 1)];
        if (pairs.Count > MaxPairs)
        {
            throw FontFaults.PastLimit(
                $"the characters asked for have more than {MaxPairs:N0} kerning pairs; ask for fewer", nameof(FontRequest.Kerning));
        }

        pairs.ForEach(pair => FontLimits.CheckGlyph(pair.Amount, 0, 0, 0, 0));
        return [.. pairs
            .Select(pair => new KerningPair(codePoints.BinarySearch(pair.Left), codePoints.BinarySearch(pair.Right), pair.Amount))
            .OrderBy(pair => (pair.Left, pair.Right))];
    }

    private static Entry Place(Glyph glyph, int ascent, FontRequest request, ShapeSet shapes)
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

        return new Entry(request.Advance ?? advance, left, (ascent - glyph.Top + marginTop) * scale, shape);
    }

    private readonly record struct Entry(int Advance, int Left, int Top, int Shape);
}
