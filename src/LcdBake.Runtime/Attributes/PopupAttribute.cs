namespace LcdBake;

/// <summary>
/// Declares a partial class, nested in a display, as an opaque window that can be opened over any screen. The places of its elements
/// count from its top left corner. The class <c>WarningPopup</c> becomes the display's property <c>Warning</c>.
/// </summary>
/// <example>
/// <code>
/// [Popup(Column = 4, Row = 4, Columns = 22, Rows = 8), Box(0, 0, 176, 64, Radius = 4), Label("Overheated", Column = 2, Row = 1)]
/// public partial class WarningPopup;
///
/// lcd.Open(lcd.Warning);
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class PopupAttribute : Attribute
{
    /// <inheritdoc cref="PlacedAttribute.X"/>
    public int X { get; set; }

    /// <inheritdoc cref="PlacedAttribute.Y"/>
    public int Y { get; set; }

    /// <summary>Gets or sets the width in dots. By default the pop-up reaches to the right edge.</summary>
    public int Width { get; set; }

    /// <summary>Gets or sets the height in dots. By default the pop-up reaches to the bottom edge.</summary>
    public int Height { get; set; }

    /// <inheritdoc cref="PlacedAttribute.Column"/>
    public int Column { get; set; }

    /// <inheritdoc cref="PlacedAttribute.Row"/>
    public int Row { get; set; }

    /// <summary>Gets or sets the width in cells, in place of <see cref="Width"/>.</summary>
    public int Columns { get; set; }

    /// <summary>Gets or sets the height in cells, in place of <see cref="Height"/>.</summary>
    public int Rows { get; set; }

    /// <summary>Gets or sets the radius of a frame's corners, in which what is beneath shows. By default there is no frame.</summary>
    public int Radius { get; set; }

    /// <summary>
    /// Gets or sets the seconds of the display's clock after which it closes. With nothing to focus, such a pop-up lets input through. By
    /// default it stays open.
    /// </summary>
    public double Timeout { get; set; }
}
