using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;
using LcdBake.Tool.Loading;
using static System.FormattableString;

namespace LcdBake.Tool.Export.Arduino;

/// <summary>A sketch that gives each value its <c>Sample</c>, shows the first screen, and reads four buttons.</summary>
internal static class ExampleSketch
{
    public static string Of(LiveContext display, string library, string timing)
    {
        IReadOnlyDictionary<string, string> names = display.Text.Functions;
        string[] setters = [.. display.Display.Layers.SelectMany(layer => layer.Live).SelectMany(live => Set(display, live))];
        string first = display.LayerConstants[display.Display.Screens[0].Layer.Owner];
        return Template.Fill("Demo.ino", new()
        {
            ["DISPLAY"] = CText.InComment(display.Display.Name),
            ["LIBRARY"] = library,
            ["WIRING"] = Template.Wiring("LcdBakePins"),
            ["STATE"] = display.Text.State,
            ["TIMING"] = timing,
            ["SETTERS"] = string.Join('\n', Code.Indent(setters)),
            ["FIRST"] = first,
            ["SCREENS"] = Invariant($"{display.Display.Screens.Count}"),
            ["INIT"] = names["init"],
            ["SHOW"] = names["show"],
            ["SHOWN"] = names["shown"],
            ["PRESS"] = names["press"],
            ["ADVANCE"] = names["advance"],
            ["FLUSH"] = names["flush"],
        });
    }

    private static string[] Set(LiveContext display, LiveProperty live)
    {
        if (!display.Examples.TryGetValue(live.Element, out Func<object?, string[]>? example))
        {
            return [];
        }

        live.ShowSample();
        return example(live.Element.BoxedValue);
    }
}
