namespace LcdBake;

/// <summary>What the chip shows. The values are the low bits of the display mode command.</summary>
[Flags]
public enum DisplayMode
{
    /// <summary>Nothing, as after a reset.</summary>
    Off = 0,

    /// <summary>The cursor blinks, if <see cref="Cursor"/> is set as well.</summary>
    CursorBlink = 1,

    /// <summary>The cursor.</summary>
    Cursor = 2,

    /// <summary>The text layer.</summary>
    Text = 4,

    /// <summary>The graphic layer, or the attributes in <see cref="LayerMerge.Attribute"/> mode.</summary>
    Graphic = 8,
}
