using Microsoft.CodeAnalysis;

namespace LcdBake.Analyzers.Tests;

public class DriverTests
{
    private const string Overlap = "SetTextHome(0); chip.SetGraphicHome(0x100);";

    [Theory]
    [InlineData("chip.SetOffsetRegister(«32»);", "The offset register is 0 to 31, not 32")]
    [InlineData("unknown.SetTextArea(«256»);", "0 to 255, not 256")]
    [InlineData("unknown?.SetGraphicHome(«0x10000»);", "not 0x10000")]
    [InlineData("chip.SetCursorPointer(row: «32», column: 127);", "row is 0 to 31")]
    [InlineData("const int Rows = 3; chip.SetCursorHeight(«Rows * 3»);", "1 to 8, not 9")]
    [InlineData("Action later = () => chip.SetBit(«8»);", "0 to 7")]
    [InlineData("chip.SetAddressPointer(«0x2400»);", "Address 0x2400 is outside RAM 0x0000-0x1FFF; it would mirror to 0x0400")]
    [InlineData("lcd.Controller.WriteBlock(«0x2000», [1]);", "outside RAM")]
    [InlineData("new T6963C(bus, Meter.Panel).SetAddressPointer(«0x2000»);", "outside RAM")]
    [InlineData("dual.SetAddressPointer(«0x9000»);", "0x0000-0x0FFF and 0x8000-0x8FFF")]
    [InlineData("dual.SetTextHome(«0x8000»);", "In dual scan")]
    [InlineData("dual.SetOffsetRegister(«16»);", "0 to 15")]
    public async Task An_operand_out_of_range_is_LCD401(string code, string message) => await ExpectOneAsync("LCD401", code, message);

    [Theory]
    [InlineData(
        "chip.SetTextHome(0); chip.SetTextArea(40); chip.SetGraphicHome(«0x200»); chip.SetGraphicArea(40);",
        "Text area 0x0000-0x0275 overlaps graphic area 0x0200-0x15F5 by 118 bytes; the graphic area fits at 0x0276")]
    [InlineData("chip.SetGraphicHome(«0x1800»);", "would mirror to 0x0000-0x06FF")]
    [InlineData("chip.SetOffsetRegister(«0x1C»); chip.WriteData(0); chip.SetTextHome(0);", "0xE400-0xE7FF")]
    [InlineData("chip.SetTextHome(0); Console.WriteLine(1); chip.WriteData(0); chip.SetGraphicHome(«0x100»);", "overlaps")]
    [InlineData("chip.SetTextHome(0x1800); chip.SetOffsetRegister(«3»); chip.SetMode(LayerMerge.Or, true);", "0x1800-0x1FFF")]
    [InlineData("chip.SetDisplayMode(DisplayMode.Off); chip.SetTextHome(0); chip.SetGraphicHome(«0»); Helper();", "overlaps")]
    [InlineData("var own = lcd.Controller; own.SetTextHome(Meter.Layout.GraphicHome); lcd.Controller.SetGraphicHome(«0x300»);", "overlaps")]
    [InlineData("LcdDisplay any = new Meter(bus); any.Controller.SetTextHome(«0x2000»);", "past the end of RAM")]
    [InlineData("lcd.Initialize(); lcd.Controller.SetGraphicHome(«0x100»);", "Text area 0x0000-0x01DF")]
    [InlineData("lcd.Initialize(); lcd.Controller.SetTextArea(«80»);", "Text area 0x0000-0x04CD")]
    [InlineData("dual.SetGraphicHome(«0xC00»);", "each half's RAM")]
    [InlineData("switch (n) { case 1: chip.SetTextHome(0); chip.SetGraphicHome(«0x100»); break; }", "overlaps")]
    [InlineData("if (n > 0) chip.SetGraphicHome(«0x1800»);", "past the end of RAM")]
    public async Task Hand_set_areas_that_collide_are_LCD402(string code, string message) => await ExpectOneAsync("LCD402", code, message);

    [Theory]
    [InlineData(
        "chip.BeginAutoWrite(); chip.AutoWrite(1); «chip.SetAddressPointer(0)»; chip.SetBit(0);",
        "takes only AutoWrite; call EndAuto")]
    [InlineData("unknown.BeginAutoRead(); byte b = «unknown.ReadData()»; unknown.EndAuto();", "ReadData is called after BeginAutoRead")]
    [InlineData("chip.BeginAutoRead(); «chip.AutoWrite(0)»;", "takes only AutoRead")]
    [InlineData("chip.BeginAutoWrite(); foreach (byte b in new byte[9]) { chip.AutoWrite(b); } «chip.BeginAutoWrite()»;", "EndAuto")]
    [InlineData(
        "chip.BeginAutoWrite(); for (int i = 0; i < 9; i++) { if (i == n) «chip.SetAddressPointer(i)»; } chip.EndAuto();",
        "EndAuto")]
    [InlineData("lcd.Controller.BeginAutoWrite(); try { «lcd.Controller.WriteData(0)»; } finally { lcd.Controller.EndAuto(); }", "EndAuto")]
    [InlineData("switch (n) { case 1: chip.BeginAutoWrite(); «chip.SetBit(0)»; break; }", "EndAuto")]
    public async Task A_command_in_auto_mode_is_LCD403(string code, string message) => await ExpectOneAsync("LCD403", code, message);

    [Theory]
    [InlineData("chip.SetOffsetRegister(3); chip.SetAddressPointer(0x1FFF); chip.SetCursorPointer(127, 31); chip.SetTextArea(255);")]
    [InlineData("dual.SetAddressPointer(0x8FFF); unknown.SetAddressPointer(0xFFFF); unknown.SetOffsetRegister(31); chip.SetBit(n);")]
    [InlineData("chip.SetTextHome(0); chip.SetGraphicHome(480); chip.SetOffsetRegister(2);")]
    [InlineData("unknown.SetTextHome(0); unknown.SetGraphicHome(0);")]
    [InlineData("chip.SetTextHome(0); dual.SetGraphicHome(0);")]
    [InlineData("chip.SetTextHome(n); chip.SetGraphicHome(0);")]
    [InlineData("chip = unknown; chip." + Overlap)]
    [InlineData("(chip, n) = (unknown, 0); chip." + Overlap)]
    [InlineData("var big = new T6963C(bus, new LcdPanel(240, 128) { Vram = n }); big.SetGraphicHome(0x4000);")]
    [InlineData("var big = new T6963C(bus, panel with { Vram = 32768 }); big.SetGraphicHome(0x4000);")]
    [InlineData("chip.SetTextHome(0); chip.SetGraphicHome(0x1000); chip.WriteData(0); chip.SetTextHome(0x1000); chip.SetGraphicHome(0);")]
    [InlineData("chip.SetTextHome(0); Helper(); chip.SetGraphicHome(0);")]
    [InlineData("chip." + Overlap + " if (n > 0) { chip.SetGraphicHome(0x1000); }")]
    [InlineData("if (n > 0) { chip.SetTextHome(0); } else { chip.SetGraphicHome(0); }")]
    [InlineData("chip." + Overlap + " chip.SetDisplayMode(DisplayMode.Graphic);")]
    [InlineData("chip.SetMode(LayerMerge.Attribute); chip.SetGraphicHome(0); chip.SetTextHome(480);")]
    [InlineData("lcd.Controller.SetGraphicHome(0);")]
    [InlineData("lcd.Initialize(); lcd.Controller.SetGraphicHome(Meter.Layout.GraphicHome + 30);")]
    [InlineData("chip.BeginAutoWrite(); chip.AutoWrite(1); chip.ReadStatus(); dual.SetBit(0); chip.EndAuto(); chip.SetBit(0);")]
    [InlineData("chip.BeginAutoWrite(); chip.Reset(); chip.SetBit(0);")]
    [InlineData("chip.BeginAutoWrite(); Helper(); chip.SetBit(0);")]
    [InlineData("chip.BeginAutoWrite(); Array.ForEach([chip], each => each.EndAuto()); chip.SetBit(0);")]
    [InlineData("chip.BeginAutoWrite(); Action later = () => chip.SetBit(0); chip.EndAuto();")]
    [InlineData("chip.BeginAutoWrite(); while (n-- > 0) { if (n < 3) chip.SetBit(0); else chip.EndAuto(); }")]
    [InlineData("unknown.BeginAutoWrite(); unknown = chip; unknown.SetBit(0);")]
    [InlineData("if (n > 0) { chip.BeginAutoWrite(); } if (n <= 0) { chip.SetBit(0); }")]
    [InlineData("switch (n) { case 1: chip.SetTextHome(0); break; case 2: chip.SetGraphicHome(0); break; }")]
    [InlineData("switch (n) { case 1: chip.BeginAutoWrite(); break; case 2: chip.SetBit(0); break; }")]
    [InlineData("if (n > 0) chip.SetTextHome(0); else chip.SetGraphicHome(0);")]
    [InlineData("again: chip.SetGraphicHome(0x1800); chip.SetGraphicHome(0); if (n-- > 0) goto again;")]
    public async Task What_is_right_or_uncertain_is_not_flagged(string code) =>
        Assert.Empty(await (await InMethod(code).CompilesAsync()).AnalyzeAsync());

    [Theory]
    [InlineData("chip.SetTextHome(); chip.SetGraphicHome(0, 1); chip.SetMode(); chip.SetOffsetRegister(Missing);")]
    [InlineData("T6963C a = b, b = a; a.SetTextHome(0); LcdPanel p = p with { }; new T6963C(bus, p).SetTextHome(0);")]
    [InlineData("new T6963C(bus).SetTextHome(0); new T6963C(bus, new LcdPanel(0) { Vram = }).SetTextHome(0); chip.BeginAutoWrite(); chip.")]
    [InlineData("new T6963C(bus, new LcdPanel(240, 128) { CellWidth = 0 }).SetTextHome(0);")]
    public async Task Half_typed_calls_are_left_to_the_compiler(string code) => Assert.Empty(await InMethod(code).AnalyzeAsync());

    [Fact]
    public async Task A_display_knows_its_own_controller() =>
        await Consumer.Of("[Lcd(240, 64)] partial class Meter { void Scroll() => Controller.SetTextHome(«0x2000»); }")
            .ExpectAsync("LCD402");

    [Fact]
    public async Task Top_level_statements_are_checked() =>
        await Consumer.Of("var chip = new T6963C(null, new(240, 64));\nchip.SetTextHome(0);\nchip.SetGraphicHome(«0»);")
            .ExpectAsync("LCD402");

    private static Consumer InMethod(string code) => Consumer.Of($$"""
        [Lcd(240, 128), TextArea(0), GraphicArea(0x0200)]
        partial class Meter;

        class Bench
        {
            void Helper() { }

            void Run(LcdBus bus, Meter lcd, T6963C unknown, int n)
            {
                var panel = new LcdPanel(240, 128);
                var chip = new T6963C(bus, panel);
                T6963C dual = new(panel: new LcdPanel(160, 128) { Scan = LcdScan.Dual }, bus: bus);
                {{code}}
            }
        }
        """);

    private static async Task ExpectOneAsync(string id, string code, string message)
    {
        Diagnostic diagnostic = Assert.Single(await (await InMethod(code).CompilesAsync()).ExpectAsync(id));

        Assert.Contains(message, Consumer.Message(diagnostic), StringComparison.Ordinal);
    }
}
