using System.Globalization;
using LcdBake.Elements.Focus;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Elements.Menus;

/// <summary>A row of a menu. It is an element with no box of its own, which the menu paints.</summary>
internal interface IMenuRow
{
    LocalizedTexts Caption { get; }

    /// <summary>Gets what <see cref="LcdKey.Enter"/> does on it.</summary>
    IControl Control { get; }

    /// <summary>The text at the right of the row, as of the last commit.</summary>
    ReadOnlySpan<char> ValueText(TextBlock block, CultureInfo culture);
}
