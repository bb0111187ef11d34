using LcdBake.Chip;
using LcdBake.Compiler.Faults;
using static System.FormattableString;

namespace LcdBake.Compiler.Memory;

/// <summary>The rules that hold wherever the areas are: the panel, columns, pages and lengths.</summary>
internal static class OptionRules
{
    /// <summary>LCD007. No other rule means anything on a panel that cannot exist.</summary>
    public static Fault? CheckPanel(MapDeclaration map)
    {
        if (map.Module is { } module && ModulePresets.Panel(module) is null)
        {
            return Impossible("module", Invariant($"LcdModule has no member {(int)module}; name one, or give the width and height"));
        }

        if (PanelRules.Check(map.Panel) is { } problem)
        {
            // The size is given by constructor parameters, which are in lower case.
            bool size = problem.Option is nameof(LcdPanel.Width) or nameof(LcdPanel.Height);
            return Impossible(size ? problem.Option.ToLowerInvariant() : problem.Option, problem.Message);
        }

        return map.Merge is LayerMerge.Or or LayerMerge.Xor or LayerMerge.And or LayerMerge.Attribute
            ? null
            : Impossible(nameof(map.Merge), Invariant($"Merge is LayerMerge.Or, Xor, And or Attribute, not {(int)map.Merge}"));

        Fault Impossible(string argument, string message) => new(FaultCode.ImpossiblePanel, map.Site.At(argument), message);
    }

    /// <summary>LCD010, a warning. Someone who overrides the column straps as well has rewired the module, and is not warned.</summary>
    public static Fault? CheckCellWidth(MapDeclaration map)
    {
        int width = map.Panel.CellWidth;
        if (map.Module is not { } module || ModulePresets.IsSizeOnly(module) || ModulePresets.Panel(module) is not { } preset
            || (preset with { CellWidth = width }).HardwareColumns != map.Panel.HardwareColumns
            || ModulePresets.CellWidths(module).Contains(width))
        {
            return null;
        }

        return new Fault(
            FaultCode.UnknownCellWidth,
            map.Site.At(nameof(LcdPanel.CellWidth)),
            Invariant($"LcdModule.{module} is known to have cells of {string.Join(" or ", ModulePresets.CellWidths(module))} dots, ")
                + Invariant($"not {width}, so the picture may be garbled; if your module is strapped for {width}, ")
                + Invariant($"declare it by its size: [Lcd({preset.Width}, {preset.Height}, ...)]"));
    }

    public static IEnumerable<Fault> Check(MapDeclaration map) =>
        new[]
        {
            Straps(map),
            Columns(map.Text, "Text", map.Panel),
            Columns(map.Graphic, "Graphic", map.Panel),
            EqualColumns(map),
            Pages(map.Text),
            Pages(map.Graphic),
            OffsetAgainstAddress(map.Characters),
        }.Concat(map.Reserved.Select(Length)).OfType<Fault>();

    /// <summary>The smallest column straps that cover the panel.</summary>
    public static int SmallestStraps(LcdPanel panel) =>
        new LcdPanel(panel.Width, panel.Height) { CellWidth = panel.CellWidth }.HardwareColumns;

    private static Fault? Straps(MapDeclaration map) => map.Panel is var panel && panel.HardwareColumns >= panel.Columns ? null : new(
        FaultCode.BadColumns,
        map.Site.At(HasPresetStraps(map) ? nameof(panel.CellWidth) : nameof(panel.HardwareColumns)),
        Invariant($"A module strapped to {panel.HardwareColumns} columns of {panel.CellWidth} dots drives only ")
            + Invariant($"{panel.HardwareColumns * panel.CellWidth} of {panel.Width} dots; ")
            + Invariant($"strap it to {SmallestStraps(panel)} columns, or to wider cells"));

    /// <summary>Straps that come from the preset were right until the user chose narrower cells.</summary>
    private static bool HasPresetStraps(MapDeclaration map) =>
        map.Module is { } module && ModulePresets.Panel(module) is { } preset
        && (preset with { CellWidth = map.Panel.CellWidth }).HardwareColumns == map.Panel.HardwareColumns;

    private static Fault? Columns(LayerPin? pin, string layer, LcdPanel panel)
    {
        if (pin?.Columns is not { } columns || Covers(columns, panel))
        {
            return null;
        }

        string message = columns > OperandLimits.Area.Max
            ? Invariant($"{layer} area has {columns} columns, but its register holds at most {OperandLimits.Area.Max}; ")
                + Invariant($"the panel needs {panel.Columns}")
            : Invariant($"{layer} area has {columns} columns of {panel.CellWidth} dots, which cover only ")
                + Invariant($"{Math.Max(columns, 0) * panel.CellWidth} of {panel.Width} dots, ")
                + Invariant($"so the rest would show the next row; {panel.Columns} are needed");
        return new Fault(FaultCode.BadColumns, pin.Site.At(nameof(pin.Columns)), message);
    }

    public static bool Covers(int columns, LcdPanel panel) => columns >= panel.Columns && columns <= OperandLimits.Area.Max;

    private static Fault? EqualColumns(MapDeclaration map) =>
        map is { Merge: LayerMerge.Attribute, Text.Columns: { } text, Graphic.Columns: { } graphic }
        && text != graphic && Covers(text, map.Panel) && Covers(graphic, map.Panel)
            ? new Fault(
                FaultCode.UnequalColumns,
                map.Graphic.Site.At(nameof(LayerPin.Columns)),
                "In attribute mode the graphic area has one byte for each text cell, "
                    + Invariant($"so it needs the text area's {text} columns, not {graphic}"),
                map.Text.Site.At(nameof(LayerPin.Columns)))
            : null;

    private static Fault? Pages(LayerPin? pin) => pin is { Pages: < 1 }
        ? new Fault(FaultCode.AreaOutsideRam, pin.Site.At(nameof(pin.Pages)), Invariant($"An area has at least 1 page, not {pin.Pages}"))
        : null;

    private static Fault? Length(ReservedPin pin) => pin.Length < 1
        ? new Fault(
            FaultCode.AreaOutsideRam,
            pin.Site.At(ReservedPin.LengthArgument),
            Invariant($"A reserved area has at least 1 byte, not {pin.Length}"))
        : null;

    private static Fault? OffsetAgainstAddress(CharacterPin? pin) =>
        pin is { Offset: { } offset, Address: { } address } && (long)offset * CharacterBlock.Size is var selected && selected != address
            ? new Fault(
                FaultCode.BadOffset,
                pin.Site.At(nameof(pin.Offset)),
                Invariant($"Offset {offset} selects the block at {Extent.Hex(selected)}, but Address is {Extent.Hex(address)}; ")
                    + "give only one of them",
                pin.Site.At(nameof(pin.Address)))
            : null;
}
