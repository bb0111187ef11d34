using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.OpenType;
using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.TrueType;

/// <summary>Loads one TrueType glyph with all its components, and runs their instructions if it is given a program.</summary>
internal sealed class GlyphLoader(Func<int, ByteReader> data, FaceMetrics metrics, HintProgram? program)
{
    private const int MaxDepth = 16;
    private const int MaxComponents = 4096;

    private readonly Interpreter? _interpreter = program?.Start();
    private int _components;
    private int _points;

    [Flags]
    private enum Component
    {
        HasWordArguments = 0x1,
        HasOffset = 0x2,
        RoundsOffset = 0x4,
        HasScale = 0x8,
        IsFollowed = 0x20,
        HasTwoScales = 0x40,
        HasMatrix = 0x80,
        HasInstructions = 0x100,
        GivesMetrics = 0x200,
        ScalesOffset = 0x800,
    }

    public Outline Load(int glyph)
    {
        (Outline outline, OutlinePoint[] phantoms) = Load(glyph, 0);
        outline.Shift(-phantoms[0].X, 0);
        outline.Advance = phantoms[1].X - phantoms[0].X;
        return outline;
    }

    /// <summary>Four phantom points go with an outline: the pen before and after it, and the top and bottom of its line.</summary>
    private (Outline Outline, OutlinePoint[] Phantoms) Load(int glyph, int depth)
    {
        if (depth > MaxDepth || ++_components > MaxComponents)
        {
            throw FontFaults.Unreadable($"its glyph is built from itself, or from too many others");
        }

        ByteReader reader = data(glyph);
        (int contours, int left) = reader.Length == 0 ? default : (reader.Int16(), reader.Take(8).Int16());
        int pen = left - (metrics.LeftBearing(glyph) ?? left);
        OutlinePoint[] phantoms =
        [
            new(pen, 0, default), new(pen + metrics.Advance(glyph), 0, default),
            new(0, metrics.Ascender, default), new(0, metrics.Descender, default),
        ];
        if (contours < 0)
        {
            return LoadComposite(reader, Array.ConvertAll(phantoms, Scale), depth);
        }

        var outline = new Outline();
        byte[] instructions = contours == 0 ? [] : SimpleGlyph.Read(reader, contours, outline);
        if ((_points += Math.Max(outline.Points.Count, contours)) > Outline.MaxPoints)
        {
            throw FontFaults.PastLimit($"its outline has more than {Outline.MaxPoints:N0} points");
        }

        OutlinePoint[] design = [.. outline.Points, .. phantoms];
        return Hint(outline, design, Array.ConvertAll(design, Scale), instructions, isComposite: false);
    }

    private (Outline, OutlinePoint[]) LoadComposite(ByteReader reader, OutlinePoint[] phantoms, int depth)
    {
        var outline = new Outline();
        Component flags;
        do
        {
            flags = (Component)reader.UInt16();
            (Outline part, OutlinePoint[] partPhantoms) = Load(reader.UInt16(), depth + 1);
            phantoms = flags.HasFlag(Component.GivesMetrics) ? partPhantoms : phantoms;
            Place(part, outline, flags, reader);
            outline.Append(part);
        }
        while (flags.HasFlag(Component.IsFollowed));

        byte[] instructions = flags.HasFlag(Component.HasInstructions) ? reader.Bytes(reader.UInt16()).ToArray() : [];
        OutlinePoint[] points = [.. outline.Points, .. phantoms];
        return Hint(outline, points, points, instructions, isComposite: true);
    }

    private void Place(Outline part, Outline whole, Component flags, ByteReader reader)
    {
        (int first, int second) = (Argument(), Argument());
        (int xx, int xy, int yx, int yy) =
            flags.HasFlag(Component.HasScale) && Factor() is int both ? (both, 0, 0, both)
            : flags.HasFlag(Component.HasTwoScales) ? (Factor(), 0, 0, Factor())
            : flags.HasFlag(Component.HasMatrix) ? (Factor(), Factor(), Factor(), Factor())
            : (Fixed.UnitScale, 0, 0, Fixed.UnitScale);
        for (int index = 0; index < part.Points.Count; index++)
        {
            part.Points[index] = Transform(part.Points[index]);
        }

        if (flags.HasFlag(Component.HasOffset))
        {
            var offset = new OutlinePoint(first, second, default);
            offset = Scale(flags.HasFlag(Component.ScalesOffset) ? Transform(offset) : offset);

            bool rounds = _interpreter is not null && flags.HasFlag(Component.RoundsOffset);
            part.Shift(rounds ? Fixed.Round(offset.X) : offset.X, rounds ? Fixed.Round(offset.Y) : offset.Y);
        }
        else if (first < whole.Points.Count && second < part.Points.Count)
        {
            part.Shift(whole.Points[first].X - part.Points[second].X, whole.Points[first].Y - part.Points[second].Y);
        }
        else
        {
            throw reader.Damaged();
        }

        int Factor() => reader.Int16() * 4;

        int Argument() => flags.HasFlag(Component.HasWordArguments)
            ? (flags.HasFlag(Component.HasOffset) ? reader.Int16() : reader.UInt16())
            : (flags.HasFlag(Component.HasOffset) ? reader.SByte() : reader.Byte());

        OutlinePoint Transform(OutlinePoint point) =>
            new(Fixed.Scale(point.X, xx) + Fixed.Scale(point.Y, yx), Fixed.Scale(point.X, xy) + Fixed.Scale(point.Y, yy), point.Kind);
    }

    private (Outline, OutlinePoint[]) Hint(
        Outline outline, OutlinePoint[] design, OutlinePoint[] points, byte[] instructions, bool isComposite)
    {
        int count = outline.Points.Count;
        if (_interpreter is not null && instructions.Length > 0)
        {
            var zone = Zone.ForGlyph(design, points, outline.Contours);
            _interpreter.RunGlyph(instructions, zone, isComposite);
            outline.Hinted |= (Array.IndexOf(zone.X.Touched, true, 0, count) >= 0 ? Axes.X : 0)
                | (Array.IndexOf(zone.Y.Touched, true, 0, count) >= 0 ? Axes.Y : 0);
            points = zone.ToPoints();
        }

        outline.Points.Clear();
        outline.Points.AddRange(points.Take(count));
        return (outline, [.. points.Skip(count)]);
    }

    private OutlinePoint Scale(OutlinePoint point) =>
        new(Fixed.Scale(point.X, metrics.Scale), Fixed.Scale(point.Y, metrics.Scale), point.Kind);
}
