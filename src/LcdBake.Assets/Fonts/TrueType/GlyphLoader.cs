using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.OpenType;
using LcdBake.Assets.Fonts.Outlines;
using LcdBake.Assets.Fonts.Variations;

namespace LcdBake.Assets.Fonts.TrueType;

/// <summary>Loads one TrueType glyph with all its components, and runs their instructions if it is given a program.</summary>
internal sealed class GlyphLoader(Func<int, ByteReader> data, FaceMetrics metrics, GlyphVariations? variations, HintProgram? program)
{
    private const int MaxDepth = 16;
    private const int MaxComponents = 4096;

    private readonly Interpreter? _interpreter = program?.Start();
    private int _components;
    private int _points;
    private int _deltas;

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
            throw TooManyComponents();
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
            return LoadComposite(glyph, reader, phantoms, depth);
        }

        var outline = new Outline();
        byte[] instructions = contours == 0 ? [] : SimpleGlyph.Read(reader, contours, outline);
        if ((_points += Math.Max(outline.Points.Count, contours)) > Outline.MaxPoints)
        {
            throw FontFaults.PastLimit($"its outline has more than {Outline.MaxPoints:N0} points");
        }

        OutlinePoint[] design = [.. outline.Points, .. phantoms];
        Vary(glyph, design, outline.Contours);
        return Hint(outline, design, Array.ConvertAll(design, Scale), instructions, isComposite: false);
    }

    private (Outline, OutlinePoint[]) LoadComposite(int glyph, ByteReader reader, OutlinePoint[] phantoms, int depth)
    {
        List<GlyphComponent> components = [GlyphComponent.Read(reader)];
        while (components[^1].Has(Placement.IsFollowed))
        {
            components.Add(components.Count < MaxComponents ? GlyphComponent.Read(reader) : throw TooManyComponents());
        }

        OutlinePoint[] offsets =
            [.. components.Select(component => new OutlinePoint(component.First, component.Second, default)), .. phantoms];
        Vary(glyph, offsets, []);
        phantoms = [.. offsets.Skip(components.Count).Select(Scale)];
        var outline = new Outline();
        for (int index = 0; index < components.Count; index++)
        {
            (Outline part, OutlinePoint[] partPhantoms) = Load(components[index].Glyph, depth + 1);
            if (components[index].Has(Placement.GivesMetrics))
            {
                phantoms = partPhantoms;
            }

            outline.Append(TryPlace(part, outline, components[index], offsets[index]) ? part : throw reader.Damaged());
        }

        byte[] instructions = components[^1].Has(Placement.HasInstructions) ? reader.Bytes(reader.UInt16()).ToArray() : [];
        OutlinePoint[] points = [.. outline.Points, .. phantoms];
        return Hint(outline, points, points, instructions, isComposite: true);
    }

    private static AssetException TooManyComponents() => FontFaults.Unreadable($"its glyph is built from itself, or from too many others");

    private void Vary(int glyph, OutlinePoint[] points, List<(int Start, int End)> contours) =>
        TupleVariations.CheckLimit(_deltas += variations?.Apply(glyph, points, contours) ?? 0);

    private bool TryPlace(Outline part, Outline whole, GlyphComponent component, OutlinePoint offset)
    {
        for (int index = 0; index < part.Points.Count; index++)
        {
            part.Points[index] = component.Transform(part.Points[index]);
        }

        if (component.Has(Placement.HasOffset))
        {
            offset = Scale(component.Has(Placement.ScalesOffset) ? component.Transform(offset) : offset);
            bool rounds = _interpreter is not null && component.Has(Placement.RoundsOffset);
            part.Shift(rounds ? Fixed.Round(offset.X) : offset.X, rounds ? Fixed.Round(offset.Y) : offset.Y);
            return true;
        }

        if (component.First >= whole.Points.Count || component.Second >= part.Points.Count)
        {
            return false;
        }

        (OutlinePoint anchor, OutlinePoint own) = (whole.Points[component.First], part.Points[component.Second]);
        part.Shift(anchor.X - own.X, anchor.Y - own.Y);
        return true;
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
