using LcdBake.Drawing;

namespace LcdBake.Elements.Gauges;

/// <summary>A gauge's options, and where its parts go. The needle comes from whole numbers alone, so C draws the same one.</summary>
/// <remarks>A position counts half degrees, clockwise from the start of the scale.</remarks>
internal sealed record Dial
{
    public const int SmallestRadius = 6;

    private const int HalfTurn = 360;
    private const int QuarterTurn = HalfTurn / 2;

    /// <summary>Fits the largest dial into a box.</summary>
    /// <param name="area">The box.</param>
    /// <param name="scale">The values at the ends.</param>
    /// <param name="angle">The degrees from one end to the other.</param>
    /// <param name="ticks">The number of ticks.</param>
    public Dial(Rect area, ValueScale scale, int angle, int ticks)
    {
        (Area, Scale, Angle, Ticks) = (area, scale with { IsExact = true }, angle, ticks);
        Radius = area.Height - 1;
        while (Radius > 0 && (Size().Width > area.Width || Size().Height > area.Height))
        {
            Radius--;
        }

        Centre = (area.X + ((area.Width - 1) / 2), area.Y + ((area.Height - Size().Height) / 2) + Radius);

        (int Width, int Height) Size() =>
            ((2 * Sine(Math.Min(angle, QuarterTurn), Radius)) + 1, Radius + 1 + Math.Max(HubRadius, Sine(angle - QuarterTurn, Radius)));
    }

    public Rect Area { get; }

    public ValueScale Scale { get; }

    public int Angle { get; }

    public int Ticks { get; }

    /// <summary>Gets how many ticks have a label. On a full circle the last lies on the first, and has none.</summary>
    public int LabelCount => Angle == 360 ? Math.Max(0, Ticks - 1) : Ticks;

    public ScaleLabels? Labels { get; init; }

    public int Radius { get; }

    public (int X, int Y) Centre { get; }

    public int LastPosition => 2 * Angle;

    public int HubRadius => Math.Min(1 + (Radius / 16), 4);

    public int TickLength => Math.Min(2 + (Radius / 12), 7);

    public int NeedleLength => Radius - 1 - (TickLength / 2);

    /// <summary>Gets whether the inner half of the needle is three dots wide.</summary>
    public bool HasWideNeedle => Radius >= 20;

    /// <summary>The sine of some half degrees, times a length. Bhaskara's formula is within 0.2%, and needs no table.</summary>
    public static int Sine(int angle, int length)
    {
        int folded = (angle + (2 * HalfTurn)) % (2 * HalfTurn);
        int product = folded % HalfTurn * (HalfTurn - (folded % HalfTurn));
        int divisor = (5 * HalfTurn * HalfTurn / 4) - product;
        int size = ((4 * product * length) + (divisor / 2)) / divisor;
        return folded < HalfTurn ? size : -size;
    }

    public int PositionOf(double value) => Scale.ToDots(value, LastPosition);

    public double ValueOfTick(int tick) => ((Scale.Min * (Ticks - 1 - tick)) + (Scale.Max * tick)) / (Ticks - 1);

    /// <summary>The dot at a position, some way from the centre.</summary>
    public (int X, int Y) PointAt(int position, int distance) =>
        (Centre.X + Sine(position - Angle, distance), Centre.Y - Sine(position - Angle + QuarterTurn, distance));

    /// <summary>A box that holds the needle.</summary>
    public Rect NeedleBox(int position)
    {
        (int x, int y) = PointAt(position, NeedleLength);
        return new Rect(x, y, 1, 1).Union(new Rect(Centre.X, Centre.Y, 1, 1)).Inflate(1).Intersect(Area);
    }

    public void DrawNeedle(in Pen pen, int position) => DrawRay(pen, position, 0, NeedleLength);

    public void DrawTick(in Pen pen, int tick) => DrawRay(pen, PositionOf(ValueOfTick(tick)), Radius - TickLength, Radius);

    /// <summary>Where the label of a tick goes: inside it, as near as its size allows.</summary>
    public Rect LabelBox(int tick, int width)
    {
        const int Gap = 2;
        int position = PositionOf(ValueOfTick(tick));
        (int x, int y) = PointAt(position, Radius - TickLength - Gap);
        x -= (width / 2) + Sine(position - Angle, width / 2);
        y -= Labels!.Middle - Sine(position - Angle + QuarterTurn, Labels.Middle);
        return new Rect(
            Math.Max(Area.X, Math.Min(x, Area.Right - width)),
            Math.Max(Area.Y, Math.Min(y, Area.Bottom - Labels.LineHeight)),
            width,
            Labels.LineHeight);
    }

    /// <summary>Draws part of a line from the centre outwards, which is therefore the same on the left as on the right.</summary>
    private void DrawRay(in Pen pen, int position, int from, int to)
    {
        (int x, int y) = PointAt(position, to);
        (int run, int rise) = (Math.Abs(x - Centre.X), Math.Abs(y - Centre.Y));
        int steps = Math.Max(1, Math.Max(run, rise));
        for (int step = steps * from / to; step <= steps; step++)
        {
            int left = Centre.X + (Math.Sign(x - Centre.X) * (((step * run) + (steps / 2)) / steps));
            int top = Centre.Y + (Math.Sign(y - Centre.Y) * (((step * rise) + (steps / 2)) / steps));
            int side = HasWideNeedle && 2 * step < steps ? 1 : 0;
            pen.Fill(run > rise ? new Rect(left, top - side, 1, 1 + (2 * side)) : new Rect(left - side, top, 1 + (2 * side), 1));
        }
    }
}
