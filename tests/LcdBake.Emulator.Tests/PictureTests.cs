namespace LcdBake.Emulator.Tests;

public class PictureTests
{
    private static readonly byte[] Wedge = [0x01, 0x03, 0x07, 0x0F, 0x00, 0x00, 0x00, 0x00];
    private static readonly byte[] Blank = new byte[8];
    private static readonly TimeSpan BlinkPhase = TimeSpan.FromMilliseconds(500);

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 48)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_geometry_and_merge_shows_what_the_datasheets_formulas_say(int seed)
    {
        var random = new Random(seed);
        int cell = 5 + (seed % 4);
        LayerMerge merge = (seed / 4 % 3) switch { 0 => LayerMerge.Or, 1 => LayerMerge.Xor, _ => LayerMerge.And };
        bool dual = seed / 12 % 2 == 1;
        var panel = new LcdPanel(random.Next(1, 200), dual ? 16 * random.Next(1, 5) : random.Next(1, 65))
        {
            CellWidth = cell,
            Scan = dual ? LcdScan.Dual : LcdScan.Single,
        };
        var rig = new Rig(panel, new LcdEmulatorOptions { Seed = seed });
        (int textHome, int graphicHome, int offset) = (random.Next(0x8000), random.Next(0x8000), random.Next(16));
        (int textArea, int graphicArea) = (random.Next(256), random.Next(256));
        rig.Map(textHome, graphicHome, textArea).Lcd.SetGraphicArea(graphicArea);
        rig.Lcd.SetOffsetRegister(offset);
        rig.Lcd.SetMode(merge, externalCharacters: true);
        rig.Lcd.SetDisplayMode(Rig.Both);

        rig.AssertShows((x, y) =>
        {
            (int half, int line) = Math.DivRem(y, dual ? panel.Height / 2 : panel.Height);
            int At(int address) => rig.Glass.Peek((address & 0x7FFF) | (half << 15));
            bool Dot(int address) => ((At(address) >> (cell - 1 - (x % cell))) & 1) == 1;
            bool text = Dot((offset << 11) | (At(textHome + (line / 8 * textArea) + (x / cell)) << 3) | (line % 8));
            bool graphic = Dot(graphicHome + (line * graphicArea) + (x / cell));
            return merge switch { LayerMerge.Or => text | graphic, LayerMerge.Xor => text ^ graphic, _ => text & graphic };
        });
    }

    [Theory]
    [InlineData(0x00, "0103070F00000000", "0103070F00000000")]
    [InlineData(0x05, "3E3C38303F3F3F3F", "3E3C38303F3F3F3F")]
    [InlineData(0x03, "0000000000000000", "0000000000000000")]
    [InlineData(0x08, "0103070F00000000", "0000000000000000")]
    [InlineData(0xFD, "3E3C38303F3F3F3F", "0000000000000000")]
    [InlineData(0x0B, "0000000000000000", "0000000000000000")]
    public void An_attribute_decides_a_cells_look_in_each_blink_phase(byte attribute, string shown, string hidden)
    {
        Rig rig = WithWedge(new LcdPanel(24, 16) { CellWidth = 6 }, address: 5);
        rig.Lcd.WriteBlock(Rig.GraphicHome + 5, [attribute]);
        rig.Lcd.SetMode(LayerMerge.Attribute);
        foreach (string expected in new[] { shown, hidden, shown })
        {
            Assert.Equal(expected, Convert.ToHexString(rig.Cell(1, 1)));
            rig.Glass.Advance(BlinkPhase);
        }

        rig.Lcd.SetDisplayMode(DisplayMode.Text);
        Assert.Equal(Wedge, rig.Cell(1, 1));
        rig.Lcd.SetDisplayMode(DisplayMode.Graphic);
        rig.AssertShows((_, _) => false);
        Assert.Empty(rig.Violations);
    }

    [Fact]
    public void The_cursor_fills_its_cell_from_the_bottom_and_blinks_only_when_told_to()
    {
        Rig rig = WithWedge(new LcdPanel(24, 16) { CellWidth = 6 }, address: 6);
        rig.Lcd.SetCursorPointer(2, 1);
        rig.Lcd.SetCursorHeight(5);
        rig.Lcd.SetDisplayMode(DisplayMode.Text | DisplayMode.Cursor | DisplayMode.CursorBlink);
        byte[] withCursor = [0x01, 0x03, 0x07, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F];
        rig.Glass.Advance(BlinkPhase - TimeSpan.FromTicks(1));
        Assert.Equal(withCursor, rig.Cell(2, 1));
        Assert.True(rig.Lcd.ReadStatus().HasFlag(LcdStatus.BlinkShown));

        rig.Glass.Advance(TimeSpan.FromTicks(1));
        Assert.Equal(Wedge, rig.Cell(2, 1));
        Assert.False(rig.Lcd.ReadStatus().HasFlag(LcdStatus.BlinkShown));

        rig.Lcd.SetDisplayMode(DisplayMode.Text | DisplayMode.Cursor);
        Assert.Equal(withCursor, rig.Cell(2, 1));
    }

    [Fact]
    public void In_dual_scan_the_lower_half_has_its_own_glyphs_and_its_cursor_rows_start_at_16()
    {
        Rig rig = WithWedge(new LcdPanel(16, 32) { Scan = LcdScan.Dual }, address: 0);
        rig.Lcd.WriteBlock(0x8000, [0x80]);
        Assert.Equal([Wedge, Blank], [rig.Cell(0, 0), rig.Cell(0, 2)]);
        rig.Lcd.WriteBlock(0x8C00, Wedge);
        Assert.Equal(Wedge, rig.Cell(0, 2));

        rig.Lcd.SetCursorHeight(1);
        rig.Lcd.SetCursorPointer(1, 17);
        rig.Lcd.SetDisplayMode(DisplayMode.Cursor);
        rig.AssertShows((x, y) => x >= 8 && y == 31);
        rig.Lcd.SetCursorPointer(1, 3);
        rig.AssertShows((_, _) => false);
    }

    [Fact]
    public void With_one_layer_on_AND_shows_that_layer()
    {
        Rig rig = WithWedge(new LcdPanel(8, 8), address: 0);
        rig.Lcd.WriteBlock(Rig.GraphicHome, [0xF0]);
        rig.Lcd.SetMode(LayerMerge.And);
        rig.Lcd.SetDisplayMode(DisplayMode.Text);
        Assert.Equal(Wedge, rig.Cell(0, 0));
        rig.Lcd.SetDisplayMode(DisplayMode.Graphic);
        rig.AssertShows((x, y) => x < 4 && y == 0);
    }

    [Fact]
    public void Dots_past_the_strapped_columns_stay_blank()
    {
        var rig = Rig.Cleared(new LcdPanel(240, 8) { CellWidth = 6, HardwareColumns = 32 });
        rig.Lcd.WriteBlock(Rig.GraphicHome, [.. Enumerable.Repeat((byte)0xFF, 40)]);
        rig.AssertShows((x, y) => x < 192 && y == 0);
        Assert.Contains("only 192 of its 240", Assert.Single(rig.Glass.Violations).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(CharacterRom.Latin, "A\\a Çƒ\uFFFD \n")]
    [InlineData(CharacterRom.Katakana, "A¥万ｿﾀﾟ\uFFFD \n")]
    public void The_text_grid_follows_the_ROM(CharacterRom rom, string expected)
    {
        var rig = Rig.Cleared(new LcdPanel(64, 8) { Rom = rom });
        rig.Lcd.WriteBlock(0, [0x21, 0x3C, 0x41, 0x5F, 0x60, 0x7F, 0x80]);
        Assert.Equal(expected, rig.Glass.CaptureText());
        rig.Lcd.SetDisplayMode(DisplayMode.Graphic);
        Assert.Equal("        \n", rig.Glass.CaptureText());
    }

    [Fact]
    public void A_ROM_dump_replaces_the_built_in_font_for_its_own_emulator()
    {
        byte[] dump = [.. new byte[1016], .. Wedge];
        Rig[] rigs = [Rig.Cleared(new LcdPanel(8, 8), new LcdEmulatorOptions { RomDump = dump }), Rig.Cleared(new LcdPanel(8, 8))];
        Array.ForEach(rigs, rig => rig.Lcd.WriteBlock(0, [0x7F]));
        Assert.Equal(Wedge, rigs[0].Cell(0, 0));
        Assert.NotEqual(Wedge, rigs[1].Cell(0, 0));
        Assert.Throws<ArgumentException>(() => new LcdEmulator(new LcdPanel(8, 8), new LcdEmulatorOptions { RomDump = Wedge }));
    }

    [Fact]
    public void The_RA6963_has_bold_reverse_a_blink_time_a_second_ROM_and_a_moving_cursor()
    {
        Rig rig = WithWedge(new LcdPanel(16, 8) { Controller = LcdController.RA6963 }, address: 0);
        rig.Lcd.WriteBlock(Rig.GraphicHome, [0x0F]);
        rig.Lcd.SetMode(LayerMerge.Attribute);
        rig.Lcd.SetBlinkTime(4);
        rig.Glass.Advance(BlinkPhase);
        Assert.Equal([0x03, 0x07, 0x0F, 0x1F, 0, 0, 0, 0], rig.Cell(0, 0));
        rig.Glass.Advance(BlinkPhase);
        rig.Lcd.SetScreenReverse(true);
        rig.AssertShows((_, _) => true);

        rig.Lcd.SelectRom(CharacterRom.Katakana);
        rig.Lcd.SetCursorPointer(0, 0);
        rig.Lcd.SetCursorAutoMove(true);
        rig.Lcd.WriteBlock(0, [0x42, 0x51]);
        Assert.Equal(("円ｱ\n", 2), (rig.Glass.CaptureText(), rig.Glass.Registers.CursorColumn));
        Assert.Empty(rig.Violations.Concat(rig.Notes));
    }

    [Fact]
    public void Peek_reads_the_combined_byte_and_copy_stores_the_combined_row()
    {
        Rig rig = WithWedge(new LcdPanel(256, 16), address: 31);
        const int RowThree = Rig.GraphicHome + (3 * 32);
        rig.Lcd.WriteBlock(RowThree + 31, [0x3C]);
        rig.Lcd.SetMode(LayerMerge.Xor);
        rig.Lcd.SetAddressPointer(RowThree + 31);
        Assert.Equal((true, (byte)0x33), (rig.Lcd.TryScreenPeek(out byte dots), dots));

        rig.Lcd.SetAddressPointer(RowThree);
        Assert.True(rig.Lcd.TryScreenCopy());
        rig.Lcd.SetDisplayMode(DisplayMode.Graphic);
        Assert.Equal([0, 0, 0, 0x33, 0, 0, 0, 0], rig.Cell(31, 0));
        Assert.Empty(rig.Violations.Concat(rig.Notes));
    }

    [Theory]
    [InlineData(Rig.GraphicHome - 1, false)]
    [InlineData(Rig.GraphicHome, true)]
    [InlineData(Rig.GraphicHome + 511, true)]
    [InlineData(Rig.GraphicHome + 512, false)]
    public void Peek_and_copy_work_only_inside_the_graphic_area(int address, bool inside)
    {
        var rig = Rig.Cleared(new LcdPanel(256, 16));
        rig.Lcd.SetAddressPointer(address);
        Assert.Equal((inside, inside), (rig.Lcd.TryScreenPeek(out _), rig.Lcd.TryScreenCopy()));
    }

    /// <summary>Shows a wedge from character RAM in the cell at a text address.</summary>
    private static Rig WithWedge(LcdPanel panel, int address)
    {
        var rig = Rig.Cleared(panel);
        rig.Lcd.WriteBlock(0x0C00, Wedge);
        rig.Lcd.WriteBlock(address, [0x80]);
        return rig;
    }
}
