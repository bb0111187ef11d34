using Microsoft.CodeAnalysis;

namespace LcdBake.Analyzers.Tests;

public class MemoryMapTests
{
    [Theory]
    [InlineData(
        "LCD001",
        "Lcd(240, 128, CellWidth = 6), TextArea(0), GraphicArea(«0x0200»)",
        "Text area 0x0000-0x027F overlaps graphic area 0x0200-0x15FF by 128 bytes; the graphic area fits at 0x0280")]
    [InlineData(
        "LCD001",
        "Lcd(240, 64, Merge = LayerMerge.Xor), GraphicArea(0), TextArea(«0x077F»)",
        "by 1 byte; the text area fits at 0x0780")]
    [InlineData("LCD001", "Lcd(240, 128), TextArea(0, Pages = 2), GraphicArea(«home: 0x01E0», Columns = 30)", "0x0000-0x03BF")]
    [InlineData("LCD001", "Lcd(128, 60, CellWidth = 6), TextArea(0), GraphicArea(«175»)", "Text area 0x0000-0x00AF")]
    [InlineData("LCD001", "Lcd(240, 128), TextArea(0x1800), CharacterRam(«Offset = 3», External = true)", "fits at offset 2 (0x1000)")]
    [InlineData("LCD001", "Lcd(240, 128), CharacterRam(Address = 0x1800), ReservedArea(«0x1BFF», 2)", "character RAM 0x1C00-0x1FFF")]
    [InlineData("LCD001", "Lcd(240, 128), ReservedArea(0, 16), ReservedArea(«8», 16)", "fits at 0x0010")]
    [InlineData("LCD001", "Lcd(240, 128), TextArea(0), CharacterRam(Offset = 1), GraphicArea(«0x0100»)", "fits at 0x1000")]
    [InlineData("LCD001", "Lcd(240, 128, Vram = 4320), TextArea(«0x0100»), GraphicArea(0)", "the text area fits at 0x0F00")]
    [InlineData("LCD001", "Lcd(240, 128, Vram = 4096), TextArea(0), GraphicArea(«0»)", "need 4320 bytes in all and there are 4096")]
    [InlineData(
        "LCD002",
        "Lcd(240, 128), TextArea(0), GraphicArea(«0x1800»)",
        "Graphic area 0x1800-0x26FF runs past the end of RAM at 0x1FFF; its last 1792 bytes would mirror to 0x0000-0x06FF "
            + "and overwrite text area 0x0000-0x01DF; the graphic area fits at 0x1100")]
    [InlineData("LCD002", "Lcd(240, 128), GraphicArea(«0x1101»)", "its last byte would mirror to 0x0000")]
    [InlineData("LCD002", "Lcd(240, 128), GraphicArea(«0», Pages = 3)", "overwrite its own start")]
    [InlineData("LCD002", "Lcd(240, 128), TextArea(«-1»)", "starts at -0x0001, outside RAM 0x0000-0x1FFF")]
    [InlineData("LCD002", "Lcd(240, 128), TextArea(«0x8000»)", "it would mirror to 0x0000-0x01DF")]
    [InlineData("LCD002", "Lcd(LcdModule.Tlx1013), TextArea(«0x1000»)", "each half's RAM at 0x0FFF; it would be lost, or mirror")]
    [InlineData("LCD002", "Lcd(240, 128, Vram = 6144), ReservedArea(«6144», 1)", "would be lost, or land on other data")]
    [InlineData("LCD002", "Lcd(240, 128), ReservedArea(0, «0»)", "at least 1 byte")]
    [InlineData("LCD002", "Lcd(240, 128), TextArea(0, «Pages = 0»)", "at least 1 page")]
    [InlineData("LCD003", "Lcd(240, 128), CharacterRam(«Offset = 32»)", "holds 0 to 31, not 32")]
    [InlineData("LCD003", "Lcd(240, 128), CharacterRam(«Offset = -1»)", "fits at offset 0")]
    [InlineData(
        "LCD003",
        "Lcd(LcdModule.Sp14N001), TextArea(0), GraphicArea(0x0200), CharacterRam(«Offset = 0x1C»)",
        "Offset 28 puts character RAM at 0xE400-0xE7FF, past the end of RAM at 0x1FFF; it would mirror to 0x0400-0x07FF "
            + "and overwrite graphic area 0x0200-0x10FF; the character RAM fits at offset 3 (0x1800)")]
    [InlineData("LCD003", "Lcd(240, 128), CharacterRam(«Address = 0x2000»)", "fits at 0x1800")]
    [InlineData("LCD003", "Lcd(240, 128), CharacterRam(«Offset = 2», Address = 0x1800)", "give only one")]
    [InlineData("LCD004", "Lcd(240, 128), CharacterRam(«Address = 0x1C00»)", "fits at 0x1800")]
    [InlineData("LCD005", "Lcd(240, 128, CellWidth = 6), TextArea(0), GraphicArea(0x0100, «Columns = 30»)", "only 180 of 240 dots")]
    [InlineData("LCD005", "Lcd(240, 128, CellWidth = 6), GraphicArea(«Columns = 30»)", "40 are needed")]
    [InlineData("LCD005", "Lcd(128, 128, CellWidth = 6), TextArea(0, «Columns = 21»)", "22 are needed")]
    [InlineData("LCD005", "Lcd(240, 128), TextArea(0, «Columns = 256»)", "at most 255")]
    [InlineData("LCD005", "Lcd(240, 128, CellWidth = 6, «HardwareColumns = 32»)", "only 192 of 240 dots")]
    [InlineData("LCD005", "Lcd(LcdModule.Lm24014H, «CellWidth = 5»)", "only 200 of 240 dots")]
    [InlineData(
        "LCD005",
        "Lcd(240, 64, Merge = LayerMerge.Attribute), TextArea(«Columns = 20»), GraphicArea(Columns = 40)",
        "30 are needed")]
    [InlineData("LCD006", "Lcd(LcdModule.Tlx1013), GraphicArea(«0x8200»)", "fits at 0x0200")]
    [InlineData("LCD006", "Lcd(160, 128, Scan = LcdScan.Dual, Vram = 65536), CharacterRam(«Offset = 17»)", "fits at offset 1 ")]
    [InlineData("LCD007", "Lcd(240, 128, «CellWidth = 4»), TextArea(-1)", "not 4")]
    [InlineData("LCD007", "Lcd(«641», 64)", "1 to 640 dots across")]
    [InlineData("LCD007", "Lcd(240, «160»)", "LcdScan.Dual")]
    [InlineData("LCD007", "Lcd(«(LcdModule)999»)", "no member 999")]
    [InlineData("LCD007", "Lcd(240, 64, «Merge = (LayerMerge)2»)", "not 2")]
    [InlineData("LCD008", "Lcd(240, 128, «Vram = 4319»)", "text area 480 (16 rows of 30), graphic area 3840 (128 rows of 30); free 1 byte")]
    [InlineData("LCD008", "Lcd(240, 128), GraphicArea(«Pages = 2»), Glyph(\"x\", \"#\")", "character RAM 1024")]
    [InlineData("LCD008", "«Lcd(240, 128, Scan = LcdScan.Dual)», ReservedArea(0, 2000)", "each half of the panel has 4096")]
    [InlineData("LCD008", "«Lcd(240, 128, CellWidth = 6)», TextArea(0x0E00)", "free RAM is 0x0000-0x0DFF (3584), 0x1080-0x1FFF (3968)")]
    [InlineData(
        "LCD009",
        "Lcd(240, 64, Merge = LayerMerge.Attribute), TextArea(0, Columns = 40), GraphicArea(0x0400, «Columns = 30»)",
        "the text area's 40 columns, not 30")]
    public async Task A_bad_map_is_one_error_on_the_argument_at_fault(string id, string attributes, string message)
    {
        Consumer consumer = await Consumer.Of($"[{attributes}] partial class Meter {{ const int Used = Layout.TextHome; }}")
            .CompilesAsync();

        Diagnostic diagnostic = Assert.Single(await consumer.ExpectAsync(id));

        Assert.Empty(await consumer.GeneratorDiagnosticsAsync());
        Assert.Contains(message, Consumer.Message(diagnostic), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Lcd(240, 128, CellWidth = 6), TextArea(0), GraphicArea(0x0280)")]
    [InlineData("Lcd(240, 128, CellWidth = 6), TextArea(0), GraphicArea(0x0400), CharacterRam(Address = 0x1800, External = true)")]
    [InlineData("Lcd(240, 64, Merge = LayerMerge.Xor), GraphicArea(0), TextArea(0x0780), CharacterRam(Offset = 3)")]
    [InlineData("Lcd(240, 128), TextArea(0x1800, Pages = 2), CharacterRam(Offset = 3, Address = 0x1800)")]
    [InlineData("Lcd(240, 128), TextArea(0, Columns = 40), GraphicArea(15 * 40 + 30)")]
    [InlineData("Lcd(240, 128), GraphicArea(0x1100), ReservedArea(0x10FF, 1)")]
    [InlineData("Lcd(240, 128, Vram = 4320)")]
    [InlineData("Lcd(240, 128, Vram = 65536), CharacterRam(Offset = 31), TextArea(0x8000, Columns = 255)")]
    [InlineData("Lcd(240, 128, Vram = 960, Merge = LayerMerge.Attribute), GraphicArea(0), TextArea(480)")]
    [InlineData("Lcd(240, 64, Merge = LayerMerge.Attribute), TextArea(0, Columns = 40), GraphicArea(0x0400)")]
    [InlineData("Lcd(240, 64), TextArea(0, Columns = 40), GraphicArea(0x0400, Columns = 30)")]
    [InlineData("Lcd(LcdModule.Tlx1013), TextArea(0), GraphicArea(160, Pages = 2), CharacterRam(Offset = 1)")]
    [InlineData("Lcd(128, 128, CellWidth = 6), TextArea(Columns = 22), CharacterRam")]
    [InlineData("Lcd(240, 128, CellWidth = 6, HardwareColumns = 40)")]
    [InlineData("Lcd(LcdModule.Hdm128Gs24, CellWidth = 6)")]
    [InlineData("Lcd(LcdModule.Size128x64, CellWidth = 5)")]
    public async Task A_legal_map_is_never_flagged(string attributes)
    {
        Consumer consumer = await Consumer.Of($"[{attributes}] partial class Meter;").CompilesAsync();

        Assert.Empty(await consumer.AnalyzeAsync());
    }

    [Theory]
    [InlineData("Lcd(LcdModule.Tlx1013, «CellWidth = 6»)", "Tlx1013 is known to have cells of 8 dots, not 6")]
    [InlineData("Lcd(LcdModule.Tw7894V0, «CellWidth = 8»)", "[Lcd(120, 64, ...)]")]
    [InlineData("Lcd(LcdModule.Hdm128Gs24, «CellWidth = 7»)", "cells of 8 or 6 dots, not 7")]
    public async Task A_cell_width_that_the_module_lacks_is_a_warning_and_the_display_is_still_generated(string attribute, string message)
    {
        Consumer consumer = await Consumer.Of($"[{attribute}] partial class Meter {{ const int Used = Layout.TextHome; }}").CompilesAsync();

        Diagnostic diagnostic = Assert.Single(await consumer.ExpectAsync("LCD010", DiagnosticSeverity.Warning));

        Assert.Contains(message, Consumer.Message(diagnostic), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_display_with_screens_is_not_assumed_to_need_graphics() =>
        Assert.Empty(await Consumer.Of("[Lcd(240, 128, Vram = 480)] partial class Meter { [Screen] partial class Home; }").AnalyzeAsync());

    [Fact]
    public async Task The_other_party_of_an_overlap_is_an_additional_location_even_in_another_file()
    {
        Consumer consumer = Consumer.Of(
            "[Lcd(240, 128), TextArea(Home)] partial class Meter { const int Home = 0x0100; }",
            "[GraphicArea(«0»)] partial class Meter;");

        Diagnostic overlap = Assert.Single(await consumer.ExpectAsync("LCD001"));

        Assert.Equal("Home", Consumer.Text(Assert.Single(overlap.AdditionalLocations)));
    }

    [Theory]
    [InlineData(128, 0)]
    [InlineData(129, 1)]
    public async Task Without_screens_the_glyphs_must_fit_the_upper_codes(int glyphs, int errors)
    {
        string attributes = string.Concat(Enumerable.Range(0x400, glyphs).Select(code => $"[Glyph(\"{(char)code}\", \"#\")]"));

        Diagnostic[] found = await Consumer.Of($"[Lcd(240, 128)] {attributes} partial class Meter;").AnalyzeAsync();

        Assert.Equal(Enumerable.Repeat("LCD008", errors), found.Select(diagnostic => diagnostic.Id));
    }

    [Theory]
    [InlineData("Lcd")]
    [InlineData("Lcd(240)")]
    [InlineData("Lcd(240, )")]
    [InlineData("Lcd(LcdModule.)")]
    [InlineData("Lcd(\"240\", 128)")]
    [InlineData("Lcd(240, 128, Vram = )")]
    [InlineData("Lcd(240, 128, Vram = \"8K\")")]
    [InlineData("Lcd(240, 128), TextArea(0), GraphicArea(Missing)")]
    [InlineData("Lcd(240, 128), ReservedArea(0)")]
    [InlineData("Lcd(240, 128), CharacterRam(Offset = 1.5)")]
    public async Task What_does_not_compile_is_left_to_the_compiler(string attributes) =>
        Assert.Empty(await Consumer.Of($"[{attributes}] partial class Meter;").AnalyzeAsync());

    [Fact]
    public async Task Attributes_of_the_same_name_from_another_library_are_ignored()
    {
        Consumer consumer = Consumer.Of("""
            namespace Other;
            class LcdAttribute(int width, int height) : Attribute;
            class ScreenAttribute : Attribute;
            [Lcd(0, 0), Screen] class Meter;
            """);

        Assert.Empty(await (await consumer.CompilesAsync()).AnalyzeAsync());
    }

    [Fact]
    public async Task A_pragma_silences_a_rule()
    {
        Consumer consumer = Consumer.Of("#pragma warning disable LCD003\n[Lcd(240, 128), CharacterRam(Offset = 28)] partial class Meter;");

        Assert.Empty(await consumer.AnalyzeAsync());
    }
}
