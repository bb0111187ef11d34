using LcdBake.Compiler;
using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;
using LcdBake.Compiler.Planning;
using static System.FormattableString;

namespace LcdBake.Generator.Emitting;

/// <summary>Writes what the compiler decided about display RAM: as a comment for people, and as a plan for the runtime.</summary>
internal static class PlanEmitter
{
    private const int ScaleWidth = 32;

    public static void DrawMap(SourceWriter writer, RamPlan ram)
    {
        LcdPanel panel = ram.Map.Panel;
        writer.Comment(Invariant($"Display RAM, {panel.HalfRam} bytes") + (panel.Halves == 2 ? " in each half; the lower half has a copy at +0x8000:" : ":"));
        IEnumerable<(Extent Extent, string Name)> free = ram.Map.Gaps.Select(gap => (gap, "free"));
        foreach ((Extent extent, string name) in ram.Map.Regions.Select(region => (region.Extent, Describe(region))).Concat(free).OrderBy(each => each.Item1.Start))
        {
            string scale = DotArt.Row(ScaleWidth, x => name != "free" && (x + 1L) * panel.HalfRam > extent.Start * ScaleWidth && (long)x * panel.HalfRam < extent.End * ScaleWidth);
            writer.Comment(Invariant($"  {extent}  {scale}  {extent.Length,5}  {name}"));
        }

        string Describe(Region region) =>
            new[] { ram.Map.Text, ram.Map.Graphic, ram.Attributes }.FirstOrDefault(area => area?.Home == region.Extent.Start) is { } layer
                ? Invariant($"{region.Name}: {layer.Pages} page{(layer.Pages == 1 ? "" : "s")} of {layer.Columns} x {layer.PageRows}")
                    + (layer.ScrollRows > 0 ? Invariant($", and {layer.ScrollRows} rows to scroll into") : "")
                : region.Name;
    }

    public static void Write(SourceWriter writer, CompiledDisplay? display, string otherwise)
    {
        const string Header = $"private static {Literal.Support}DisplayPlan CreateDisplayPlan() =>";
        if (display is null)
        {
            writer.Line($"{Header} {otherwise};");
            return;
        }

        MemoryMap map = display.Ram.Map;
        writer.Open($"{Header} new(Panel, static () => InitSequence)");
        writer.Line($"Merge = {Literal.Member(map.Merge)},");
        WriteArea(writer, "Text", map.Text);
        WriteArea(writer, "Graphic", map.Graphic);
        WriteArea(writer, "Attributes", display.Ram.Attributes);
        if (map.Characters is { } block)
        {
            writer.Line("CharacterOffset = Layout.OffsetRegister,");
            writer.Line($"ExternalCharacters = {Literal.Of(block.External)},");
        }

        if (display.Glyphs.Count > 0)
        {
            writer.Open($"Glyphs = new {Literal.Support}CellGlyph[]");
            foreach (OwnGlyph glyph in display.Glyphs)
            {
                WriteGlyph(writer, glyph, map.Panel.CellWidth);
            }

            writer.Close(",");
        }

        writer.Close(";");
    }

    private static void WriteArea(SourceWriter writer, string name, LayerArea? area)
    {
        if (area is not null)
        {
            writer.Line(Invariant(
                $"{name} = new(home: {Literal.Hex(area.Home)}, columns: {area.Columns}, pageRows: {area.PageRows}, pages: {area.Pages}, scrollRows: {area.ScrollRows}),"));
        }
    }

    private static void WriteGlyph(SourceWriter writer, OwnGlyph glyph, int cellWidth)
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
