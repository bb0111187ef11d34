using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Memory;

internal enum RemedyKind
{
    /// <summary>Gives the argument the nearest value that works.</summary>
    Correct,

    /// <summary>Leaves the address to the compiler.</summary>
    Unpin,
}

/// <summary>A code fix for a fault.</summary>
internal sealed record Remedy(RemedyKind Kind, string Title, EquatableArray<MapEdit> Edits)
{
    public MapDeclaration ApplyTo(MapDeclaration map) => Edits.Aggregate(map, (edited, edit) => edit.ApplyTo(edited));
}

/// <summary>Sets an argument, or removes it where <paramref name="Value"/> is null.</summary>
internal sealed record MapEdit(Site Site, int? Value)
{
    public bool IsAddress => Site.Argument is LayerPin.HomeArgument or ReservedPin.StartArgument or nameof(CharacterPin.Address);

    public MapDeclaration ApplyTo(MapDeclaration map) => map with
    {
        Panel = Site == map.Site.At(nameof(LcdPanel.HardwareColumns)) ? map.Panel with { HardwareColumns = Value!.Value } : map.Panel,
        Text = ApplyTo(map.Text),
        Graphic = ApplyTo(map.Graphic),
        Characters = map.Characters is not { } block || block.Site != Site.At(null) ? map.Characters
            : IsAddress ? block with { Address = Value }
            : block with { Offset = Value },
        Reserved = [.. map.Reserved.Select(pin => pin.Site == Site.At(null) ? pin with { Start = Value!.Value } : pin)],
    };

    private LayerPin? ApplyTo(LayerPin? pin) => pin?.Site != Site.At(null) ? pin : Site.Argument switch
    {
        nameof(pin.Columns) => pin with { Columns = Value },
        nameof(pin.Pages) => pin with { Pages = Value!.Value },
        _ => pin with { Home = Value },
    };
}
