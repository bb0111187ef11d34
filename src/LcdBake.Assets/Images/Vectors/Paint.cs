namespace LcdBake.Assets.Images.Vectors;

/// <summary>Gives the shade of a pixel.</summary>
internal delegate Shade Shader(int x, int y);

/// <summary>What a shape is filled or stroked with.</summary>
internal abstract record Paint
{
    public abstract Shader ToShader(Matrix toPixels);
}

internal sealed record SolidPaint(Shade Shade) : Paint
{
    public override Shader ToShader(Matrix toPixels) => (_, _) => Shade;
}

/// <summary>What a gradient does past its ends.</summary>
internal enum Spread
{
    Pad,
    Reflect,
    Repeat,
}

/// <summary>A gradient.</summary>
/// <param name="Ramp">The shades at evenly spaced offsets from 0 to 1.</param>
/// <param name="OffsetAt">The offset at a point of the gradient's own space.</param>
/// <param name="Transform">From that space to the shape's.</param>
/// <param name="Spread">What lies below 0 and above 1.</param>
internal sealed record GradientPaint(Shade[] Ramp, Func<Point, double> OffsetAt, Matrix Transform, Spread Spread) : Paint
{
    public override Shader ToShader(Matrix toPixels)
    {
        Matrix fromPixels = (toPixels * Transform).Inverse ?? default;
        return (x, y) =>
        {
            double offset = OffsetAt(fromPixels * new Point(x + 0.5, y + 0.5));
            offset = Spread switch
            {
                Spread.Repeat => offset - Math.Floor(offset),
                Spread.Reflect => Math.Abs(offset - (2 * Math.Round(offset / 2))),
                _ => offset,
            };

            // A gradient of no length gives NaN, and is painted in its last shade.
            return Ramp[offset < 1 ? (int)((Math.Max(offset, 0) * (Ramp.Length - 1)) + 0.5) : Ramp.Length - 1];
        };
    }
}
