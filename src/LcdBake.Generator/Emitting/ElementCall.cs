using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Screens;
using LcdBake.Drawing;
using LcdBake.Generator.Reading;
using static System.FormattableString;

namespace LcdBake.Generator.Emitting;

/// <summary>The call to <c>Elements</c> that makes an element at run time.</summary>
/// <param name="Method">The factory method, with its type argument.</param>
/// <param name="Arguments">Its arguments.</param>
/// <param name="ValueType">The type of the value, for a live element.</param>
internal sealed record ElementCall(string Method, IReadOnlyList<string> Arguments, string? ValueType = null)
{
    private const int MaxLineLength = 110;

    public static ElementCall Of(PlacedElement element, LcdPanel panel) => element.Declaration switch
    {
        LabelDeclaration { Key: null } => new("Label", [TextBox(element), Literal.Of(element.Renditions[0].Phrases[0].Text)]),
        LabelDeclaration => new("Label", [TextBox(element), Translations(element)]),
        PictureDeclaration => new("Picture", [Invariant($"x: {element.Area.X}, y: {element.Area.Y}"), element.Images[0].Id.Expression]),
        LineDeclaration line => new("Line", [Invariant($"x1: {line.X1}, y1: {line.Y1}, x2: {line.X2}, y2: {line.Y2}")]),
        BoxDeclaration box => new("Box", [Place(element.Area), Invariant($"radius: {box.Radius}, fill: {Literal.Of(box.Fill)}")]),
        FieldDeclaration { Type.Kind: DataKind.String } => new("Text", [TextBox(element)], "string?"),
        FieldDeclaration { Type.IsChoice: true } field =>
            Generic("Choice", field.Type, TextBox(element), Values(field.Type, field.Type.Choices.Count), Translations(element)),
        FieldDeclaration field => new(
            $"{(field.Type.IsNullable ? "FormattedOrBlank" : "Formatted")}<{field.Type.Name}>", [TextBox(element), Literal.Of(field.Format)], TypeOf(field.Type)),
        BarDeclaration bar => Generic(
            "Bar",
            bar.Type,
            Place(element.Area),
            $"min: {Literal.Of(bar.Min)}, max: {Literal.Of(bar.Max)}, vertical: {Literal.Of(bar.Vertical)}",
            "static value => (double?)value"),
        IconDeclaration icon =>
            Generic("Icon", icon.Type, [Place(element.Area), Values(icon.Type, element.Images.Count), .. element.Images.Select(image => image.Id.Expression)]),
        TerminalDeclaration terminal => new(
            "Terminal", [TextBox(element), Invariant($"cellWidth: {panel.CellWidth}, cursor: {Literal.Of(terminal.Cursor)}")], "global::LcdBake.LcdTerminal"),
        _ => new("Canvas", [Place(element.Area)], "global::LcdBake.LcdCanvas"),
    };

    public override string ToString()
    {
        string oneLine = string.Join(", ", Arguments);
        string arguments = oneLine.Length + Method.Length <= MaxLineLength - Literal.Support.Length && !oneLine.Contains('\n')
            ? oneLine
            : ("\n" + string.Join(",\n", Arguments)).Replace("\n", "\n    ");
        return $"{Literal.Support}Elements.{Method}({arguments})";
    }

    private static ElementCall Generic(string method, DataType type, params string[] arguments) => new($"{method}<{TypeOf(type)}>", arguments, TypeOf(type));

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
        string initializer = string.Join(", ", options.OfType<string>());
        return $"new({Place(element.Area)})" + (initializer.Length > 0 ? $" {{ {initializer} }}" : "");
    }

    /// <summary>The values that pick a text or a picture. A bool with one picture shows it when true.</summary>
    private static string Values(DataType type, int count)
    {
        IEnumerable<string> values = type.Kind switch
        {
            DataKind.Bool => count == 1 ? ["true"] : ["false", "true"],
            DataKind.Integer => Enumerable.Range(0, count).Select(index => Literal.Of(index)),
            _ => type.Members.Select(member => $"{type.Name}.{Names.Identifier(member)}"),
        };
        return $"new {TypeOf(type)}[] {{ {string.Join(", ", values)} }}";
    }

    private static string Translations(PlacedElement element)
    {
        IEnumerable<string> lines = element.Renditions.Select(
            text => $"    new({string.Join(", ", text.Phrases.Select(phrase => phrase.Text).Prepend(text.Culture).Select(Literal.Of))}),\n");
        return $"new {Literal.Support}Translation[]\n{{\n{string.Concat(lines)}}}";
    }
}
