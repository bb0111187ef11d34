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
///
/// [List(Title = "Name\tSize", TabStops = [160], ColumnAlign = [TextAlign.Left, TextAlign.Right])] public partial LcdList Table { get; }
///
/// lcd.Browser.Table.Items = ["notes.txt\t4 KB"];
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

    /// <summary>
    /// Gets or sets where the second and later columns start, in dots from the list's left edge. A tab in an item or in the title goes to
    /// the next column. By default there is one column.
    /// </summary>
    public int[]? TabStops { get; set; }

    /// <summary>Gets or sets where the text sits in each column, from the first on. The default is <see cref="TextAlign.Left"/>.</summary>
    public TextAlign[]? ColumnAlign { get; set; }

    /// <summary>
    /// Gets or sets the names of <c>[Image]</c> properties, from which <c>LcdList.Pictures</c> picks one for the start of each row. The
    /// default is none.
    /// </summary>
    public string[]? Pictures { get; set; }

    /// <summary>
    /// Gets or sets what happens to text that is too long in the selected row. The default is <see cref="TextOverflow.Ellipsis"/>.
    /// </summary>
    public TextOverflow Overflow { get; set; }

    /// <inheritdoc cref="TextAttribute.ScrollSpeed"/>
    public double ScrollSpeed { get; set; }

    /// <inheritdoc cref="TextAttribute.ScrollPause"/>
    public double ScrollPause { get; set; } = 1;

    /// <summary>Gets or sets the items that <c>lcdbake preview</c> shows, one on each line. The default is none.</summary>
    public string? Sample { get; set; }
}
