namespace LcdBake;

/// <summary>
/// Makes a get-only partial property of type <c>LcdList</c> a scrolling list with one selected row. By default it reaches to the right
/// and bottom edges.
/// </summary>
/// <example>
/// <code>
/// [List(Row = 1, Rows = 14)] public partial LcdList Files { get; }
///
/// lcd.Browser.Files.Items = Directory.GetFiles(".");
/// lcd.Browser.Files.Activated += index => Play(index);
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class ListAttribute : PlacedAttribute
{
    /// <summary>Gets or sets the name of a <c>[Font]</c> property. The default is the built-in font.</summary>
    public string? Font { get; set; }

    /// <summary>Gets or sets the dots from one row to the next. The default is a line of the font, with its tallest glyphs.</summary>
    public int RowHeight { get; set; }

    /// <inheritdoc cref="MenuAttribute.Title"/>
    public string? Title { get; set; }

    /// <inheritdoc cref="MenuAttribute.TitleKey"/>
    public string? TitleKey { get; set; }

    /// <summary>Gets or sets the items that <c>lcdbake preview</c> shows, one on each line. The default is none.</summary>
    public string? Sample { get; set; }
}
