using LcdBake.Compiler.Screens;
using LcdBake.CompilerServices;
using LcdBake.Generator.Reading;
using LcdBake.Symbols;

namespace LcdBake.Generator.Emitting;

/// <summary>Writes a screen: an element behind each live property, and the list of all its elements.</summary>
internal static class ScreenEmitter
{
    public const string PlanHeader = $"protected override {Literal.Support}ScreenPlan {MemberNames.CreateScreenPlan}() =>";

    public static string Header(ScreenModel screen) => $"partial class {screen.Name} : global::LcdBake.LcdScreen";

    public static void Write(
        SourceWriter writer, ScreenModel screen, IReadOnlyList<PlacedElement> elements, ScreenLayers layers, LcdPanel panel)
    {
        Dictionary<string, PartialProperty> properties = screen.Properties.ToDictionary(property => property.Name);
        List<string> arguments = [Literal.Member(layers)];
        writer.Gap();
        writer.Open(Header(screen));
        foreach (PlacedElement element in elements)
        {
            var call = ElementCall.Of(element, panel);
            PartialProperty? property = element.Declaration.Site.Member is { } name ? properties[name] : null;
            arguments.Add(property?.Field ?? call.ToString());
            if (property is not null)
            {
                WriteProperty(writer, property, call);
            }
        }

        writer.Gap();
        writer.Line("/// <inheritdoc/>");
        writer.Line($"{PlanHeader} new(");
        writer.List(arguments, ");");
        writer.Close();
    }

    private static void WriteProperty(SourceWriter writer, PartialProperty property, ElementCall call)
    {
        writer.Gap();
        writer.Line($"private readonly {Literal.Support}LiveElement<{call.ValueType}> {property.Field} =");
        writer.List([call.ToString()], ";");
        writer.Gap();
        if (property.Accessors is ["get"])
        {
            writer.Line($"{property.Header} => {property.Field}.Value;");
            return;
        }

        writer.Open(property.Header);
        foreach (string accessor in property.Accessors)
        {
            writer.Line(accessor.EndsWith("get", StringComparison.Ordinal)
                ? $"{accessor} => {property.Field}.Value{(call.ValueType == "string?" ? "!" : "")};"
                : $"{accessor} => {property.Field}.Value = value;");
        }

        writer.Close();
    }
}
