namespace LcdBake.Emulator.Tests;

public class FindingTests
{
    private static readonly LcdPanel Panel = new(128, 16);

    [Theory]
    [InlineData("CB0 C24", LcdFindingKind.CommandInAutoMode, "0x24 (set address pointer) was sent in auto write")]
    [InlineData("D00 D00 C24 CB1 CB0", LcdFindingKind.CommandInAutoMode, "in auto read")]
    [InlineData("D10 C24", LcdFindingKind.MissingOperands, "takes 2 operands but came after 1")]
    [InlineData("D00 D00 C24 CC0", LcdFindingKind.MissingOperands, "takes 1 operand but came after 0")]
    [InlineData("C00", LcdFindingKind.UndefinedCode, "0x00 is undefined")]
    [InlineData("C82", LcdFindingKind.UndefinedCode, "0x82 (mode set) is undefined")]
    [InlineData("D01 CD0", LcdFindingKind.UndefinedCode, "Only the RA6963")]
    [InlineData("DFF D1F C24 CB0 D00 D00", LcdFindingKind.OutsideRam, "0x2000, outside the RAM at 0x0000-0x1FFF; it reaches 0x0000")]
    [InlineData("D00 D00 C24 CC1 R R", LcdFindingKind.UnexpectedData, "Data was read")]
    [InlineData("CB1 D00", LcdFindingKind.UnexpectedData, "during an auto read")]
    [InlineData("C84 CE8", LcdFindingKind.Unsupported, "attribute mode")]
    [InlineData("D0F D00 C41", LcdFindingKind.AreaTooNarrow, "text area is 15 columns, narrower than the 16")]
    [InlineData("D10 D00 C42", LcdFindingKind.AreasOverlap, "graphic area (0x0010-0x010F) overlaps the text area at 0x0010-0x001F")]
    [InlineData("D00 D00 C22 C88", LcdFindingKind.AreasOverlap, "code 0x00 in character RAM (0x0000-0x0007) overlaps the text area")]
    [InlineData("D00 D00 C24 D80 CC0 D00 D00 C22", LcdFindingKind.AreasOverlap, "overlaps the character RAM at 0x0400-0x0407")]
    [InlineData("D00 D24 C42", LcdFindingKind.OutsideRam, "graphic area (0x2400-0x24FF) is visible")]
    [InlineData("D00 D04 C24 D07 CC0 C84", LcdFindingKind.UndefinedCode, "Attribute 0x7")]
    public void A_misuse_is_one_violation_at_its_cycle(string cycles, LcdFindingKind kind, string words)
    {
        Rig rig = Rig.Cleared(Panel).Raw(cycles);
        rig.Glass.Capture();
        LcdFinding violation = Assert.Single(rig.Glass.Violations);
        Assert.Equal((kind, rig.Glass.Cycles), (violation.Kind, violation.Cycle));
        Assert.Contains(words, violation.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("C9C", LcdFindingKind.NoStatusCheck)]
    [InlineData("S D00 S D00 S C81", LcdFindingKind.SurplusOperands)]
    [InlineData("S D21 S D00 S C22", LcdFindingKind.IgnoredBits)]
    [InlineData("S D00 S D04 S C24 S CE0", LcdFindingKind.Unspecified)]
    [InlineData("S D11 S D00 S C43 S C84", LcdFindingKind.Unspecified)]
    [InlineData("S C9E", LcdFindingKind.PowerOnValue)]
    public void What_working_drivers_get_away_with_is_one_note(string cycles, LcdFindingKind kind)
    {
        Rig rig = Rig.Cleared(Panel).Raw(cycles).Raw(cycles);
        Assert.Empty(rig.Violations);
        Assert.Equal([kind], rig.Notes);
    }

    [Theory]
    [InlineData("D10 D00 C42 C98")]
    [InlineData("D0F D00 C41 C98")]
    [InlineData("D00 D00 C42 D00 D00 C43 C90")]
    [InlineData("D00 D08 C40")]
    [InlineData("D20 D00 C41 D10 D00 C42 D20 D00 C43")]
    [InlineData("D20 D00 C40 D00 D00 C42 C84")]
    public void Layers_that_are_off_and_bytes_that_are_not_on_show_are_not_checked(string cycles) =>
        Assert.Empty(Rig.Cleared(Panel).Raw(cycles).Violations);

    [Fact]
    public void Of_surplus_operands_the_last_ones_count_and_a_lone_one_lands_in_the_high_byte()
    {
        Rig rig = new Rig(Panel).Raw("D11 D22 D33 C40 D44 C42");
        Assert.Equal((0x3322, 0x4433), (rig.Glass.Registers.TextHome, rig.Glass.Registers.GraphicHome));
    }

    [Fact]
    public void Bytes_never_written_are_named_once_and_only_while_on_show()
    {
        Rig rig = new Rig(Panel).Map(0, 0x400, 16);
        rig.Lcd.WriteBlock(0x400, new byte[250]);
        rig.Glass.Reset();
        Assert.Empty(rig.Violations);

        rig.Raw("C98").Glass.Capture();
        rig.Lcd.WriteData(0);
        Assert.Contains("never written, from 0x04FA to 0x04FF", Assert.Single(rig.Glass.Violations).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("CF5 CF4", false)]
    [InlineData("CF5 CF3", true)]
    public void Only_the_bits_that_reach_the_glass_need_writing(string bitCommands, bool unwritten)
    {
        Rig rig = new Rig(new LcdPanel(8, 1) { CellWidth = 6 }).Map(0, 0x400, 2).Raw("C98 D00 D04 C24 D00 CC0").Raw(bitCommands);
        Assert.Equal(unwritten ? [LcdFindingKind.NeverWritten] : [], rig.Violations);
    }

    [Fact]
    public void A_glyph_loaded_into_only_one_half_of_a_dual_scan_panel_is_caught()
    {
        Rig rig = new Rig(new LcdPanel(8, 16) { Scan = LcdScan.Dual }).Map(0, 0x400, 1).Raw("D01 D00 C22 C94");
        rig.Lcd.WriteBlock(0x0C08, new byte[8]);
        rig.Lcd.WriteBlock(0x0000, [0x81]);
        rig.Lcd.WriteBlock(0x8000, [0x81]);
        string message = Assert.Single(rig.Glass.Violations).Message;
        Assert.Contains("code 0x81 in character RAM (0x8C08-0x8C0F)", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("D00 D80 C40")]
    [InlineData("D10 D00 C22")]
    [InlineData("CE8")]
    public void Dual_scan_has_no_home_with_bit_15_and_no_screen_copy(string cycles) =>
        Assert.Equal([LcdFindingKind.Unsupported], Rig.Cleared(Panel with { Scan = LcdScan.Dual }).Raw(cycles).Violations);

    [Theory]
    [InlineData("C98", "0x80 (mode set)")]
    [InlineData("D00 D00 C42 C80 C98", "0x43 (set graphic area)")]
    [InlineData("D01 D00 C41 C80 C94", "0x40 (set text home)")]
    [InlineData("D00 D00 C40 D01 D00 C41 D00 D00 C24 D80 CC0 C80 C94", "0x22 (set offset register)")]
    [InlineData("CB0 D00 D00", "address pointer")]
    public void A_register_never_set_gives_the_same_violation_from_every_power_on_state(string cycles, string words)
    {
        for (int seed = 0; seed < 8; seed++)
        {
            Rig rig = new Rig(new LcdPanel(8, 8), new LcdEmulatorOptions { Seed = seed }).Raw(cycles);
            Assert.Equal([LcdFindingKind.RegisterNeverSet], rig.Violations);
            Assert.Contains(words, rig.Glass.Violations[0].Message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_flood_of_one_kind_does_not_hide_another()
    {
        Rig rig = Rig.Cleared(Panel).Raw(string.Join(' ', Enumerable.Repeat("C00", 150))).Raw("D0F D00 C43");
        Assert.Equal([.. Enumerable.Repeat(LcdFindingKind.UndefinedCode, 100), LcdFindingKind.AreaTooNarrow], rig.Violations);
    }
}
