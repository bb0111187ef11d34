using System.Drawing;

namespace LcdBake.Emulator;

/// <summary>How a frame is painted. Change a preset with <c>with</c>.</summary>
public sealed record LcdLook
{
    internal const int MaxScale = 32;
    private const int MaxMargin = 256;

    /// <summary>Gets black on white, with a pixel for each dot.</summary>
    public static LcdLook Plain { get; } = new();

    /// <summary>Gets a yellow-green STN panel at four pixels a dot.</summary>
    public static LcdLook Green { get; } = Panel(on: 0x1D2B17, off: 0xA5C445, glass: 0xB0CE50);

    /// <summary>Gets a blue panel with white dots, at four pixels a dot.</summary>
    public static LcdLook Blue { get; } = Panel(on: 0xE9F2FF, off: 0x1C40CE, glass: 0x2249DC);

    /// <summary>Gets a grey FSTN panel at four pixels a dot.</summary>
    public static LcdLook Gray { get; } = Panel(on: 0x1B2027, off: 0xCBD2CD, glass: 0xD7DDD8);

    /// <summary>Gets the pixels from one dot to the next, 1 to 32. From 3 on, one of them is a gap.</summary>
    public int Scale
    {
        get;
        init => field = value is >= 1 and <= MaxScale
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), $"The scale is 1 to {MaxScale}.");
    } = 1;

    /// <summary>Gets the pixels of bare glass around the dots, 0 to 256.</summary>
    public int Margin
    {
        get;
        init => field = value is >= 0 and <= MaxMargin
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), $"The margin is 0 to {MaxMargin}.");
    }

    /// <summary>Gets the colour of a dot that is on.</summary>
    public Color On { get; init; } = Color.Black;

    /// <summary>Gets the colour of a dot that is off.</summary>
    public Color Off { get; init; } = Color.White;

    /// <summary>Gets the colour of the gaps and the margin.</summary>
    public Color Glass { get; init; } = Color.White;

    /// <summary>Gets the pixels across a dot without its gap.</summary>
    internal int DotSize => Scale >= 3 ? Scale - 1 : Scale;

    private static LcdLook Panel(int on, int off, int glass) =>
        new() { Scale = 4, Margin = 12, On = Opaque(on), Off = Opaque(off), Glass = Opaque(glass) };

    private static Color Opaque(int rgb) => Color.FromArgb(byte.MaxValue, Color.FromArgb(rgb));
}
