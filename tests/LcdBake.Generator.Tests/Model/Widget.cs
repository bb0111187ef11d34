using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Model;

/// <summary>An element of a random display: its source, how to change it, and how it should look.</summary>
/// <param name="Attribute">Its attribute, without the brackets and the closing parenthesis.</param>
/// <param name="Area">Its box, from the corner of its screen or pop-up.</param>
/// <param name="Draw">Draws its present value into the expected picture.</param>
internal sealed record Widget(string Attribute, Area Area, Action<ExpectedPicture, DrawContext> Draw)
{
    /// <summary>Gets the property that the attribute is on; null for an attribute of the class.</summary>
    public string? Property { get; init; }

    /// <summary>Gets further members of the class, such as the items of a menu.</summary>
    public string Members { get; init; } = "";

    /// <summary>Gets a function that picks a new value at a time in milliseconds, and remembers it.</summary>
    public Func<Random, long, Change?>? Change { get; init; }

    public FocusModel? Keys { get; init; }

    public LcdKey? Shortcut { get; init; }

    public bool IsTitled { get; init; }

    /// <summary>
    /// Gets whether <see cref="Draw"/> follows <see cref="DrawContext.Inverted"/>. Otherwise its box is inverted afterwards.
    /// </summary>
    public bool IsText { get; init; }

    public bool IsShape { get; init; }

    public bool Blinks { get; init; }

    /// <summary>Gets whether it lies on top of other elements.</summary>
    public bool IsOverlay { get; init; }

    public Flag? VisibleWhen { get; init; }

    public Flag? InvertWhen { get; init; }

    public Flag? BlinkWhen { get; init; }

    public Flag? EnabledWhen { get; init; }

    public bool IsVisible => VisibleWhen?.Value != false;

    public string Source =>
        $"[{Attribute}{Flag.Argument(nameof(VisibleWhen), VisibleWhen)}{Flag.Argument(nameof(InvertWhen), InvertWhen)}"
        + $"{Flag.Argument(nameof(BlinkWhen), BlinkWhen)}{Flag.Argument(nameof(EnabledWhen), EnabledWhen)})] {Property}";
}

/// <summary>A <c>[Condition]</c> on a bool, or on an enum that is compared with <c>High</c>.</summary>
internal sealed class Flag(string name, bool isEnum = false, Flag? opposite = null)
{
    private bool _value;

    public string Source => $"[Condition] public partial {(isEnum ? "Level" : "bool")} {name} {{ get; set; }}\n";

    public bool Value => !opposite?.Value ?? _value;

    public Flag Not => opposite ?? new(name, isEnum, this);

    private string Test => isEnum ? $"{name} {(opposite is null ? "==" : "!=")} High" : (opposite is null ? "" : "!") + name;

    public static string Argument(string argument, Flag? flag) => flag is null ? "" : $", {argument} = \"{flag.Test}\"";

    public Change Toggle()
    {
        _value = !_value;
        return new SetValue(name, isEnum ? (_value ? 2 : 1) : _value);
    }
}

/// <summary>What a widget's picture depends on besides its value.</summary>
/// <param name="Now">The display's clock, in milliseconds.</param>
/// <param name="Inverted">Whether its <c>InvertWhen</c> holds.</param>
/// <param name="Large">The baked font of the project.</param>
internal readonly record struct DrawContext(long Now, bool Inverted, BakedFont Large);

internal readonly record struct Area(int X, int Y, int Width, int Height)
{
    public string InDots => $"X = {X}, Y = {Y}, Width = {Width}, Height = {Height}";

    public bool Overlaps(Area other) =>
        X < other.X + other.Width && other.X < X + Width && Y < other.Y + other.Height && other.Y < Y + Height;
}

/// <summary>The cells that a widget may use.</summary>
internal readonly record struct Slot(int Column, int Row, int Columns, int Rows, int CellWidth)
{
    public Area Area => new(Column * CellWidth, Row * 8, Columns * CellWidth, Rows * 8);

    public string InCells => $"Column = {Column}, Row = {Row}, Columns = {Columns}, Rows = {Rows}";

    /// <summary>Gets the corner of its pop-up, since the pattern of what is disabled is fixed to the panel.</summary>
    public (int X, int Y) Origin { get; init; }

    public void FadeUnless(Flag? enabled, ExpectedPicture sketch)
    {
        ((int x, int y, int width, int height), (int left, int top)) = (Area, Origin);
        width = enabled?.Value == false ? width : 0;
        sketch.Paint(x, y, width, height, (i, j) => (left + x + i + (2 * (top + y + j))) % 4 == 0 ? false : null);
    }
}
