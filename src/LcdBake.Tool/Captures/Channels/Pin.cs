namespace LcdBake.Tool.Captures.Channels;

/// <summary>The chip's bus pins. Each value is the pin's bit in a word of levels, so the data byte is the low byte.</summary>
internal enum Pin
{
    D0,
    D1,
    D2,
    D3,
    D4,
    D5,
    D6,
    D7,
    Cd,
    Wr,
    Rd,
    Ce,
    Reset,
}

internal static class Pins
{
    public const uint Data = 0xFF;
    public const uint Cd = 1 << (int)Pin.Cd;
    public const uint Wr = 1 << (int)Pin.Wr;
    public const uint Rd = 1 << (int)Pin.Rd;
    public const uint Ce = 1 << (int)Pin.Ce;
    public const uint Reset = 1 << (int)Pin.Reset;
    public const uint ActiveLow = Wr | Rd | Ce | Reset;

    public static IReadOnlyList<Pin> All { get; } = Enum.GetValues<Pin>();

    public static uint Mask(this Pin pin) => 1u << (int)pin;

    /// <summary>The pin's name in <c>--channels</c>.</summary>
    public static string Key(this Pin pin) => pin.ToString().ToLowerInvariant();

    /// <summary>The pin's name in the datasheet.</summary>
    public static string Label(this Pin pin) => pin switch
    {
        < Pin.Cd => pin.ToString(),
        Pin.Cd => "C/D",
        _ => "/" + pin.ToString().ToUpperInvariant(),
    };
}
