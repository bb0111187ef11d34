using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace LcdBake.Analyzers.Tests;

public class MemoryMapFixTests
{
    private const string Wide = "Lcd(240, 128, CellWidth = 6), ";
    private const string Dual = "Lcd(LcdModule.Tlx1013), ";
    private const string Cells = "Lcd(240, 64, Merge = LayerMerge.Attribute), ";

    [Theory]
    [InlineData(Wide + "TextArea(0), GraphicArea(0x0200)", "Move the graphic area to 0x0280", Wide + "TextArea(0), GraphicArea(0x0280)")]
    [InlineData(Wide + "TextArea(0), GraphicArea(0x0200)", "Let the compiler place the graphic area", Wide + "TextArea(0), GraphicArea")]
    [InlineData(Wide + "TextArea(0x2000, Pages = 2)", "Let the compiler place the text area", Wide + "TextArea(Pages = 2)")]
    [InlineData(
        Wide + "TextArea(home: /* top */ 0x2000 /* ! */)",
        "Move the text area to 0x1D80",
        Wide + "TextArea(home: /* top */ 0x1D80 /* ! */)")]
    [InlineData(
        Wide + "TextArea(0), ReservedArea(length: 8, start: 4)",
        "Move the reserved area to 0x0280",
        Wide + "TextArea(0), ReservedArea(length: 8, start: 0x0280)")]
    [InlineData(Wide + "CharacterRam(Offset = 0x1C)", "Move the character RAM to offset 3 (0x1800)", Wide + "CharacterRam(Offset = 3)")]
    [InlineData(
        Wide + "CharacterRam(External = true, Offset = 32)",
        "Let the compiler place the character RAM",
        Wide + "CharacterRam(External = true)")]
    [InlineData(Wide + "CharacterRam(Offset = 3, Address = 0)", "Remove Address", Wide + "CharacterRam(Offset = 3)")]
    [InlineData(
        Wide + "CharacterRam(Offset = 4, Address = 0x2000)",
        "Move the character RAM to 0x1800",
        Wide + "CharacterRam(Offset = 3, Address = 0x1800)")]
    [InlineData(Wide + "CharacterRam(Address = 0x1400)", "Align the character RAM to 0x1000", Wide + "CharacterRam(Address = 0x1000)")]
    [InlineData(Wide + "GraphicArea(0, Columns = 30)", "Set Columns to 40", Wide + "GraphicArea(0, Columns = 40)")]
    [InlineData(
        Wide + "TextArea(0, Columns = 30), GraphicArea(0x01E0)",
        "Set Columns to 40, and move the graphic area to 0x0280",
        Wide + "TextArea(0, Columns = 40), GraphicArea(0x0280)")]
    [InlineData(Wide + "TextArea(Pages = 0)", "Set Pages to 1", Wide + "TextArea(Pages = 1)")]
    [InlineData(Wide + "TextArea(0x0E00)", "Let the compiler place the text area", Wide + "TextArea")]
    [InlineData(
        "Lcd(LcdModule.Lm24014H, CellWidth = 5)",
        "Set HardwareColumns to 64",
        "Lcd(LcdModule.Lm24014H, CellWidth = 5, HardwareColumns = 64)")]
    [InlineData(Dual + "GraphicArea(0x8200)", "Move the graphic area to 0x0200", Dual + "GraphicArea(0x0200)")]
    [InlineData(
        Cells + "TextArea(Columns = 40), GraphicArea(Columns = 30)",
        "Set the graphic area's Columns to 40",
        Cells + "TextArea(Columns = 40), GraphicArea(Columns = 40)")]
    public async Task A_fix_leaves_a_legal_map(string before, string title, string after)
    {
        Consumer consumer = Consumer.Of($"[{before}] partial class Meter;");

        Consumer corrected = await consumer.ApplyAsync(Assert.Single(await consumer.FixesAsync(), fix => fix.Title == title));

        Assert.Equal($"[{after}] partial class Meter;", (await corrected.SourcesAsync())[0]);
        Assert.Empty(await (await corrected.CompilesAsync()).AnalyzeAsync());
    }

    [Fact]
    public async Task A_move_leaves_room_for_what_the_compiler_must_place()
    {
        // 0x0B00 is free and nearest, but would leave no 5120 bytes in a row for the graphics.
        Consumer consumer = Consumer.Of($"[{Wide}ReservedArea(0x0A00, 0x0100), TextArea(0x0AF0)] partial class Meter;");

        Assert.Equal("Move the text area to 0x0780", (await consumer.FixesAsync())[0].Title);
    }

    [Theory]
    [InlineData("Lcd(240, 128, Vram = 4096), TextArea(0), GraphicArea(0)")]
    [InlineData("Lcd(240, 128, Vram = 5000, CellWidth = 6), GraphicArea(Columns = 30)")]
    [InlineData("Lcd(240, 128, CellWidth = 9)")]
    public async Task No_fix_is_offered_that_would_only_trade_one_error_for_another(string attributes) =>
        Assert.Empty(await Consumer.Of($"[{attributes}] partial class Meter;").FixesAsync());

    [Theory]
    [InlineData(0, FixAllScope.Document, "TextArea(0x0F00), ReservedArea(0x10E0, 64)", "GraphicArea(0)")]
    [InlineData(0, FixAllScope.Project, "TextArea(0x0F00), ReservedArea(0x10E0, 64)", "GraphicArea(0x01E0)")]
    [InlineData(1, FixAllScope.Solution, "TextArea, ReservedArea(0x0F00, 64)", "GraphicArea")]
    public async Task Fix_all_gives_each_area_a_place_of_its_own(int choice, FixAllScope scope, string first, string second)
    {
        Consumer consumer = Consumer.Of(First("TextArea(0x0100), ReservedArea(0x0800, 64)"), Second("GraphicArea(0)"));

        Consumer corrected = await consumer.FixAllAsync(choice, scope);

        Assert.Equal([First(first), Second(second)], await corrected.SourcesAsync());
        Assert.Equal(scope == FixAllScope.Document ? 1 : 0, (await corrected.AnalyzeAsync()).Length);

        static string First(string areas) => $"[Lcd(240, 128), GraphicArea(0), {areas}] partial class Meter;";

        static string Second(string area) => $"[Lcd(240, 128), TextArea(0), {area}] partial class Scope;";
    }

    [Fact]
    public async Task A_fix_reaches_an_attribute_in_another_file()
    {
        Consumer consumer = Consumer.Of(
            $"[{Wide}TextArea(0, Columns = 30)] partial class Meter;",
            "[GraphicArea(0x01E0)] partial class Meter;");

        CodeAction fix = Assert.Single(await consumer.FixesAsync());

        Assert.Equal("[GraphicArea(0x0280)] partial class Meter;", (await (await consumer.ApplyAsync(fix)).SourcesAsync())[1]);
    }
}
