using LcdBake.Compiler;
using LcdBake.Compiler.Code;
using LcdBake.Compiler.Memory;
using LcdBake.Compiler.Planning;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Generator.Emitting;

/// <summary>Writes what the compiler decided about display RAM: as a comment for people, and as a plan for the runtime.</summary>
internal static class PlanEmitter
{
    private const int ScaleWidth = 32;

    public static string Header(string method) => $"private static {Literal.Support}DisplayPlan {method}() =>";

    public static void DrawMap(SourceWriter writer, RamPlan ram)
    {
        long size = ram.Map.Panel.HalfRam;
        string halves = ram.Map.Panel.Halves == 2 ? $" in each half; the lower half has a copy at +{Literal.Hex(LcdPanel.LowerHalf)}" : "";
        writer.Comment(Invariant($"Display RAM, {size} bytes{halves}:"));
        IEnumerable<(Extent Extent, Region? Region)> parts =
            [.. ram.Map.Regions.Select(region => (region.Extent, region)), .. ram.Map.Gaps.Select(gap => (gap, (Region?)null))];
        foreach ((Extent extent, Region? region) in parts.OrderBy(part => part.Extent.Start))
        {
            string text = region is null ? "free" : Describe(region, ram.Map.Text, ram.Map.Graphic, ram.Attributes);
            writer.Comment(Line(extent, region is not null, text));
        }

        Region[] overlays = [.. ram.Overlays.RegionsIn(ram.Map)];
        if (overlays.Length > 0)
        {
            writer.Comment("While no picture needs the graphic pages there:");
        }

        foreach (Region region in overlays)
        {
            writer.Comment(Line(region.Extent, true, Describe(region, ram.Overlays.Text, ram.Overlays.Attributes)));
        }

        string Line(Extent extent, bool isUsed, string text)
        {
            string scale = DotArt.Row(
                ScaleWidth, x => isUsed && (x + 1) * size > extent.Start * ScaleWidth && x * size < extent.End * ScaleWidth);
            return Invariant($"  {extent}  {scale}  {extent.Length,5}  {text}");
        }
    }

    public static void Write(SourceWriter writer, string method, CompiledDisplay display)
    {
        MemoryMap map = display.Ram.Map;
        writer.Gap();
        writer.Open($"{Header(method)} new(Panel, static () => InitSequence)");
        writer.Line($"Merge = {Literal.Member(map.Merge)},");
        if (!display.Viewport.IsUpright)
        {
            writer.Line($"Rotation = {Literal.Member(display.Viewport.Rotation)},");
        }

        if (display.Input != LcdInput.Keys)
        {
            writer.Line($"Input = {Literal.Member(display.Input)},");
        }

        WriteArea(writer, "Text", map.Text, "Layout.TextHome", "Layout.TextColumns");
        WriteArea(writer, "Graphic", map.Graphic, "Layout.GraphicHome", "Layout.GraphicColumns");
        WriteArea(writer, "Attributes", display.Ram.Attributes, Literal.Hex(display.Ram.Attributes?.Home ?? 0), "Layout.TextColumns");
        if (map.Characters is not null)
        {
            writer.Line("CharacterOffset = Layout.OffsetRegister,");
        }

        WriteOffsets(writer, "SpareCharacterOffsets", display.Ram.SpareOffsets);
        WriteOverlay(writer, "OverlayText", display.Ram.Overlays.Text);
        WriteOverlay(writer, "OverlayAttributes", display.Ram.Overlays.Attributes);
        WriteOffsets(writer, "OverlayCharacterOffsets", display.Ram.Overlays.Offsets);
        if (display.Ram.AttributesOnDemand)
        {
            writer.Line("AttributesOnDemand = true,");
        }

        if (map.Characters is { External: true })
        {
            writer.Line("ExternalCharacters = true,");
        }

        if (display.Glyphs.Count > 0)
        {
            writer.Open($"Glyphs = new {Literal.Support}CellGlyph[]");
            foreach (CustomGlyph glyph in display.Glyphs)
            {
                WriteGlyph(writer, glyph, map.Panel.CellWidth);
            }

            writer.Close(",");
        }

        writer.Close(";");
    }

    private static string Describe(Region region, params LayerArea?[] areas) =>
        areas.FirstOrDefault(area => area?.Home == region.Extent.Start) is { } layer
            ? Invariant($"{region.Name}: {Literal.Count(layer.Pages, "page")} of {layer.PageRows} rows x {layer.Columns} bytes")
                + (layer.ScrollRows > 0 ? $", and {Literal.Count(layer.ScrollRows, "row")} to scroll into" : "")
            : region.Name;

    private static void WriteOffsets(SourceWriter writer, string name, EquatableArray<int> offsets)
    {
        if (offsets.Count > 0)
        {
            writer.Line($"{name} = new[] {{ {string.Join(", ", offsets.Select(offset => Literal.Of(offset)))} }},");
        }
    }

    private static void WriteOverlay(SourceWriter writer, string name, LayerArea? area) =>
        WriteArea(writer, name, area, Literal.Hex(area?.Home ?? 0), "Layout.TextColumns");

    private static void WriteArea(SourceWriter writer, string name, LayerArea? area, string home, string columns)
    {
        if (area is not null)
        {
            string rows = Invariant($"pageRows: {area.PageRows}, pages: {area.Pages}, scrollRows: {area.ScrollRows}");
            writer.Line($"{name} = new({home}, {columns}, {rows}),");
        }
    }

    private static void WriteGlyph(SourceWriter writer, CustomGlyph glyph, int cellWidth)
    {
        writer.Line($"new({Literal.Hex(glyph.CodePoint)}, // {Quote.Of(char.ConvertFromUtf32(glyph.CodePoint))}");
        for (int row = 0; row < LcdPanel.CellHeight; row++)
        {
            byte bits = (byte)(glyph.Dots >> (8 * row));
            string art = DotArt.Row(cellWidth, x => (bits & (1 << (cellWidth - 1 - x))) != 0);
            writer.Line($"    {Literal.Hex(bits, 2)}{(row + 1 < LcdPanel.CellHeight ? ", " : "),")} // {art}");
        }
    }
}
