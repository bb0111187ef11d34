using System.ComponentModel;

namespace LcdBake.CompilerServices;

/// <summary>The layers that the compiler chose for a screen. For generated code.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum ScreenLayers
{
    /// <summary>No layer.</summary>
    None = 0,

    /// <summary>The text layer. The graphic layer joins it when a picture has more different cells than there are tiles.</summary>
    Text = 1,

    /// <summary>The graphic layer. Together with <see cref="Text"/> it means that the screen is expected to run out of tiles.</summary>
    Graphic = 2,

    /// <summary>Text attributes, which make cells blink and take the place of graphics.</summary>
    Attributes = 4,
}

/// <summary>What is on a screen. For generated code.</summary>
/// <param name="layers">The layers that show it.</param>
/// <param name="elements">The elements, in the order in which they are painted.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ScreenPlan(ScreenLayers layers, params Element[] elements)
{
    internal ScreenLayers Layers => layers;

    internal Element[] Elements => elements;
}
