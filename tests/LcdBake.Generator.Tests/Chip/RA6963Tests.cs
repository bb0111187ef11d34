using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Chip;

public sealed class RA6963Tests
{
    private readonly TestDisplay _bench = new(ChipDisplays.Named("KatakanaClone"), new LcdEmulatorOptions());

    [Fact]
    public void A_display_selects_its_ROM()
    {
        _bench.Show();

        Assert.Equal(CharacterRom.Katakana, _bench.Glass.Registers.Rom);
        Assert.StartsWith("ｱｲｳ", _bench.Glass.CaptureText(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_init_sequence_selects_it_too_for_firmware_and_the_bare_driver()
    {
        var display = (LcdDisplay)_bench.Lcd;

        display.Controller.Send(display.Plan.InitSequence);

        Assert.Equal(CharacterRom.Katakana, _bench.Glass.Registers.Rom);
    }

    [Fact]
    public void Refresh_restores_the_extra_registers_after_a_power_loss()
    {
        var display = (LcdDisplay)_bench.Lcd;
        _bench.Show();
        display.Controller.SetScreenReverse(true);
        display.Controller.SelectRom(CharacterRom.Latin);

        _bench.Glass.PowerCycle();
        display.Refresh();

        Assert.Equal((true, CharacterRom.Latin), (_bench.Glass.Registers.ScreenReverse, _bench.Glass.Registers.Rom));
    }
}
