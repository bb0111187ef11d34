namespace LcdBake;

/// <summary>
/// Shows the <see cref="MenuItemAttribute">[MenuItem]</see> members of a class as a menu, in the order of their declaration. By default
/// it reaches to the right and bottom edges.
/// </summary>
/// <example>
/// <code>
/// [Screen, Menu(Row = 2)]
/// public partial class SettingsScreen
/// {
///     [MenuItem("Beeper", Format = "On;Off")] public partial bool Beeper { get; set; }
/// }
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class MenuAttribute : PlacedAttribute
{
    /// <summary>Gets or sets the name of a <c>[Font]</c> property. The default is the built-in font.</summary>
    public string? Font { get; set; }

    /// <summary>Gets or sets the dots from one row to the next. The default is a line of the font, with its tallest glyphs.</summary>
    public int RowHeight { get; set; }

    /// <summary>Gets or sets a heading, which stays in place above the rows. The default is none.</summary>
    public string? Title { get; set; }

    /// <summary>Gets or sets the name of the heading in the display's translations. The default is none.</summary>
    public string? TitleKey { get; set; }
}
