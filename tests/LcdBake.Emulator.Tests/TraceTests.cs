using System.Text;
using LcdBake.Emulator.Traces;

namespace LcdBake.Emulator.Tests;

public class TraceTests
{
    private const string Clean = "# panel 128x64 cell=6 vram=4096 scan=dual\nRESET\nS\nD 0A\nC C0\nR\nR 5A\n";

    [Fact]
    public void A_recording_has_a_line_for_each_cycle_and_reads_back_with_its_panel()
    {
        var panel = new LcdPanel(128, 64) { Rom = CharacterRom.Katakana, Controller = LcdController.RA6963, HardwareColumns = 40 };
        var trace = new StringWriter();
        var lcd = new T6963C(new TraceRecorder(new LcdEmulator(panel), panel, trace), panel);
        lcd.Reset();
        lcd.SetAddressPointer(0x1F);
        lcd.WriteData(0xA5, PointerStep.None);
        Assert.Equal(0xA5, lcd.ReadData());
        Assert.Equal(
            "# panel 128x64 cell=8 vram=8192 scan=single rom=katakana controller=ra6963 columns=40\n"
                + "RESET\nS\nC B2\nS\nD 1F\nS\nD 00\nS\nC 24\nS\nD A5\nS\nC C4\nS\nC C1\nS\nR A5\n",
            trace.ToString());
        Assert.Equal(panel, Read(Encoding.UTF8.GetBytes(trace.ToString())).Panel);
    }

    [Fact]
    public void A_recording_of_a_write_only_bus_has_its_runs_and_no_reads()
    {
        var panel = new LcdPanel(8, 8);
        var trace = new StringWriter();
        var glass = new LcdEmulator(panel, new LcdEmulatorOptions { WriteOnly = true });
        new T6963C(new TraceRecorder(glass, panel, trace), panel).WriteBlock([1, 2]);
        Assert.Equal(("# panel 8x8 cell=8 vram=8192 scan=single\nC B0\nD 01\nD 02\nC B2\n", 4), (trace.ToString(), glass.Writes));
    }

    [Theory]
    [InlineData("# PANEL 128X64 CELL=6 VRAM=4096 SCAN=DUAL\r\nreset\r\ns\r\nd 0a\r\nc c0\r\nr\r\nr 5a")]
    [InlineData("# panel 128x64 cell=6 vram=4096 scan=dual\rRESET\rS\rD A\rC 0xC0\rR\rR 0X5a\r\u001A")]
    [InlineData("\n# panel bought in 1998\n#panel\t128 x 64, scan = dual, cell=6, vram=0x1000 # é\n\n"
        + " RESET \nS#\n\tD\t0A # x\nC  C0\nR\nR\u00A05A\n\n")]
    public void A_trace_reads_the_same_however_it_is_written_and_saved(string text)
    {
        (LcdPanel? panel, List<BusCycle> cycles) = Read(Encoding.UTF8.GetBytes(Clean));
        Assert.Equal(new LcdPanel(128, 64) { CellWidth = 6, Vram = 4096, Scan = LcdScan.Dual }, panel);
        Assert.Equal(
            [
                new(CycleKind.Reset), new(CycleKind.Status), new(CycleKind.Data, 10), new(CycleKind.Command, 0xC0),
                new(CycleKind.Read), new(CycleKind.Read, 0x5A),
            ],
            cycles);
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Latin1, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32 })
        {
            foreach (byte[] mark in new[] { [], encoding.GetPreamble() })
            {
                // Latin-1 is read as UTF-8, so a no-break space is lost there.
                byte[] file = [.. mark, .. encoding.GetBytes(encoding == Encoding.Latin1 ? text.Replace('\u00A0', ' ') : text)];
                Assert.Equal(panel, Read(file).Panel);
                Assert.Equal(cycles, Read(file).Cycles);
            }
        }
    }

    [Theory]
    [InlineData("X 00", "not 'X'")]
    [InlineData("C", "needs a byte")]
    [InlineData("D 100", "not '100'")]
    [InlineData("D 0x", "not '0x'")]
    [InlineData("D -1", "not '-1'")]
    [InlineData("D 1\0", "not '1?'")]
    [InlineData("D 01 02", "not '01 02'")]
    [InlineData("S 03", "takes no value")]
    [InlineData("# panel 240", "looks like 240x128")]
    [InlineData("# panel 240x128 cell", "looks like cell=6")]
    [InlineData("# panel 240x128 cel=6", "not 'cel'")]
    [InlineData("# panel 240x128 vram=8K", "whole number")]
    [InlineData("# panel 240x128 scan=1", "single or dual")]
    public void A_bad_line_is_named_with_its_cause(string line, string cause)
    {
        var reader = new TraceReader(new MemoryStream(Encoding.UTF8.GetBytes($"\r\n# note\r\n{line}\r\nS\r\n")));
        Assert.Contains(cause, Assert.Throws<FormatException>(() => reader.Read()).Message, StringComparison.Ordinal);
        Assert.Equal(3, reader.Line);
    }

    [Fact]
    public void Very_long_comments_and_gaps_are_fine_and_hide_nothing()
    {
        string gap = new(' ', 100_000);
        Assert.Equal([new(CycleKind.Data, 1)], Read(Encoding.UTF8.GetBytes($"D{gap}01 #{new string('x', 100_000)}")).Cycles);
        Assert.Throws<FormatException>(() => Read(Encoding.UTF8.GetBytes($"D 01{gap}02")));
    }

    private static (LcdPanel? Panel, List<BusCycle> Cycles) Read(byte[] file)
    {
        var reader = new TraceReader(new MemoryStream(file));
        List<BusCycle> cycles = [];
        while (reader.Read() is { } cycle)
        {
            cycles.Add(cycle);
        }

        return (reader.Header?.Settings.ToPanel(), cycles);
    }
}
