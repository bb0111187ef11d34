using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Model;

/// <summary>A gauge from 0 to 64, drawn on a canvas.</summary>
internal sealed class GaugeModel(Area area, int angle, int ticks)
{
    public string Attribute => $"Gauge({area.InDots}, Max = 64, Angle = {angle}, Ticks = {ticks}";

    public int Value { get; set; }

    public void Draw(ExpectedPicture sketch)
    {
        int radius = Enumerable.Range(1, area.Height).Last(each => Width(each) <= area.Width && Height(each) <= area.Height);
        (int x, int y) = ((area.Width - 1) / 2, ((area.Height - Height(radius)) / 2) + radius);
        int tickLength = Math.Min(2 + (radius / 12), 7);
        var canvas = new LcdCanvas(area.Width, area.Height);
        canvas.DrawArc(x, y, radius, 270 - (angle / 2.0), angle);
        canvas.FillCircle(x, y, Hub(radius));
        for (int tick = 0; tick < ticks; tick++)
        {
            Ray(64.0 * tick / (ticks - 1), radius - tickLength, radius);
        }

        Ray(Math.Clamp(Value, 0, 64), 0, radius - 1 - (tickLength / 2));
        sketch.Paint(area.X, area.Y, area.Width, area.Height, (i, j) => canvas[i, j] ? true : null);

        void Ray(double value, int from, int to)
        {
            double degrees = (Round(value / 64 * 2 * angle) - angle) / 2.0;
            (int right, int up) = (Sine(degrees, to), Sine(degrees + 90, to));
            int steps = Math.Max(Math.Abs(right), Math.Abs(up));
            for (int step = steps * from / to; step <= steps; step++)
            {
                (int i, int j) = (x + Round((double)step * right / steps), y - Round((double)step * up / steps));
                int side = radius >= 20 && 2 * step < steps ? 1 : 0;
                (int across, int down) = Math.Abs(right) > Math.Abs(up) ? (0, side) : (side, 0);
                canvas.DrawLine(i - across, j - down, i + across, j + down);
            }
        }
    }

    private static int Round(double value) => (int)Math.Round(value, MidpointRounding.AwayFromZero);

    private static int Hub(int radius) => Math.Min(1 + (radius / 16), 4);

    /// <summary>By Bhaskara's formula.</summary>
    private static int Sine(double degrees, int length) =>
        degrees < 0 ? -Sine(-degrees, length)
        : degrees > 180 ? -Sine(degrees - 180, length)
        : Round(length * 4 * degrees * (180 - degrees) / (40500 - (degrees * (180 - degrees))));

    private int Width(int radius) => (2 * Sine(Math.Min(angle / 2.0, 90), radius)) + 1;

    private int Height(int radius) => radius + 1 + Math.Max(Hub(radius), Sine((angle / 2.0) - 90, radius));
}
