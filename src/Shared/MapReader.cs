using LcdBake.Compiler.Memory;
using Microsoft.CodeAnalysis;

namespace LcdBake.Symbols;

/// <summary>Reads a display's memory attributes.</summary>
internal static class MapReader
{
    /// <summary>The declaration, or null if the type is no display or one of the attributes does not compile yet.</summary>
    public static MapDeclaration? Read(INamedTypeSymbol display)
    {
        IReadOnlyList<AttributeUse> uses = AttributeUse.On(display);
        if (First(nameof(LcdAttribute)) is not { } lcd || uses.Any(use => ShapesMap(use) && !use.IsWellFormed))
        {
            return null;
        }

        var module = (LcdModule?)lcd.Int("module");
        return new MapDeclaration(lcd.Site, Panel(lcd, module), (LayerMerge)(lcd.Int(nameof(LcdAttribute.Merge)) ?? 0))
        {
            Module = module,
            Text = Layer(First(nameof(TextAreaAttribute))),
            Graphic = Layer(First(nameof(GraphicAreaAttribute))),
            Characters = First(nameof(CharacterRamAttribute)) is { } block
                ? new CharacterPin(
                    block.Site,
                    block.Int(nameof(CharacterRamAttribute.Offset)),
                    block.Int(nameof(CharacterRamAttribute.Address)),
                    block.Flag(nameof(CharacterRamAttribute.External)))
                : null,
            Reserved = [.. uses.Where(use => use.Name == nameof(ReservedAreaAttribute)).Select(Reserved)],
            GlyphCount = uses.Count(use => use.Name == nameof(GlyphAttribute)),
            HasScreens = display.GetTypeMembers().Any(type => type.Has(Role.Screen)),
        };

        AttributeUse? First(string name) => uses.Where(use => use.Name == name).Cast<AttributeUse?>().FirstOrDefault();
    }

    /// <summary>Lays the options that are written, as named arguments or in an object initializer, over a panel.</summary>
    public static LcdPanel WithOptions(LcdPanel panel, Func<string, int?> option)
    {
        panel = panel with
        {
            Vram = option(nameof(panel.Vram)) ?? panel.Vram,
            CellWidth = option(nameof(panel.CellWidth)) ?? panel.CellWidth,
            Scan = (LcdScan?)option(nameof(panel.Scan)) ?? panel.Scan,
            Controller = (LcdController?)option(nameof(panel.Controller)) ?? panel.Controller,
            Rom = (CharacterRom?)option(nameof(panel.Rom)) ?? panel.Rom,
        };
        return option(nameof(panel.HardwareColumns)) is { } straps ? panel with { HardwareColumns = straps } : panel;
    }

    private static bool ShapesMap(AttributeUse use) =>
        Roles.Of(use.Name) is Role.Display or Role.Memory && use.Name != nameof(GlyphAttribute);

    private static LcdPanel Panel(AttributeUse lcd, LcdModule? module) => WithOptions(
        (module is { } preset ? ModulePresets.Panel(preset) : null) ?? new LcdPanel(lcd.Int("width") ?? 0, lcd.Int("height") ?? 0),
        lcd.Int);

    private static LayerPin? Layer(AttributeUse? use) => use is { } area
        ? new(area.Site, area.Int(LayerPin.HomeArgument), area.Int(nameof(LayerPin.Columns)), area.Int(nameof(LayerPin.Pages)) ?? 1)
        : null;

    private static ReservedPin Reserved(AttributeUse use) =>
        new(use.Site, use.Int(ReservedPin.StartArgument) ?? 0, use.Int(ReservedPin.LengthArgument) ?? 0);
}
