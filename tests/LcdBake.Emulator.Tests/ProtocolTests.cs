namespace LcdBake.Emulator.Tests;

public class ProtocolTests
{
    private static readonly LcdPanel Panel = new(240, 128);
    private static readonly LcdEmulatorOptions Busy = new() { Busy = true };

    [Theory]
    [InlineData("D5A CC0", 0x5A, 0x101)]
    [InlineData("D5A CC2", 0x5A, 0x0FF)]
    [InlineData("D5A CC4", 0x5A, 0x100)]
    [InlineData("D5A CC6", 0x5A, 0x100)]
    [InlineData("CC1 R", 0x00, 0x101)]
    [InlineData("CC3 R", 0x00, 0x0FF)]
    [InlineData("CC5 R CC7 R", 0x00, 0x100)]
    [InlineData("CFF CF8 CF9 CF0", 0x82, 0x100)]
    [InlineData("CB0 D01 D02 CB3 CF8", 0x01, 0x102)]
    [InlineData("CB1 R R R CB2 CB2", 0x00, 0x103)]
    public void Data_commands_change_RAM_and_move_the_pointer(string cycles, byte value, int next)
    {
        Rig rig = Rig.Cleared(Panel).Raw("D03 D00 C22 D00 D01 C24").Raw(cycles);
        Assert.Equal((value, next), (rig.Glass.Peek(0x100), rig.Glass.Registers.AddressPointer));
        Assert.Empty(rig.Violations);
    }

    [Fact]
    public void Reads_give_the_addressed_bytes_with_no_dummy_read()
    {
        var rig = new Rig(Panel);
        rig.Lcd.WriteBlock(0x10, [1, 2, 3]);
        byte[] read = new byte[3];
        rig.Lcd.ReadBlock(0x10, read);
        rig.Lcd.SetAddressPointer(0x12);
        Assert.Equal([1, 2, 3, 3, 2], [.. read, rig.Lcd.ReadData(PointerStep.Decrement), rig.Lcd.ReadData()]);
    }

    [Theory]
    [InlineData("CB2", 0xAB)]
    [InlineData("CB0", 0xAB)]
    [InlineData("CB1", 0xAF)]
    [InlineData("D00 D00 C24 CE0", 0xEB)]
    public void An_idle_chip_shows_every_bit_that_known_drivers_wait_for(string cycles, byte status) =>
        Assert.Equal(status, Rig.Cleared(Panel).Raw(cycles).Glass.ReadStatus());

    [Theory]
    [InlineData(8192, LcdScan.Single, null, 0x2005, 0x0005)]
    [InlineData(32768, LcdScan.Single, null, 0x8005, 0x0005)]
    [InlineData(16384, LcdScan.Dual, null, 0xA005, 0x8005)]
    [InlineData(8192, LcdScan.Dual, null, 0x1005, 0x0005)]
    [InlineData(4096, LcdScan.Single, true, 0x1005, 0x0005)]
    [InlineData(4096, LcdScan.Single, null, 0x1005, null)]
    [InlineData(8192, LcdScan.Single, false, 0x2005, null)]
    [InlineData(6144, LcdScan.Single, null, 0x1805, null)]
    public void An_address_past_the_RAM_reaches_its_mirror_or_nothing(int vram, LcdScan scan, bool? mirror, int address, int? reaches)
    {
        var rig = Rig.Cleared(new LcdPanel(64, 16) { Vram = vram, Scan = scan }, new LcdEmulatorOptions { MirrorRam = mirror });
        rig.Lcd.WriteBlock(address, [0x21, 0x22]);
        Assert.Equal(reaches is null ? 0xFF : 0x21, rig.Glass.Peek(address));
        Assert.Equal(reaches, Enumerable.Range(0, 0x10000).Select(at => (int?)at).FirstOrDefault(at => rig.Glass.Peek(at!.Value) == 0x21));
        Assert.Equal([LcdFindingKind.OutsideRam], rig.Violations);
    }

    [Fact]
    public void A_reset_turns_the_display_off_and_keeps_the_rest()
    {
        Rig rig = Rig.Cleared(Panel).Raw("D00 D04 C24 CB0 DFF");
        LcdRegisters before = rig.Glass.Registers with { };
        rig.Glass.Reset();
        Assert.Equal(before with { DisplayMode = DisplayMode.Off, AutoMode = LcdAutoMode.Off }, rig.Glass.Registers);
        rig.AssertShows((_, _) => false);
        rig.Raw("C98").AssertShows((x, y) => x < 8 && y == 0);
    }

    [Fact]
    public void The_seed_decides_the_power_on_state_and_a_power_cycle_changes_it()
    {
        static (string, LcdRegisters) State(LcdEmulator glass) =>
            (Convert.ToHexString([.. Enumerable.Range(0x1FF0, 16).Select(glass.Peek)]), glass.Registers with { });

        var glass = new LcdEmulator(Panel);
        (string Ram, LcdRegisters Registers) first = State(glass);
        Assert.Equal(first, State(new LcdEmulator(Panel)));
        glass.PowerCycle();
        foreach ((string ram, LcdRegisters registers) in new[] { State(glass), State(new(Panel, new LcdEmulatorOptions { Seed = 1 })) })
        {
            Assert.NotEqual(first.Ram, ram);
            Assert.NotEqual(first.Registers, registers);
        }

        Assert.Empty(glass.Violations.Concat(glass.Notes));
    }

    [Fact]
    public void Cycles_and_writes_are_counted_exactly()
    {
        var rig = new Rig(Panel);
        rig.Glass.Reset();
        rig.Raw("S D00 D00 C24 CC1 R");
        rig.Glass.Poke(0, rig.Glass.Peek(1));
        Assert.Equal((7, 4), (rig.Glass.Cycles, rig.Glass.Writes));
    }

    [Fact]
    public void The_driver_gets_the_same_picture_from_a_busy_chip_by_polling_alone()
    {
        Rig[] rigs = [Rig.Cleared(Panel), Rig.Cleared(Panel, Busy)];
        Array.ForEach(rigs, rig => rig.Lcd.WriteBlock(Rig.GraphicHome, [1, 2, 3]));
        Assert.Equal(rigs[0].Glass.Capture(), rigs[1].Glass.Capture());
        Assert.True(rigs[1].Glass.Cycles > 2 * rigs[0].Glass.Cycles);
        Assert.Empty(rigs[1].Violations.Concat(rigs[1].Notes));
    }

    // 32 clocks at the 60 Hz oscillator frequencies that Toshiba lists, in tenths of a microsecond.
    [Theory]
    [InlineData(320, 128, LcdScan.Single, 65)]
    [InlineData(320, 64, LcdScan.Single, 130)]
    [InlineData(256, 128, LcdScan.Dual, 81)]
    [InlineData(256, 64, LcdScan.Single, 162)]
    public void A_command_takes_32_clocks_and_a_byte_that_comes_sooner_is_lost(int width, int height, LcdScan scan, long ticks)
    {
        Rig rig = new Rig(new LcdPanel(width, height) { Scan = scan }, Busy with { CycleTime = TimeSpan.Zero }).Raw("CA1");
        rig.Glass.Advance(TimeSpan.FromTicks(ticks - 1));
        Assert.Equal(0, rig.Glass.ReadStatus() & 0x0F);
        Assert.Equal(2, rig.Raw("CA5").Glass.Registers.CursorHeight);
        rig.Glass.Advance(TimeSpan.FromTicks(1));
        Assert.Equal(8, rig.Raw("CA7").Glass.Registers.CursorHeight);
        Assert.Equal([LcdFindingKind.Busy], rig.Violations);
    }

    [Fact]
    public void A_driver_that_waits_for_STA0_and_STA1_in_auto_mode_works_and_gets_a_note()
    {
        var rig = Rig.Cleared(Panel, Busy);
        rig.Lcd.SetAddressPointer(0);
        rig.Lcd.BeginAutoWrite();
        Assert.Contains(0x03, Enumerable.Range(0, 100).Select(_ => rig.Glass.ReadStatus() & 0x03));
        Assert.Equal(0x21, rig.Raw("D21").Glass.Peek(0));
        Assert.Empty(rig.Violations);
        Assert.Equal([LcdFindingKind.WrongStatusBits], rig.Notes);
    }

    [Fact]
    public void A_write_only_emulator_refuses_reads()
    {
        var rig = Rig.Cleared(Panel, new LcdEmulatorOptions { WriteOnly = true });
        Assert.Equal(rig.Glass.Writes, rig.Glass.Cycles);
        Assert.Throws<NotSupportedException>(() => rig.Glass.ReadStatus());
    }

    [Fact]
    public void Random_cycles_on_odd_panels_never_crash_and_the_findings_stay_bounded()
    {
        var random = new Random(1);
        foreach (int vram in new[] { 2, 100, 4096, 8192, 65536 })
        {
            var panel = new LcdPanel(random.Next(1, 400), 32)
            {
                Vram = vram,
                CellWidth = 5,
                Scan = (LcdScan)random.Next(2),
                Controller = LcdController.RA6963,
            };
            var rig = new Rig(panel);
            for (int i = 0; i < 200; i++)
            {
                rig.Raw(string.Join(' ', Enumerable.Range(0, 50).Select(_ => $"{"CCDDDRS"[random.Next(7)]}{random.Next(256):X2}")))
                    .Raw("CB2");
                Assert.Equal(panel.Width, rig.Glass.Capture().Width);
            }

            Assert.Equal(100, rig.Violations.CountBy(kind => kind).Max(kind => kind.Value));
            Assert.Distinct(rig.Notes);
        }
    }
}
