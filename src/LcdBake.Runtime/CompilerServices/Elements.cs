using System.ComponentModel;
using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Elements.Charts;
using LcdBake.Elements.Gauges;
using LcdBake.Elements.Menus;
using LcdBake.Elements.Rows;
using LcdBake.Formatting;

namespace LcdBake.CompilerServices;

/// <summary>Makes the element for each attribute. For generated code, whose arguments the compiler has checked.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Elements
{
    /// <summary>A <see cref="LabelAttribute"/> with a text.</summary>
    public static Element Label(TextBox box, string text) => Label(box, [new Translation("", text)]);

    /// <summary>A <see cref="LabelAttribute"/> with a key.</summary>
    public static Element Label(TextBox box, Translation[] translations) =>
        new FixedHandle(new LabelElement(box.Region, Translation.Combine(translations)) { AlwaysBlinks = box.Blink });

    /// <summary>A <see cref="PictureAttribute"/>.</summary>
    public static Element Picture(int x, int y, BakedImage image) => new FixedHandle(new PictureElement(x, y, image));

    /// <summary>A <see cref="LineAttribute"/>.</summary>
    public static Element Line(int x1, int y1, int x2, int y2) => new FixedHandle(new LineElement(x1, y1, x2, y2));

    /// <summary>A <see cref="BoxAttribute"/>.</summary>
    public static Element Box(int x, int y, int width, int height, int radius, bool fill) =>
        new FixedHandle(new BoxElement(new Rect(x, y, width, height), radius, fill));

    /// <summary>The background of a <see cref="PopupAttribute"/>.</summary>
    public static Element Window(int x, int y, int width, int height) => new FixedHandle(new WindowElement(new Rect(x, y, width, height)));

    /// <summary>The background of a <see cref="PopupAttribute"/> that has a frame, or a timeout in milliseconds.</summary>
    public static Element Window(int x, int y, int width, int height, int? radius, int? timeout) =>
        new FixedHandle(new WindowElement(new Rect(x, y, width, height), radius, timeout));

    /// <summary>An <see cref="IncludeAttribute"/>.</summary>
    public static Element Include(Type part) => new FixedHandle(new IncludeElement(part));

    /// <summary>A <see cref="ConditionAttribute"/>.</summary>
    public static LiveElement<bool> Condition() => Condition<bool>();

    /// <summary>A <see cref="ConditionAttribute"/> on an enum.</summary>
    public static LiveElement<T> Condition<T>() => Live(new ConditionElement<T>());

    /// <summary>A <see cref="FieldAttribute"/> on a string.</summary>
    public static LiveElement<string?> Text(TextBox box) => Field(box, new StringText(), "");

    /// <summary>A <see cref="FieldAttribute"/> on a number, date or time.</summary>
    public static LiveElement<T> Formatted<T>(TextBox box, string? format)
        where T : struct, IFormattable => Field(box, new FormattedText<T>(format, Formatters.Of<T>()), default);

    /// <summary>A <see cref="FieldAttribute"/> on a nullable number, date or time.</summary>
    public static LiveElement<T?> FormattedOrBlank<T>(TextBox box, string? format)
        where T : struct, IFormattable => Field(box, new FormattedText<T?>(format, Formatters.OfNullable<T>()), default);

    /// <summary>A <see cref="FieldAttribute"/> on a bool or an enum. Each translation has a text for each value.</summary>
    public static LiveElement<T> Choice<T>(TextBox box, T[] values, Translation[] translations) =>
        Field(box, new ChoiceText<T>(values, Translation.Combine(translations)), default!);

    /// <summary>A <see cref="BarAttribute"/>.</summary>
    public static LiveElement<T> Bar<T>(
        int x, int y, int width, int height, double min, double max, bool vertical, Func<T, double?> toDouble) =>
        Live(new BarElement<T>(new Rect(x, y, width, height), new ValueScale(min, max), vertical, toDouble));

    /// <summary>A <see cref="BarAttribute"/> with an origin.</summary>
    public static LiveElement<T> Bar<T>(
        int x, int y, int width, int height, double min, double max, double origin, bool vertical, Func<T, double?> toDouble) =>
        Live(new BarElement<T>(new Rect(x, y, width, height), new ValueScale(min, max), vertical, toDouble) { Origin = origin });

    /// <summary>A <see cref="GaugeAttribute"/>. Without a format it has no labels.</summary>
    public static LiveElement<T> Gauge<T>(
        TextBox box, double min, double max, int angle, int ticks, string? format, Func<T, double?> toDouble)
    {
        ScaleLabels? labels = format is null ? null : new ScaleLabels(box.Font, format);
        return Live(new GaugeElement<T>(new Dial(box.Region.Area, new ValueScale(min, max), angle, ticks) { Labels = labels }, toDouble));
    }

    /// <summary>A <see cref="BarsAttribute"/>.</summary>
    public static LiveElement<LcdBars> Bars(int x, int y, int width, int height, int count, double min, double max, int gap) =>
        Live(new BarsElement(new Rect(x, y, width, height), count, new ValueScale(min, max), gap));

    /// <summary>A <see cref="ChartAttribute"/>.</summary>
    public static LiveElement<LcdChart> Chart(int x, int y, int width, int height, double min, double max, ChartStyle style, bool sweep) =>
        Live(new ChartElement(new ChartLayout(new Rect(x, y, width, height), new ValueScale(min, max), style, sweep)));

    /// <summary>A <see cref="ChartAttribute"/> with more series, an automatic range, axes or a grid.</summary>
    public static LiveElement<LcdChart> Chart(
        int x, int y, int width, int height, double min, double max, ChartStyle style, bool sweep, ChartOptions options) =>
        Live(new ChartElement(options.AddTo(new ChartLayout(new Rect(x, y, width, height), new ValueScale(min, max), style, sweep))));

    /// <summary>An <see cref="IconAttribute"/>, with a picture for each value.</summary>
    public static LiveElement<T> Icon<T>(int x, int y, int width, int height, T[] values, params BakedImage[] images) =>
        Live(new IconElement<T>(new Rect(x, y, width, height), values, images));

    /// <summary>An <see cref="AnimationAttribute"/>.</summary>
    public static LiveElement<bool> Animation(int x, int y, int width, int height, BakedAnimation animation) =>
        Live(new AnimationElement(new Rect(x, y, width, height), animation));

    /// <summary>A <see cref="TerminalAttribute"/>.</summary>
    public static LiveElement<LcdTerminal> Terminal(TextBox box, int cellWidth, bool cursor) =>
        Live(new TerminalElement(box.Region, cellWidth, cursor));

    /// <summary>A <see cref="CanvasAttribute"/>.</summary>
    public static LiveElement<LcdCanvas> Canvas(int x, int y, int width, int height) =>
        Live(new CanvasElement(new Rect(x, y, width, height)));

    /// <summary>A <see cref="ListAttribute"/>.</summary>
    public static LiveElement<LcdList> List(TextBox box, int rowHeight, int cellWidth) =>
        Live(new ListElement(new RowLayout(box.Region, rowHeight, cellWidth)));

    /// <summary>A <see cref="ListAttribute"/> with the caption of its row that goes back.</summary>
    public static LiveElement<LcdList> List(TextBox box, int rowHeight, int cellWidth, Translation[] back) =>
        Live(new ListElement(new RowLayout(box.Region, rowHeight, cellWidth)) { Back = new BackRow(Translation.Combine(back)) });

    /// <summary>A <see cref="ListAttribute"/> with columns or pictures, and perhaps a row that goes back.</summary>
    public static LiveElement<LcdList> Table(
        TextBox box, int rowHeight, int cellWidth, Translation[]? back, (int Left, int Width, TextAlign Align)[] columns,
        params BakedImage[] pictures) => Live(new ListElement(new RowLayout(box.Region, rowHeight, cellWidth))
        {
            Back = back is null ? null : new BackRow(Translation.Combine(back)),
            Table = new ListTable(Array.ConvertAll(columns, column => new ListColumn(column.Left, column.Width, column.Align)), pictures),
        });

    /// <summary>A <see cref="MenuAttribute"/>, with rows from <see cref="MenuItems"/>.</summary>
    public static Element Menu(TextBox box, int rowHeight, int cellWidth, int padding, params Element[] rows) =>
        new FixedHandle(
            new MenuElement(new RowLayout(box.Region, rowHeight, cellWidth), padding, Array.ConvertAll(rows, row => row.Model)));

    /// <summary>A <see cref="MenuAttribute"/> with the caption of its row that goes back.</summary>
    public static Element Menu(TextBox box, int rowHeight, int cellWidth, Translation[] back, int padding, params Element[] rows) =>
        new FixedHandle(new MenuElement(
            new RowLayout(box.Region, rowHeight, cellWidth),
            padding,
            Array.ConvertAll(rows, row => row.Model),
            new BackRow(Translation.Combine(back))));

    private static LiveHandle<T> Field<T>(TextBox box, ValueText<T> text, T initial) =>
        Live(new FieldElement<T>(box.Region, text, initial) { AlwaysBlinks = box.Blink });

    private static LiveHandle<T> Live<T>(ValueElement<T> model) => new(model);
}
