using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.TrueType;

[Flags]
internal enum Placement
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

/// <summary>One part of a composite glyph.</summary>
/// <param name="Flags">How it is placed.</param>
/// <param name="Glyph">The glyph that it shows.</param>
/// <param name="First">The x of its offset, or else the point of the earlier parts that it is anchored to.</param>
/// <param name="Second">The y of its offset, or else its own point that is anchored.</param>
/// <param name="Matrix">Its transform.</param>
internal sealed record GlyphComponent(Placement Flags, int Glyph, int First, int Second, (int XX, int XY, int YX, int YY) Matrix)
{
    public static GlyphComponent Read(ByteReader reader)
    {
        var flags = (Placement)reader.UInt16();
        return new GlyphComponent(flags, reader.UInt16(), Argument(), Argument(), Matrix());

        int Argument() => (flags.HasFlag(Placement.HasWordArguments), flags.HasFlag(Placement.HasOffset)) switch
        {
            (true, true) => reader.Int16(),
            (true, false) => reader.UInt16(),
            (false, true) => reader.SByte(),
            (false, false) => reader.Byte(),
        };

        (int, int, int, int) Matrix() => flags switch
        {
            _ when flags.HasFlag(Placement.HasScale) && Factor() is int both => (both, 0, 0, both),
            _ when flags.HasFlag(Placement.HasTwoScales) => (Factor(), 0, 0, Factor()),
            _ when flags.HasFlag(Placement.HasMatrix) => (Factor(), Factor(), Factor(), Factor()),
            _ => (Fixed.UnitScale, 0, 0, Fixed.UnitScale),
        };

        int Factor() => reader.Int16() * 4;
    }

    public bool Has(Placement flag) => (Flags & flag) != 0;

    public OutlinePoint Transform(OutlinePoint point) => new(
        Fixed.Scale(point.X, Matrix.XX) + Fixed.Scale(point.Y, Matrix.YX),
        Fixed.Scale(point.X, Matrix.XY) + Fixed.Scale(point.Y, Matrix.YY),
        point.Kind);
}
