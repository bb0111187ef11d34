using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;
using LcdBake.Compiler.Planning;
using LcdBake.Compiler.Screens;

namespace LcdBake.Compiler;

/// <summary>A display that is ready to be written out.</summary>
/// <param name="Ram">Where everything lives.</param>
/// <param name="Glyphs">Its own glyphs.</param>
/// <param name="Screens">The elements of each screen, in order.</param>
internal sealed record CompiledDisplay(RamPlan Ram, EquatableArray<OwnGlyph> Glyphs, EquatableArray<EquatableArray<PlacedElement>> Screens);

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
        MapDeclaration map = input.Display.Map;
        EquatableArray<Fault> mapFaults = [.. MapRules.Check(map)];
        List<Fault> faults = [.. input.Strings.Faults];
        if (PanelRules.Check(map.Panel) is not null)
        {
            return new DisplayOutcome(null, [.. faults], mapFaults);
        }

        EquatableArray<OwnGlyph> glyphs = GlyphStage.Bake(input.Display.Glyphs, map.Panel.CellWidth, faults);
        var context = new BuildContext(input, glyphs, faults);
        var layout = new ScreenLayout(context);
        List<EquatableArray<PlacedElement>> screens = [];
        List<ScreenNeeds> needs = [];
        foreach (ScreenDeclaration screen in input.Display.Screens)
        {
            cancellation.ThrowIfCancellationRequested();
            if (layout.Place(screen) is { } elements)
            {
                faults.AddRange(BlinkRules.Check(elements, context));
                screens.Add([.. elements]);
                needs.Add(new ScreenNeeds(screen, elements, map.Merge, context));
            }
        }

        bool isSound = mapFaults.Count == 0 && screens.Count == input.Display.Screens.Count && !faults.Exists(fault => fault.IsError);
        RamPlan? ram = isSound ? new RamPlanner(map, needs).Plan(faults) : null;
        return new DisplayOutcome(ram is null ? null : new CompiledDisplay(ram, glyphs, [.. screens]), [.. faults.Distinct()], mapFaults);
    }
}
