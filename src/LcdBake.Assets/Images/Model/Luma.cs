namespace LcdBake.Assets.Images.Model;

/// <summary>How a colour becomes a grey level. Whole numbers only, so that every machine bakes the same dots.</summary>
internal static class Luma
{
    /// <summary>The weights are those of ITU-R BT.601.</summary>
    public static byte Of(int red, int green, int blue) => (byte)(((299 * red) + (587 * green) + (114 * blue)) / 1000);

    public static byte Of(int red, int green, int blue, int alpha) =>
        Of(OverWhite(red, alpha), OverWhite(green, alpha), OverWhite(blue, alpha));

    public static byte OverWhite(int sample, int alpha) => (byte)(((sample * alpha) + (255 * (255 - alpha)) + 127) / 255);

    /// <summary>Brings a sample from 0 to <paramref name="max"/> to 8 bits. A deeper sample keeps its high byte.</summary>
    public static byte ToByte(long sample, long max) => (byte)(max switch
    {
        255 => sample,
        < 255 => ((sample * 255) + (max / 2)) / max,
        _ => (((sample * 65535) + (max / 2)) / max) >> 8,
    });
}
