using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;
using LcdBake.Compiler.Planning;
using LcdBake.Compiler.Screens;
using LcdBake.Painting;
using LcdBake.Screens;

namespace LcdBake.Compiler;

/// <summary>A display that is ready to be written out.</summary>
/// <param name="Viewport">Its panel and rotation.</param>
/// <param name="Ram">Where everything lives.</param>
/// <param name="Glyphs">Its own glyphs.</param>
/// <param name="Layers">Its screens, parts and pop-ups, in order.</param>
internal sealed record CompiledDisplay(
    Viewport Viewport, RamPlan Ram, EquatableArray<CustomGlyph> Glyphs, EquatableArray<PlacedLayer> Layers)
{
    public LcdInput Input { get; init; }
}

/// <summary>The outcome of compiling a display.</summary>
/// <param name="Display">The display, or null if anything is wrong with it or with an asset that it shows.</param>
/// <param name="Faults">The faults that only this stage can see.</param>
/// <param name="MapFaults">The faults of the memory attributes, which the analyzers report.</param>
internal sealed record DisplayOutcome(CompiledDisplay? Display, EquatableArray<Fault> Faults, EquatableArray<Fault> MapFaults);

/// <summary>From a declaration and its assets to a plan: lay out each screen, count what it needs, and share out the RAM.</summary>
internal static class DisplayCompiler
{
    public static DisplayOutcome Compile(DisplayInput input, CancellationToken cancellation)
    {
        DisplayDeclaration display = input.Display;
        MapDeclaration map = display.Map;
        EquatableArray<Fault> mapFaults = [.. MapRules.Check(map)];
        List<Fault> faults = [.. input.Strings.Faults, .. Check(display)];
        if (PanelRules.Check(map.Panel) is not null || faults.Count > input.Strings.Faults.Count)
        {
            return new DisplayOutcome(null, [.. faults], mapFaults);
        }

        EquatableArray<CustomGlyph> glyphs = GlyphStage.Bake(display.Glyphs, map.Panel.CellWidth, faults);
        var paint = new PaintContext(new Viewport(map.Panel, display.Rotation), [.. glyphs]);
        var kinds = display.Layers.GroupBy(layer => layer.Site.Type).ToDictionary(same => same.Key, same => same.First().Kind);
        var context = new LayoutContext(paint, input.Strings, input.Fonts, input.Images, kinds, faults);
        IReadOnlyList<PlacedLayer>? layers = new ScreenLayout(context).Place(display.Layers, cancellation);
        if (layers is not null)
        {
            faults.AddRange(InputRules.Check(layers, display.Input).Concat(SettingRules.Check(layers)));
        }

        bool isSound = layers is not null && mapFaults.Count == 0 && !faults.Exists(fault => fault.IsError);
        RamPlan? ram = isSound ? RamPlanner.Plan(map, ScreenNeeds.Of(layers!, map.Merge, paint), faults) : null;
        CompiledDisplay? compiled = ram is null ? null : new(paint.Viewport, ram, glyphs, [.. layers!]) { Input = display.Input };
        return new DisplayOutcome(compiled, [.. faults.Distinct()], mapFaults);
    }

    private static IEnumerable<Fault> Check(DisplayDeclaration display)
    {
        if (display.Rotation is < LcdRotation.None or > LcdRotation.Rotate270)
        {
            yield return new Fault(
                FaultCode.ImpossiblePanel,
                display.Map.Site.At(nameof(LcdAttribute.Rotation)),
                "Rotation is LcdRotation.None, Rotate90, Rotate180 or Rotate270");
        }

        if (display.Input is not (LcdInput.Keys or LcdInput.Knob))
        {
            yield return new Fault(FaultCode.BadFormat, display.Map.Site.At(nameof(LcdAttribute.Input)), "Input is LcdInput.Keys or Knob");
        }

        if (display.Layers is [var first, ..] && display.Layers.All(layer => layer.Kind != LayerKind.Screen))
        {
            yield return new Fault(
                FaultCode.WrongShape, first.Site,
                $"'{first.Name}' can be seen only on a screen, and the display has none; add a [Screen] class");
        }
    }
}
