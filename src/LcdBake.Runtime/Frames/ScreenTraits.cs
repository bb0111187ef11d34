namespace LcdBake.Frames;

/// <summary>The chip's layers.</summary>
[Flags]
internal enum ChipLayers
{
    None = 0,
    Text = 1,
    Graphic = 2,

    /// <summary>Text attributes, which make cells blink and take the place of graphics.</summary>
    Attributes = 4,
}

/// <summary>What the updater knows about a screen. There is one instance for each screen, so it is also the screen's identity.</summary>
/// <param name="layers">The layers that the compiler chose.</param>
/// <param name="scrolls">Whether most of its picture scrolls.</param>
internal sealed class ScreenTraits(ChipLayers layers, bool scrolls)
{
    public ChipLayers Layers => layers;

    public bool Scrolls => scrolls;
}
