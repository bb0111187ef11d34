using LcdBake.Compiler.Code;
using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Compiler.Screens;
using LcdBake.CompilerServices;
using LcdBake.Generator.Reading;
using LcdBake.Painting;
using LcdBake.Symbols;

namespace LcdBake.Generator.Emitting;

/// <summary>Writes a screen, a part or a pop-up: an element behind each live property, and the list of all its elements.</summary>
internal sealed class ScreenEmitter(SourceWriter writer, ScreenModel screen, Viewport viewport)
{
    public const string PlanHeader = $"protected override {Literal.Support}ScreenPlan {MemberNames.CreateScreenPlan}() =>";

    private readonly Dictionary<string, PartialProperty> _properties = screen.Properties.ToDictionary(property => property.Name);

    public static string Header(ScreenModel screen) => $"partial class {screen.Name} : global::LcdBake.Lcd{screen.Kind}";

    /// <summary>Declares the partial method that an edit calls, unless the user has written an ordinary method in its place.</summary>
    public static void WriteCallback(SourceWriter writer, PartialProperty property)
    {
        if (property.Callback?.Declaration is { } declaration)
        {
            writer.Summary($"Called when input has changed <c>{property.Name}</c>.");
            writer.Line(declaration + ";");
        }
    }

    public void Write(PlacedLayer layer, ScreenLayers layers)
    {
        writer.Gap();
        writer.Open(Header(screen));
        if (screen.DisplayType is { } display)
        {
            writer.Summary("Gets the display that this belongs to. It is set after the constructor has run.");
            writer.Line($"public {display} {MemberNames.Display} {{ get; internal set; }} = null!;");
        }

        List<string> arguments = [Literal.Member(layers), .. layer.Elements.Select(WriteElement)];
        writer.Gap();
        writer.Line("/// <inheritdoc/>");
        writer.Line($"{PlanHeader} new(");
        writer.List(arguments, ");");
        writer.Close();
    }

    /// <summary>Writes the members behind an element, and returns the expression that puts it in the plan.</summary>
    private string WriteElement(PlacedElement element)
    {
        ElementCall call = element.Emit(viewport);
        call = call with { Arguments = [.. call.Arguments, .. element.Children.Select(WriteElement)] };
        string? member = element.Declaration.Site.Member;
        string expression = call.ToString();
        if (call.ValueType is not null)
        {
            PartialProperty property = _properties[member!];
            WriteProperty(property, call);
            expression =
                property.Field + (call.ReportsEdits ? $".OnConfirmed(value => {property.Callback!.Name}(value{Forgive(call)}))" : "");
        }

        (ConditionTest? visible, ConditionTest? invert, ConditionTest? blink, ConditionTest? enabled) = element.Tests;
        return expression
            + (member is null ? "" : $".Named({Literal.Of(member)})")
            + (visible is null ? "" : $".VisibleWhen({Comparison(visible)}, opaque: {Literal.Of(element.IsOpaque)})")
            + (invert is null ? "" : $".InvertWhen({Comparison(invert)})")
            + (blink is null ? "" : $".BlinkWhen({Comparison(blink)}, ownsCells: {Literal.Of(element.OwnsCells)})")
            + (enabled is null ? "" : $".EnabledWhen({Comparison(enabled)})");
    }

    private string Comparison(ConditionTest test) =>
        $"{_properties[test.Property].Field}.{(test.HoldsIfEqual ? "Is" : "IsNot")}({ValueCode.Choice(test.Type, test.Operand)})";

    /// <summary>A string element can hold null, whether or not the user's property says so.</summary>
    private static string Forgive(ElementCall call) => call.ValueType == "string?" ? "!" : "";

    private void WriteProperty(PartialProperty property, ElementCall call)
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
                ? $"{accessor} => {property.Field}.Value{Forgive(call)};"
                : $"{accessor} => {property.Field}.Value = value;");
        }

        writer.Close();
        WriteCallback(writer, property);
    }
}
