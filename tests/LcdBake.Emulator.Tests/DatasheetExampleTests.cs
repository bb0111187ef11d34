namespace LcdBake.Emulator.Tests;

/// <summary>The worked examples of the vendors' datasheets and notes. Where one is wrong, the test says how.</summary>
public class DatasheetExampleTests
{
    private static readonly byte[] Diagonal = [0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01];

    [Fact]
    public void Hitachi_two_bytes_of_FF_at_the_graphic_home_draw_a_line_of_16_dots()
    {
        Rig rig = Rig.Cleared(new LcdPanel(240, 128)).Map(0x0000, 0x0200, 30).Raw("D00 D02 C24 DFF CC0 DFF CC0");
        rig.AssertShows((x, y) => x < 16 && y == 0);
        Assert.Empty(rig.Violations);
    }

    [Theory]
    [InlineData(6, 40)]
    [InlineData(8, 30)]
    public void Hitachi_and_Wintek_a_row_of_240_dots_is_40_or_30_bytes(int cell, int bytes)
    {
        Rig rig = Rig.Cleared(new LcdPanel(240, 64) { CellWidth = cell }).Map(0, Rig.GraphicHome, bytes);
        rig.Lcd.WriteBlock(Rig.GraphicHome, [.. Enumerable.Repeat((byte)0xFF, bytes)]);
        rig.AssertShows((_, y) => y == 0);
    }

    // The note gives the area commands one operand. They take two.
    [Fact]
    public void Hitachi_a_lone_column_count_is_a_missing_operand() =>
        Assert.Equal([LcdFindingKind.MissingOperands], new Rig(new LcdPanel(240, 128)).Raw("D1E C41").Violations);

    [Fact]
    public void Hitachi_moving_the_text_home_scrolls_and_a_code_is_ASCII_less_0x20()
    {
        var rig = Rig.Cleared(new LcdPanel(16, 16));
        rig.Lcd.WriteBlock(0, [.. "ABCDf~".Select(letter => (byte)(letter - 0x20))]);
        rig.Lcd.SetTextHome(2);
        Assert.Equal("CD\nf~\n", rig.Glass.CaptureText());
    }

    [Theory]
    [InlineData(0x00, 0x0000)]
    [InlineData(0x01, 0x0800)]
    [InlineData(0x02, 0x1000)]
    [InlineData(0x1C, 0xE000)]
    [InlineData(0x1D, 0xE800)]
    [InlineData(0x1E, 0xF000)]
    [InlineData(0x1F, 0xF800)]
    public void Hitachi_and_Palm_the_offset_register_selects_a_block_with_code_0x80_in_its_middle(int offset, int block)
    {
        Rig rig = Rig.Cleared(new LcdPanel(24, 8) { Vram = 65536 }).Map(0x4000, 0x5000, 3);
        rig.Lcd.SetOffsetRegister(offset);
        Array.ForEach([block, block + 0x400, block + 0x7F8], address => rig.Lcd.WriteBlock(address, Diagonal));
        rig.Lcd.WriteBlock(0x4000, [0x00, 0x80, 0xFF]);
        rig.AssertShows((x, y) => x >= 8 && x % 8 == y);
        rig.Lcd.SetMode(LayerMerge.Or, externalCharacters: true);
        rig.AssertShows((x, y) => x % 8 == y);
        Assert.Empty(rig.Violations);
    }

    // The note says that the glyph is copied into the text area, and puts it where its own 8 KB modules have no RAM.
    [Fact]
    public void Hitachi_the_euro_sign_at_E400_is_looked_up_while_scanning_and_in_8_KB_lands_in_the_graphics()
    {
        byte[] euro = [0x07, 0x08, 0x1E, 0x08, 0x1E, 0x08, 0x07, 0x00];
        Rig Load(int vram)
        {
            Rig rig = Rig.Cleared(new LcdPanel(240, 128) { Vram = vram }).Map(0x0000, 0x0200, 30).Raw("D1C D00 C22 D00 D00 C24 D80 CC0");
            rig.Lcd.WriteBlock(0xE400, euro);
            Assert.Equal(euro, rig.Cell(0, 0));
            return rig;
        }

        Assert.Empty(Load(65536).Violations);
        Rig small = Load(8192);
        Assert.Equal(euro[0], small.Glass.Peek(0x0400));
        Assert.Equal([LcdFindingKind.OutsideRam, LcdFindingKind.AreasOverlap], small.Violations.Distinct().Order());
    }

    [Fact]
    public void Palm_a_T_at_1400_shows_for_code_0x80_with_offset_2()
    {
        Rig rig = Rig.Cleared(new LcdPanel(8, 8)).Raw("D02 D00 C22 D00 D00 C24 D80 CC0");
        rig.Lcd.WriteBlock(0x1400, [0x00, 0x1F, 0x04, 0x04, 0x04, 0x04, 0x04, 0x00]);
        rig.AssertShows("""
            ........
            ...#####
            .....#..
            .....#..
            .....#..
            .....#..
            .....#..
            ........
            """);
    }

    [Fact]
    public void Palm_codes_from_ROM_and_RAM_mix_in_one_row()
    {
        Rig rig = Rig.Cleared(new LcdPanel(48, 8)).Raw("D02 D00 C22");
        byte[] mirrored = [.. Enumerable.Reverse(Diagonal)];
        rig.Lcd.WriteBlock(0x1418, Diagonal);
        rig.Lcd.WriteBlock(0x1430, mirrored);
        rig.Lcd.WriteBlock(0, [0x21, 0x22, 0x83, 0x24, 0x25, 0x86]);
        Assert.Equal("AB\uFFFDDE\uFFFD\n", rig.Glass.CaptureText());
        Assert.Equal([Diagonal, mirrored], [rig.Cell(2, 0), rig.Cell(5, 0)]);
    }

    [Theory]
    [InlineData(32, new[] { 0x1F, 0x3F, 0x5F, 0x7F })]
    [InlineData(20, new[] { 0x13, 0x27, 0x3B, 0x4F })]
    public void Palm_the_text_rows_end_at_the_addresses_of_its_tables(int columns, int[] rowEnds)
    {
        var rig = Rig.Cleared(new LcdPanel(columns * 8, 32) { HardwareColumns = 32 });
        Array.ForEach(rowEnds, address => rig.Lcd.WriteBlock(address, [0x21]));
        Assert.Equal(string.Concat(Enumerable.Repeat("A\n".PadLeft(columns + 1), 4)), rig.Glass.CaptureText());
    }

    // The 20-column table goes wrong in its last five rows; these are the right addresses. Its rows run on to the 32 strapped columns.
    [Theory]
    [InlineData(32, 0x0000, 0x001F, 0)]
    [InlineData(32, 0x01E0, 0x01FF, 15)]
    [InlineData(20, 0x0014, 0x0033, 1)]
    [InlineData(20, 0x00DC, 0x00FB, 11)]
    [InlineData(20, 0x00F0, 0x010F, 12)]
    [InlineData(20, 0x0104, 0x0123, 13)]
    [InlineData(20, 0x0118, 0x0137, 14)]
    [InlineData(20, 0x012C, 0x014B, 15)]
    public void Palm_the_graphic_rows_span_the_addresses_of_its_tables(int area, int first, int last, int y)
    {
        Rig rig = Rig.Cleared(new LcdPanel(256, 16)).Map(0x1000, 0x0000, area);
        rig.Lcd.WriteBlock(first, [0x80]);
        rig.Lcd.WriteBlock(last, [0x01]);
        Assert.Equal("#" + new string('.', 254) + "#", rig.Glass.Capture().ToString().Split('\n')[y]);
    }

    // The study says that the pointer 0x1C78 writes at 0x1C00. It writes at 0x1C78, which is code 0x8F with offset 3.
    [Fact]
    public void Wintek_a_hash_sign_written_at_1C78_is_code_0x8F()
    {
        byte[] hash = [0x06, 0x06, 0x1F, 0x06, 0x06, 0x1F, 0x06, 0x00];
        Rig rig = Rig.Cleared(new LcdPanel(240, 128)).Raw("D03 D00 C22 D78 D1C C24");
        Array.ForEach(hash, row => rig.Lcd.WriteData(row));
        rig.Lcd.WriteBlock(0, [0x80, 0x8F]);
        Assert.Equal([new byte[8], hash], [rig.Cell(0, 0), rig.Cell(1, 0)]);
    }

    // The listing never leaves auto mode, and stops at the first 0xA1 of its picture.
    [Fact]
    public void The_8051_listing_fills_a_240x64_panel_while_polling_for_0x0B_throughout()
    {
        byte[] picture = new byte[1920];
        new Random(1).NextBytes(picture);
        var rig = new Rig(new LcdPanel(240, 64));
        rig.Glass.Reset();
        string listing = "D80 D07 C40 D1E D00 C41 D00 D00 C42 D1E D00 C43 D00 D00 C81 D00 D00 C24 D00 D00 C98 D00 D00 CB0";
        foreach (string cycle in listing.Split(' ').Concat(picture.Select(value => $"D{value:X2}")).Append("CB2"))
        {
            Assert.Equal(0x0B, rig.Glass.ReadStatus() & 0x0B);
            rig.Raw(cycle);
        }

        rig.AssertShows((x, y) => (picture[(y * 30) + (x / 8)] & (0x80 >> (x % 8))) != 0);
        Assert.Equal((0x0780, LayerMerge.Xor), (rig.Glass.Registers.TextHome, rig.Glass.Registers.Merge));
        Assert.Empty(rig.Violations);
        Assert.Equal([LcdFindingKind.SurplusOperands], rig.Notes);
    }

    // The note rounds its 6-dot areas down, to 0x1A and 0x15.
    [Theory]
    [InlineData(240, 8, 0x1E)]
    [InlineData(240, 6, 0x28)]
    [InlineData(160, 8, 0x14)]
    [InlineData(160, 6, 0x1B)]
    [InlineData(128, 8, 0x10)]
    [InlineData(128, 6, 0x16)]
    public void The_8051_notes_areas_are_just_wide_enough_once_rounded_up(int width, int cell, int area)
    {
        var rig = Rig.Cleared(new LcdPanel(width, 128) { CellWidth = cell });
        rig.Lcd.SetTextArea(area);
        Assert.Empty(rig.Violations);
        rig.Lcd.SetTextArea(area - 1);
        Assert.Equal([LcdFindingKind.AreaTooNarrow], rig.Violations);
    }
}
