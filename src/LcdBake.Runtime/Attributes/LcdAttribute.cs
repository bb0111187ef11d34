namespace LcdBake;

/// <summary>Declares a partial class as a display. The generator adds its memory layout, init sequence and screens.</summary>
/// <example>
/// <code>
/// [Lcd(240, 128, CellWidth = 6, Strings = "Strings")]
/// public partial class Meter
/// {
///     [Screen, Label("Hello")]
///     public partial class HomeScreen;
/// }
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class LcdAttribute : Attribute
{
    /// <summary>Declares a display on a known module. Named arguments override the preset.</summary>
    /// <param name="module">The module preset.</param>
    public LcdAttribute(LcdModule module) => Module = module;

    /// <summary>Declares a display by its size.</summary>
    /// <param name="width">The width in dots.</param>
    /// <param name="height">The height in dots.</param>
    public LcdAttribute(int width, int height)
    {
        Width = width;
        Height = height;
    }

    /// <summary>Gets the module preset.</summary>
    public LcdModule? Module { get; }

    /// <summary>Gets the width in dots.</summary>
    public int Width { get; }

    /// <summary>Gets the height in dots.</summary>
    public int Height { get; }

    /// <summary>Gets or sets the display RAM in bytes, both halves together in dual scan. The default is 8192.</summary>
    public int Vram { get; set; } = 8192;

    /// <summary>Gets or sets the width of a cell in dots, 5 to 8, as the font-select pins are strapped. The default is 8.</summary>
    public int CellWidth { get; set; } = 8;

    /// <summary>Gets or sets how the glass is scanned. The default is <see cref="LcdScan.Single"/>.</summary>
    public LcdScan Scan { get; set; }

    /// <summary>Gets or sets the controller on the module. The default is <see cref="LcdController.T6963C"/>.</summary>
    public LcdController Controller { get; set; }

    /// <summary>Gets or sets the character ROM in the controller. The default is <see cref="CharacterRom.Latin"/>.</summary>
    public CharacterRom Rom { get; set; }

    /// <summary>
    /// Gets or sets the columns that the straps select: 32, 40, 64 or 80. The default is the smallest that covers the panel.
    /// </summary>
    public int HardwareColumns { get; set; }

    /// <summary>Gets or sets how the text and graphic layers combine. The default is <see cref="LayerMerge.Or"/>.</summary>
    public LayerMerge Merge { get; set; }

    /// <summary>
    /// Gets or sets how far the picture is turned clockwise. Places are those of the turned picture, while the width and height here stay
    /// the module's own. The default is <see cref="LcdRotation.None"/>.
    /// </summary>
    public LcdRotation Rotation { get; set; }

    /// <summary>Gets or sets what the instrument is operated with. The default is <see cref="LcdInput.Keys"/>.</summary>
    public LcdInput Input { get; set; }

    /// <summary>
    /// Gets or sets the path of the .resx files with the translations, relative to the project and without culture or extension.
    /// The default is no translations.
    /// </summary>
    public string? Strings { get; set; }
}
