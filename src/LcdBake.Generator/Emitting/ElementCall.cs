using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Screens;
using LcdBake.Drawing;
using static System.FormattableString;

namespace LcdBake.Generator.Emitting;

/// <summary>The call to <c>Elements</c> that makes an element at run time.</summary>
/// <param name="Method">The factory method, with its type argument.</param>
/// <param name="Arguments">Its arguments.</param>
/// <param name="ValueType">The type of the value, for a live element.</param>
internal sealed record ElementCall(string Method, IReadOnlyList<string> Arguments, string? ValueType = null)
{
    /// <summary>Without the indentation, which is about 16 columns.</summary>
    private const int MaxLineLength = 116;

    public static ElementCall Of(PlacedElement element, LcdPanel panel) => element.Declaration switch
    {
        LabelDeclaration { Key: null } => new("Label", [TextBox(element), Literal.Of(element.Renditions[0].Phrases[0].Text)]),
        LabelDeclaration => new("Label", [TextBox(element), Translations(element)]),
        PictureDeclaration => new("Picture", [Invariant($"x: {element.Area.X}, y: {element.Area.Y}"), element.Images[0].Id.Expression]),
        LineDeclaration line => new("Line", [Invariant($"x1: {line.X1}, y1: {line.Y1}, x2: {line.X2}, y2: {line.Y2}")]),
        BoxDeclaration box => new("Box", [Place(element.Area), Invariant($"radius: {box.Radius}, fill: {Literal.Of(box.Fill)}")]),
        FieldDeclaration field => Field(field, element),
        BarDeclaration bar => Generic(
            "Bar",
            bar.Type,
            Place(element.Area),
            $"min: {Literal.Of(bar.Min)}, max: {Literal.Of(bar.Max)}, vertical: {Literal.Of(bar.Vertical)}",
            "static value => (double?)value"),
        IconDeclaration icon => Generic(
            "Icon",
            icon.Type,
            [Place(element.Area), Values(icon.Type, element.Images.Count), .. element.Images.Select(image => image.Id.Expression)]),
        TerminalDeclaration terminal => new(
            "Terminal",
            [TextBox(element), Invariant($"cellWidth: {panel.CellWidth}, cursor: {Literal.Of(terminal.Cursor)}")],
            "global::LcdBake.LcdTerminal"),
        _ => new("Canvas", [Place(element.Area)], "global::LcdBake.LcdCanvas"),
    };

    public override string ToString()
    {
        string method = $"{Literal.Support}Elements.{Method}";
        string oneLine = $"{method}({string.Join(", ", Arguments)})";
        return oneLine.Length <= MaxLineLength && !oneLine.Contains('\n') ? oneLine : $"{method}({Indented(Arguments)})";
    }

    private static ElementCall Field(FieldDeclaration field, PlacedElement element) => field.Type switch
    {
        { Kind: DataKind.String } => new("Text", [TextBox(element)], "string?"),
        { IsChoice: true } type => Generic("Choice", type, TextBox(element), Values(type, type.Choices.Count), Translations(element)),
        var type => new(
            $"{(type.IsNullable ? "FormattedOrBlank" : "Formatted")}<{type.Name}>",
            [TextBox(element), "format: " + Literal.Of(field.Format)],
            TypeOf(type)),
    };

    private static ElementCall Generic(string method, DataType type, params string[] arguments) =>
        new($"{method}<{TypeOf(type)}>", arguments, TypeOf(type));

    private static string TypeOf(DataType type) => type.Name + (type.IsNullable ? "?" : "");

    private static string Place(Rect area) => Invariant($"x: {area.X}, y: {area.Y}, width: {area.Width}, height: {area.Height}");

    private static string TextBox(PlacedElement element)
    {
        TextStyle style = element.Style;
        string?[] options =
        [
            element.Font is { } font ? $"Font = {font.Id.Expression}" : null,
            style.Align != TextAlign.Left ? $"Align = {Literal.Member(style.Align)}" : null,
            style.Invert ? "Invert = true" : null,
            style.Blink ? "Blink = true" : null,
            element.HugsText && (style.Invert || style.Blink) ? "HugsText = true" : null,
        ];
        string[] set = [.. options.OfType<string>()];
        return set.Length == 0 ? $"new({Place(element.Area)})" : Initializer($"new({Place(element.Area)})", set);
    }

    /// <summary>The values that pick a text or a picture. A bool with one picture shows it when true.</summary>
    private static string Values(DataType type, int count) => Initializer($"new {TypeOf(type)}[]", type.Kind switch
    {
        DataKind.Bool => count == 1 ? ["true"] : ["false", "true"],
        DataKind.Integer => [.. Enumerable.Range(0, count).Select(index => Literal.Of(index))],
        _ => [.. type.Expressions],
    });

    private static string Translations(PlacedElement element) => Block(
        $"new {Literal.Support}Translation[]",
        from rendition in element.Renditions
        let texts = rendition.Phrases.Select(phrase => Literal.Of(phrase.Text))
        select $"new({string.Join(", ", texts.Prepend("culture: " + Literal.Of(rendition.Culture)))})");

    private static string Initializer(string creation, string[] items) =>
        $"{creation} {{ {string.Join(", ", items)} }}" is { Length: <= MaxLineLength } oneLine ? oneLine : Block(creation, items);

    private static string Block(string creation, IEnumerable<string> items) => $"{creation}\n{{{Indented(items)},\n}}";

    private static string Indented(IEnumerable<string> items) => ("\n" + string.Join(",\n", items)).Replace("\n", "\n    ");
}
