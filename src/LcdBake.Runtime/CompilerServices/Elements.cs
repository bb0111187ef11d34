using System.ComponentModel;
using LcdBake.Drawing;
using LcdBake.Painting;

namespace LcdBake.CompilerServices;

/// <summary>Makes the element for each attribute. For generated code, whose arguments the compiler has checked.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Elements
{
    /// <summary>A <see cref="LabelAttribute"/> with a text.</summary>
    public static Element Label(TextBox box, string text) => new LabelElement(box, [new Translation("", text)]);

    /// <summary>A <see cref="LabelAttribute"/> with a key.</summary>
    public static Element Label(TextBox box, Translation[] translations) => new LabelElement(box, translations);

    /// <summary>A <see cref="PictureAttribute"/>.</summary>
    public static Element Picture(int x, int y, BakedImage image) => new PictureElement(x, y, image);

    /// <summary>A <see cref="LineAttribute"/>.</summary>
    public static Element Line(int x1, int y1, int x2, int y2) => new LineElement(x1, y1, x2, y2);

    /// <summary>A <see cref="BoxAttribute"/>.</summary>
    public static Element Box(int x, int y, int width, int height, int radius, bool fill) =>
        new BoxElement(new Rect(x, y, width, height), radius, fill);

    /// <summary>A <see cref="FieldAttribute"/> on a string.</summary>
    public static LiveElement<string?> Text(TextBox box) => new StringField(box);

    /// <summary>A <see cref="FieldAttribute"/> on a number, date or time.</summary>
    public static LiveElement<T> Formatted<T>(TextBox box, string? format)
        where T : struct, IFormattable => new FormattedField<T>(box, format, Formatters.Of<T>());

    /// <summary>A <see cref="FieldAttribute"/> on a nullable number, date or time.</summary>
    public static LiveElement<T?> FormattedOrBlank<T>(TextBox box, string? format)
        where T : struct, IFormattable => new FormattedField<T?>(box, format, Formatters.OfNullable<T>());

    /// <summary>A <see cref="FieldAttribute"/> on a bool or an enum. Each translation has a text for each value.</summary>
    public static LiveElement<T> Choice<T>(TextBox box, T[] values, Translation[] translations) =>
        new ChoiceField<T>(box, values, translations);

    /// <summary>A <see cref="BarAttribute"/>.</summary>
    public static LiveElement<T> Bar<T>(
        int x, int y, int width, int height, double min, double max, bool vertical, Func<T, double?> toDouble) =>
        new BarElement<T>(new Rect(x, y, width, height), min, max, vertical, toDouble);

    /// <summary>An <see cref="IconAttribute"/>, with a picture for each value.</summary>
    public static LiveElement<T> Icon<T>(int x, int y, int width, int height, T[] values, params BakedImage[] images) =>
        new IconElement<T>(new Rect(x, y, width, height), values, images);

    /// <summary>A <see cref="TerminalAttribute"/>.</summary>
    public static LiveElement<LcdTerminal> Terminal(TextBox box, int cellWidth, bool cursor) => new TerminalElement(box, cellWidth, cursor);

    /// <summary>A <see cref="CanvasAttribute"/>.</summary>
    public static LiveElement<LcdCanvas> Canvas(int x, int y, int width, int height) => new CanvasElement(new Rect(x, y, width, height));
}
