using System.Globalization;
using LcdBake.Elements.Rows;
using LcdBake.Formatting;
using LcdBake.Painting;

namespace LcdBake.Elements.Menus;

/// <summary>A row of a menu. It is an element with no box of its own, which the menu paints.</summary>
internal interface IMenuRow
{
    LocalizedTexts Caption { get; }

    /// <summary>Gets what edits its value; null for an action or a link.</summary>
    ValueEditor? Editor { get; }

    /// <summary>The text at the right of the row, as of the last commit.</summary>
    ReadOnlySpan<char> ValueText(TextBlock block, CultureInfo culture);

    /// <summary>Does what <see cref="LcdKey.Enter"/> does on the row.</summary>
    /// <param name="culture">The display's culture.</param>
    /// <param name="editor">The editor, if an edit has started.</param>
    InputResult Activate(CultureInfo culture, out ValueEditor? editor);

    /// <summary>Gives the property the edited value.</summary>
    InputResult ConfirmEdit();
}
