namespace LcdBake.Runtime.Tests.Chip;

public class CommandTests
{
    private static readonly LcdPanel Panel = new(240, 128) { Controller = LcdController.RA6963 };

    private static readonly Dictionary<string, Action<T6963C>> Calls = new()
    {
        ["D34 D12 C40"] = lcd => lcd.SetTextHome(0x1234),
        ["D1E D00 C41"] = lcd => lcd.SetTextArea(30),
        ["DFF DFF C42"] = lcd => lcd.SetGraphicHome(0xFFFF),
        ["DFF D00 C43"] = lcd => lcd.SetGraphicArea(255),
        ["D1F D00 C22"] = lcd => lcd.SetOffsetRegister(31),
        ["D00 D80 C24"] = lcd => lcd.SetAddressPointer(0x8000),
        ["D05 D11 C21"] = lcd => lcd.SetCursorPointer(5, 17),
        ["C80"] = lcd => lcd.SetMode(LayerMerge.Or),
        ["C81"] = lcd => lcd.SetMode(LayerMerge.Xor),
        ["C8B"] = lcd => lcd.SetMode(LayerMerge.And, externalCharacters: true),
        ["C84"] = lcd => lcd.SetMode(LayerMerge.Attribute),
        ["C90"] = lcd => lcd.SetDisplayMode(DisplayMode.Off),
        ["C97"] = lcd => lcd.SetDisplayMode(DisplayMode.Text | DisplayMode.Cursor | DisplayMode.CursorBlink),
        ["C98"] = lcd => lcd.SetDisplayMode(DisplayMode.Graphic),
        ["CA0"] = lcd => lcd.SetCursorHeight(1),
        ["CA7"] = lcd => lcd.SetCursorHeight(8),
        ["D07 CC0"] = lcd => lcd.WriteData(7),
        ["D07 CC2"] = lcd => lcd.WriteData(7, PointerStep.Decrement),
        ["D07 CC4"] = lcd => lcd.WriteData(7, PointerStep.None),
        ["CC1 R"] = lcd => lcd.ReadData(),
        ["CC3 R"] = lcd => lcd.ReadData(PointerStep.Decrement),
        ["CC5 R"] = lcd => lcd.ReadData(PointerStep.None),
        ["CE0 R"] = lcd => lcd.TryScreenPeek(out _),
        ["CF0"] = lcd => lcd.ResetBit(0),
        ["CFF"] = lcd => lcd.SetBit(7),
        ["CB0 D01 D02 CB2"] = lcd => lcd.WriteBlock([1, 2]),
        ["DFF DFF C24 CB0 D01 CB2"] = lcd => lcd.WriteBlock(0xFFFF, [1]),
        ["D10 D00 C24 CB1 R R CB2"] = lcd => lcd.ReadBlock(0x10, new byte[2]),
        ["D80 D07 C40 C81 D09 CC0"] = lcd => lcd.Send([2, 0x80, 0x07, 0x40, 0, 0x81, 1, 9, 0xC0]),
        ["D04 D00 C50"] = lcd => lcd.SetBlinkTime(4),
        ["D01 D00 C60"] = lcd => lcd.SetCursorAutoMove(true),
        ["D03 D00 C70"] = lcd => lcd.SelectRom(CharacterRom.Katakana),
        ["D01 D01 CD0"] = lcd => lcd.SetScreenReverse(true),
    };

    public static TheoryData<string> Transfers => [.. Calls.Keys];

    [Theory]
    [MemberData(nameof(Transfers))]
    public void Each_call_sends_the_datasheets_bytes_with_a_status_read_before_each(string transfers)
    {
        var bus = new ScriptedBus();
        Calls[transfers](new T6963C(bus, Panel));
        Assert.Equal("S " + transfers.Replace(" ", " S ", StringComparison.Ordinal), bus.Log);
    }

    [Fact]
    public void An_operand_out_of_range_throws_before_anything_is_sent()
    {
        var bus = new ScriptedBus();
        var lcd = new T6963C(bus, Panel);
        var dual = new T6963C(bus, Panel with { Scan = LcdScan.Dual });
        Action[] calls =
        [
            () => lcd.SetTextHome(-1), () => lcd.SetGraphicHome(0x10000), () => lcd.SetTextArea(256), () => lcd.SetGraphicArea(-1),
            () => lcd.SetOffsetRegister(32), () => lcd.SetAddressPointer(0x10000), () => lcd.SetCursorPointer(128, 0),
            () => lcd.SetCursorPointer(0, 32), () => lcd.SetMode((LayerMerge)2), () => lcd.SetDisplayMode((DisplayMode)16),
            () => lcd.SetCursorHeight(0), () => lcd.SetCursorHeight(9), () => lcd.WriteData(0, (PointerStep)3),
            () => lcd.ReadData((PointerStep)(-1)), () => lcd.SetBit(8), () => lcd.ResetBit(-1), () => lcd.WriteBlock(0xFFFF, [1, 2]),
            () => lcd.ReadBlock(-1, []), () => lcd.SetBlinkTime(8), () => lcd.SelectRom((CharacterRom)2), () => lcd.Timeout = TimeSpan.Zero,
            () => dual.SetTextHome(0x8000), () => dual.SetGraphicHome(0x8000), () => dual.SetOffsetRegister(16),
        ];
        Assert.All(calls, call => Assert.Throws<ArgumentOutOfRangeException>(call));
        Assert.Empty(bus.Log);
    }

    [Fact]
    public void The_error_names_the_parameter_and_its_range()
    {
        var lcd = new T6963C(new ScriptedBus(), Panel);
        ArgumentOutOfRangeException error = Assert.Throws<ArgumentOutOfRangeException>(() => lcd.SetOffsetRegister(32));
        Assert.Equal("offset", error.ParamName);
        Assert.StartsWith("The offset register is 0 to 31, not 32.", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("0300000024", "operand count")]
    [InlineData("020000", "ends before")]
    [InlineData("0023", "no command")]
    [InlineData("0082", "no command")]
    [InlineData("011E41", "is 2, not 1")]
    [InlineData("00B0", "auto mode")]
    [InlineData("00C1", "reads")]
    [InlineData("02200022", "0 to 31, not 32")]
    [InlineData("02002021", "row is 0 to 31")]
    public void A_script_with_a_bad_record_sends_nothing(string record, string cause)
    {
        var bus = new ScriptedBus();
        byte[] script = Convert.FromHexString("0090" + record);
        ArgumentException error = Assert.Throws<ArgumentException>(() => new T6963C(bus, Panel).Send(script));
        Assert.Contains("at byte 2", error.Message, StringComparison.Ordinal);
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
        Assert.Empty(bus.Log);
    }

    [Fact]
    public void What_the_panel_lacks_is_refused_before_anything_is_sent()
    {
        var bus = new ScriptedBus();
        var lcd = new T6963C(bus, new LcdPanel(160, 128) { Scan = LcdScan.Dual });
        Action[] calls =
        [
            () => lcd.SetBlinkTime(0), () => lcd.SetCursorAutoMove(true), () => lcd.SelectRom(CharacterRom.Latin),
            () => lcd.SetScreenReverse(true), () => lcd.TryScreenCopy(),
        ];
        Assert.All(calls, call => Assert.Throws<NotSupportedException>(call));
        Assert.Empty(bus.Log);
    }

    [Fact]
    public void In_auto_mode_only_that_modes_transfers_are_allowed()
    {
        var bus = new ScriptedBus();
        var lcd = new T6963C(bus, Panel);
        Assert.Throws<InvalidOperationException>(() => lcd.AutoWrite(0));
        lcd.BeginAutoWrite();
        Assert.All(Calls.Values, call => Assert.Throws<InvalidOperationException>(() => call(lcd)));
        Assert.Throws<InvalidOperationException>(() => lcd.AutoRead());
        lcd.AutoWrite(1);
        lcd.EndAuto();
        lcd.SetBit(0);
        Assert.Equal("CB0 D01 CB2 CF8", bus.Transfers);
    }

    [Fact]
    public void An_empty_block_sends_nothing_and_leaves_the_revision()
    {
        var bus = new ScriptedBus();
        var lcd = new T6963C(bus, Panel);
        int revision = lcd.Revision;
        lcd.WriteBlock(5, []);
        lcd.ReadBlock(5, []);
        Assert.Equal(("", revision), (bus.Log, lcd.Revision));
        lcd.SetBit(0);
        Assert.NotEqual(revision, lcd.Revision);
    }

    [Fact]
    public void A_conservative_driver_sends_auto_reset_only_in_auto_mode()
    {
        var bus = new ScriptedBus();
        var lcd = new T6963C(bus, Panel) { Conservative = true };
        lcd.Reset();
        lcd.WriteBlock([1]);
        lcd.Resynchronize();
        Assert.Equal("RESET CB0 CB2 CB0 D01 CB2 CB0 CB2", bus.Transfers);
    }

    [Fact]
    public void A_write_only_bus_is_never_read_and_gets_whole_runs()
    {
        var bus = new ScriptedBus { WriteOnly = true };
        var lcd = new T6963C(bus, Panel);
        lcd.Reset();
        lcd.WriteBlock(0x100, [1, 2, 3]);
        Action[] reads =
        [
            () => lcd.ReadStatus(), () => lcd.ReadData(), lcd.BeginAutoRead, () => lcd.ReadBlock(0, new byte[1]),
            () => lcd.TryScreenPeek(out _), () => lcd.TryScreenCopy(),
        ];
        Assert.All(reads, read => Assert.Throws<NotSupportedException>(read));
        Assert.Equal("RESET CB2 D00 D01 C24 CB0 [010203] CB2", bus.Log);
    }
}
