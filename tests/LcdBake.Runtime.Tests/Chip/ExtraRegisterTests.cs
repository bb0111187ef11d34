using LcdBake.Emulator;

namespace LcdBake.Runtime.Tests.Chip;

public class ExtraRegisterTests
{
    private static readonly LcdPanel Panel = new(64, 16) { Controller = LcdController.RA6963, Rom = CharacterRom.Katakana };

    [Fact]
    public void Restoring_sends_nothing_to_a_T6963C()
    {
        var bus = new ScriptedBus();
        new T6963C(bus, Panel with { Controller = LcdController.T6963C }).RestoreExtras();
        Assert.Empty(bus.Log);
    }

    [Fact]
    public void Restoring_an_RA6963_with_nothing_set_selects_the_panels_ROM_only()
    {
        var bus = new ScriptedBus();
        new T6963C(bus, Panel).RestoreExtras();
        Assert.Equal("D03 D00 C70", bus.Transfers);
    }

    [Fact]
    public void Restoring_brings_back_the_last_value_of_each_register_after_a_power_loss()
    {
        var emulator = new LcdEmulator(Panel with { Rom = CharacterRom.Latin });
        var chip = new T6963C(emulator, emulator.Panel);
        chip.SetBlinkTime(1);
        chip.SetBlinkTime(6);
        chip.SetCursorAutoMove(true);
        chip.SetScreenReverse(true);
        chip.SelectRom(CharacterRom.Katakana);

        emulator.PowerCycle();
        chip.RestoreExtras();

        LcdRegisters registers = emulator.Registers;
        Assert.Equal(
            (6, true, true, CharacterRom.Katakana),
            (registers.BlinkTime, registers.CursorAutoMove, registers.ScreenReverse, registers.Rom));
    }

    [Theory]
    [InlineData(LcdController.T6963C, CharacterRom.Katakana)]
    [InlineData(LcdController.RA6963, CharacterRom.Latin)]
    public void Only_a_T6963C_has_the_declared_ROM_without_a_ROM_select(LcdController controller, CharacterRom expected) =>
        Assert.Equal(expected, new LcdEmulator(Panel with { Controller = controller }).Registers.Rom);
}
