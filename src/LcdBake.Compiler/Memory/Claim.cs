using LcdBake.Chip;
using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Memory;

/// <summary>A request for RAM: the size of an area, and perhaps its address.</summary>
/// <param name="Kind">What the area is for.</param>
/// <param name="Name">Its name in messages.</param>
/// <param name="Size">The bytes that it uses.</param>
/// <param name="Start">The first byte that it uses, or null while it has no place.</param>
/// <param name="Site">The argument that gives its address, or null when it is not declared.</param>
internal sealed record Claim(AreaKind Kind, string Name, long Size, long? Start, Site? Site)
{
    /// <summary>Gets the rows and columns behind the size of a layer.</summary>
    public LayerArea? Layer { get; init; }

    public bool IsPinned => Start is not null;

    public Extent Extent => new(Start!.Value, Size);

    /// <summary>
    /// Gets the bytes between the address that is declared and the first that is used: the ROM's half of a character block.
    /// </summary>
    public long Lead => Kind == AreaKind.Characters ? CharacterBlock.Size - Size : 0;

    /// <summary>Gets the address as the user and the chip's registers see it.</summary>
    public long Address => Start!.Value - Lead;

    public bool IsAligned => Kind != AreaKind.Characters || Address % CharacterBlock.Size == 0;

    /// <summary>The areas of a display on a valid panel. Invalid columns and pages are clamped to the nearest valid number.</summary>
    public static List<Claim> All(MapDeclaration map, MapDemand demand)
    {
        LcdPanel panel = map.Panel;
        bool attributes = demand.AttributesOnly || map.Merge == LayerMerge.Attribute;
        int columns = (attributes ? map.Text?.Columns ?? map.Graphic?.Columns : null) ?? panel.Columns;
        List<Claim> claims = [];
        AddLayer(AreaKind.Text, "text area", map.Text, demand.TextPages, panel.HalfRows, demand.TextScrollRows);
        AddLayer(
            AreaKind.Graphic,
            "graphic area",
            map.Graphic,
            demand.GraphicPages,
            attributes ? panel.HalfRows : panel.HalfHeight,
            demand.GraphicScrollRows);
        if (map.Characters is not null || demand.Characters != CharacterUse.None)
        {
            claims.Add(Block(map.Characters, map.Characters?.External ?? demand.Characters == CharacterUse.All));
        }

        claims.AddRange(map.Reserved.Select(
            pin =>
                new Claim(AreaKind.Reserved, "reserved area", Math.Max(pin.Length, 1), pin.Start, pin.Site.At(ReservedPin.StartArgument))));
        return claims;

        void AddLayer(AreaKind kind, string name, LayerPin? pin, int pages, int pageRows, int scrollRows)
        {
            if (pin is not null || pages > 0)
            {
                int stride = Math.Min(Math.Max(pin?.Columns ?? columns, panel.Columns), OperandLimits.Area.Max);
                var layer = new LayerArea(0, stride, Math.Max(pin?.Pages ?? pages, 1), pageRows, pin is null ? scrollRows : 0);
                claims.Add(new Claim(kind, name, layer.SizeOn(panel), pin?.Home, pin?.Site.At(LayerPin.HomeArgument)) { Layer = layer });
            }
        }
    }

    public Claim At(long address) => this with { Start = address + Lead };

    /// <summary>Every place where a character block could go, lowest first.</summary>
    public IEnumerable<Claim> Blocks(int ram) =>
        Enumerable.Range(0, ram / CharacterBlock.Size).Select(offset => At(offset * CharacterBlock.Size));

    private static Claim Block(CharacterPin? pin, bool external)
    {
        string argument = pin?.Address is null ? nameof(pin.Offset) : nameof(pin.Address);
        var claim = new Claim(AreaKind.Characters, "character RAM", CharacterBlock.Size / (external ? 1 : 2), null, pin?.Site.At(argument));
        return (pin?.Address ?? (long?)pin?.Offset * CharacterBlock.Size) is { } address ? claim.At(address) : claim;
    }
}
