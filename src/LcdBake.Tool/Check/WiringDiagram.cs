using System.Xml.Linq;
using LcdBake.Gpio.Signals;

namespace LcdBake.Tool.Check;

/// <summary>Draws a <see cref="WiringPlan"/> as SVG: the host on the left, the module on the right, a row for each connection.</summary>
internal static class WiringDiagram
{
    private const int Width = 720;
    private const int Margin = 20;
    private const int BoxWidth = 190;
    private const int BoxTop = 48;
    private const int Pitch = 22;
    private const int HostEdge = Margin + BoxWidth;
    private const int ModuleEdge = Width - HostEdge;
    private const string Ink = "#1f2328";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static string Draw(WiringPlan plan)
    {
        Connection[] connections = [.. plan.Connections()];
        string[] notes = [.. plan.Notes()];
        int driven = connections.Count(connection => connection.Line != Lines.None);
        int height = RowY(connections.Length + notes.Length + 1);
        var picture = new XElement(
            Svg + "svg",
            Attributes(("viewBox", $"0 0 {Width} {height}"), ("width", Width), ("height", height)),
            Attributes(("font-family", "sans-serif"), ("font-size", 13), ("fill", Ink)),
            new XElement(Svg + "title", plan.Title),
            Shape("rect", ("width", Width), ("height", height), ("fill", "#ffffff")),
            Text(Width / 2, 28, "middle", plan.Title, bold: true),
            Box(Margin, driven, plan.Kind.Host, "#e7f0fa"),
            Box(ModuleEdge, connections.Length, "LCD module", "#e9f4e4"),
            connections.Select(Row),
            notes.Select((note, index) => Text(Margin, RowY(connections.Length + 1 + index), "start", note)));
        return picture.ToString().ReplaceLineEndings("\n") + "\n";
    }

    private static int RowY(int row) => BoxTop + ((row + 2) * Pitch);

    private static XElement Row(Connection connection, int row)
    {
        int y = RowY(row);
        (int start, string color) = connection.Line switch
        {
            Lines.None => (ModuleEdge - 60, "#6e7781"),
            <= Lines.Data => (HostEdge, "#0969da"),
            _ => (HostEdge, "#bc4c00"),
        };
        return new XElement(
            Svg + "g",
            Text(start - 8, y + 4, "end", connection.Target),
            Shape("line", ("x1", start), ("y1", y), ("x2", ModuleEdge), ("y2", y), ("stroke", color), ("stroke-width", 2)),
            Text(ModuleEdge + 8, y + 4, "start", connection.Signal));
    }

    private static XElement[] Box(int x, int rows, string name, string fill) =>
    [
        Shape("rect", ("x", x), ("y", BoxTop), ("width", BoxWidth), ("height", RowY(rows) - BoxTop - 6), ("fill", fill), ("stroke", Ink)),
        Text(x + (BoxWidth / 2), BoxTop + Pitch, "middle", name, bold: true),
    ];

    private static XElement Text(int x, int y, string anchor, string text, bool bold = false) =>
        new(Svg + "text", Attributes(("x", x), ("y", y), ("text-anchor", anchor)), bold ? Attributes(("font-weight", "bold")) : null, text);

    private static XElement Shape(string name, params (string Name, object Value)[] attributes) => new(Svg + name, Attributes(attributes));

    private static IEnumerable<XAttribute> Attributes(params (string Name, object Value)[] attributes) =>
        attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value));
}
