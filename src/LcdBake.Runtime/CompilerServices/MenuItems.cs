using System.ComponentModel;
using LcdBake.Elements.Menus;
using LcdBake.Formatting;

namespace LcdBake.CompilerServices;

/// <summary>Makes the row for each <see cref="MenuItemAttribute"/>. For generated code, whose arguments the compiler has checked.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class MenuItems
{
    /// <summary>A row that runs a method.</summary>
    public static Element Action(Translation[] caption, Action action) =>
        new FixedHandle(new ActionRow(Translation.Combine(caption), action));

    /// <summary>A row that goes to a screen or opens a pop-up.</summary>
    public static LiveElement<T> Link<T>(Translation[] caption)
        where T : class => new LiveHandle<T>(new LinkRow<T>(Translation.Combine(caption)));

    /// <summary>A row that toggles a bool or edits an enum.</summary>
    public static LiveElement<T> Choice<T>(Translation[] caption, T[] values, Translation[] names)
    {
        var text = new ChoiceText<T>(values, Translation.Combine(names));
        return Row(caption, text, new ChoiceEditor<T>(text, toggles: values is bool[] or bool?[]), default!);
    }

    /// <summary>A row that edits a string.</summary>
    public static LiveElement<string?> Text(Translation[] caption, int maxLength, string characters) =>
        Row(caption, new StringText(), new StringEditor(maxLength, characters), "");

    /// <summary>A row that edits a string with one knob.</summary>
    public static LiveElement<string?> Text(Translation[] caption, int maxLength, string characters, char endMark) =>
        Row(caption, new StringText(), new StringEditor(maxLength, characters, endMark), "");

    /// <summary>A row that chooses among the program's strings.</summary>
    public static LiveElement<LcdChoice> Items(Translation[] caption, int index) =>
        new LiveHandle<LcdChoice>(new ChoiceRow(Translation.Combine(caption), index));

    /// <summary>A row that edits a number.</summary>
    public static LiveElement<T> Number<T>(
        Translation[] caption, ValueFormat<T> format, decimal min, decimal max, decimal step, bool wholeNumbers,
        Func<T, decimal?> toDecimal, Func<decimal, T> fromDecimal)
    {
        var editor = new NumberEditor<T>(new NumberRange(min, max, step), format.Text.Format, wholeNumbers, toDecimal, fromDecimal);
        return Row(caption, format.Text, editor, default!);
    }

    /// <summary>A row that edits a time of day.</summary>
    public static LiveElement<T> TimeOfDay<T>(
        Translation[] caption, ValueFormat<T> format, decimal step, Func<T, long?> toTicks, Func<long, T, T> fromTicks) =>
        Time(TimeKind.TimeOfDay, caption, format, new(0, 0, step), toTicks, fromTicks);

    /// <summary>A row that edits a date, with or without a time.</summary>
    public static LiveElement<T> Date<T>(
        Translation[] caption, ValueFormat<T> format, decimal step, Func<T, long?> toTicks, Func<long, T, T> fromTicks) =>
        Time(TimeKind.Date, caption, format, new(0, 0, step), toTicks, fromTicks);

    /// <summary>A row that edits a duration. The limits are in seconds.</summary>
    public static LiveElement<T> Duration<T>(
        Translation[] caption, ValueFormat<T> format, decimal min, decimal max, decimal step,
        Func<T, long?> toTicks, Func<long, T, T> fromTicks) =>
        Time(TimeKind.Duration, caption, format, new(min, max, step), toTicks, fromTicks);

    /// <summary>The format of a number, date or time.</summary>
    public static ValueFormat<T> Format<T>(string? format)
        where T : struct, IFormattable => new(new FormattedText<T>(format, Formatters.Of<T>()));

    /// <summary>The format of a nullable number, date or time.</summary>
    public static ValueFormat<T?> FormatOrBlank<T>(string? format)
        where T : struct, IFormattable => new(new FormattedText<T?>(format, Formatters.OfNullable<T>()));

    private static LiveHandle<T> Time<T>(
        TimeKind kind, Translation[] caption, ValueFormat<T> format, NumberRange range,
        Func<T, long?> toTicks, Func<long, T, T> fromTicks) =>
        Row(caption, format.Text, new TimeEditor<T>(kind, range, format.Text, toTicks, fromTicks), default!);

    private static LiveHandle<T> Row<T>(Translation[] caption, ValueText<T> text, ValueEditor<T> editor, T initial) =>
        new(new ValueRow<T>(Translation.Combine(caption), text, editor, initial));
}
