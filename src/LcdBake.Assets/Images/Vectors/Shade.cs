namespace LcdBake.Assets.Images.Vectors;

/// <summary>A grey with an opacity, in fixed point. The darkness is premultiplied, so it is also how dark it looks over white.</summary>
internal readonly record struct Shade(ushort Darkness, ushort Alpha)
{
    public const int One = 1 << 14;

    public static Shade Black => new(One, One);

    /// <summary>Makes a shade from a grey level, 0 to 255, and an opacity, 0 to 1.</summary>
    public static Shade Of(double level, double opacity) => new(Fixed((255 - level) / 255 * opacity), Fixed(opacity));

    public static ushort Fixed(double fraction) => (ushort)((fraction * One) + 0.5);

    /// <summary>The grey level that gets baked. Half covered in black is 127, which is dark at the default threshold.</summary>
    public byte Level(ImageInk ink) => (byte)(255 - Multiply(ink == ImageInk.Opaque ? Alpha : Darkness, 255));

    public Shade Times(int part) => new(Multiply(Darkness, part), Multiply(Alpha, part));

    public Shade Over(Shade below)
    {
        Shade visible = below.Times(One - Alpha);
        return new Shade((ushort)(Darkness + visible.Darkness), (ushort)(Alpha + visible.Alpha));
    }

    private static ushort Multiply(int value, int part) => (ushort)(((value * part) + (One / 2)) / One);
}
