using System.ComponentModel;
using LcdBake.Formatting;

namespace LcdBake.CompilerServices;

/// <summary>How a menu row formats its value. For generated code, which makes one with <see cref="MenuItems"/>.</summary>
/// <typeparam name="T">The type of the property.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValueFormat<T>
{
    internal ValueFormat(FormattedText<T> text) => Text = text;

    internal FormattedText<T> Text { get; }
}
