using LcdBake.Compiler;
using LcdBake.Compiler.Screens;
using LcdBake.Generator.Reading;

namespace LcdBake.Generator.Emitting;

/// <summary>Writes a screen: an element behind each live property, and the list of all its elements.</summary>
internal static class ScreenEmitter
{
    private const string PlanHeader = $"protected override {Literal.Support}ScreenPlan CreateScreenPlan() =>";

    /// <summary>Writes the screen at <paramref name="index"/> of the display, or one that throws if the display is faulty.</summary>
    public static void Write(SourceWriter writer, ScreenModel screen, CompiledDisplay? display, int index)
    {
        if (!screen.CanDerive)
        {
            return;
        }

        writer.Gap();
        writer.Open($"partial class {screen.Name} : global::LcdBake.LcdScreen");
        foreach (PartialProperty property in screen.Properties)
        {
            if (display is null)
            {
                StubEmitter.Write(writer, property);
            }
            else
            {
                WriteProperty(writer, property, display.Screens[index].First(element => element.Declaration.Site.Member == property.Name), display);
            }
        }

        writer.Gap();
        writer.Line("/// <inheritdoc/>");
        writer.Line(display is null ? $"{PlanHeader} {StubEmitter.Throw()};" : $"{PlanHeader} new(");
        if (display is not null)
        {
            IEnumerable<string> elements = display.Screens[index].Select(
                element => element.Declaration.Site.Member is { } name ? FieldName(name) : ElementCall.Of(element, display.Ram.Map.Panel).ToString());
            writer.List([Literal.Member(display.Ram.Layers[index]), .. elements], ");");
        }

        writer.Close();
    }

    private static string FieldName(string property) => "_lcd" + property;

    private static void WriteProperty(SourceWriter writer, PartialProperty property, PlacedElement element, CompiledDisplay display)
    {
        string field = FieldName(property.Name);
        var call = ElementCall.Of(element, display.Ram.Map.Panel);
        writer.Gap();
        writer.Line($"private readonly {Literal.Support}LiveElement<{call.ValueType}> {field} =");
        writer.List([call.ToString()], ";");
        writer.Gap();
        writer.Open(property.Header);
        foreach (string accessor in property.Accessors)
        {
            writer.Line(accessor.EndsWith("get", StringComparison.Ordinal)
                ? $"{accessor} => {field}.Value{(call.ValueType == "string?" ? "!" : "")};"
                : $"{accessor} => {field}.Value = value;");
        }

        writer.Close();
    }
}
