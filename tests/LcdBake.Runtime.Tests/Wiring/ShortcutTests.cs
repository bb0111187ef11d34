using LcdBake.Emulator;

namespace LcdBake.Runtime.Tests.Wiring;

public class ShortcutTests
{
    private static readonly LcdPanel Panel = new(240, 128);

    public enum SideEffect
    {
        PointerCleared,
        PointerSteps,
        RamChanged,
        Hangs,
    }

    [Theory]
    [InlineData(0x21, SideEffect.PointerCleared, "at a register command")]
    [InlineData(0x22, SideEffect.PointerCleared, "at a register command")]
    [InlineData(0x40, SideEffect.PointerCleared, "at a register command")]
    [InlineData(0x41, SideEffect.PointerSteps, "at a register command")]
    [InlineData(0x42, SideEffect.PointerCleared, "at a register command")]
    [InlineData(0x43, SideEffect.PointerCleared, "at a register command")]
    [InlineData(0x80, SideEffect.PointerSteps, "at a register command")]
    [InlineData(0x90, SideEffect.PointerCleared, "at a register command")]
    [InlineData(0xA0, SideEffect.PointerCleared, "at a register command")]
    [InlineData(0xF8, SideEffect.PointerSteps, "at a bit command")]
    [InlineData(0xF0, SideEffect.PointerCleared, "at a bit command")]
    public void A_command_that_moves_the_pointer_is_found(byte family, SideEffect effect, string words) =>
        AssertFinds(words, effect, (_, command) => LcdBake.Chip.Opcode.Family(command) == family);

    [Theory]
    [InlineData(SideEffect.PointerCleared)]
    [InlineData(SideEffect.RamChanged)]
    [InlineData(SideEffect.Hangs)]
    public void An_auto_reset_that_does_harm_outside_auto_mode_is_found(SideEffect effect) =>
        AssertFinds("(0xB2) outside", effect, (registers, command) => command == 0xB2 && registers.AutoMode == LcdAutoMode.Off);

    [Theory]
    [InlineData(SideEffect.PointerCleared)]
    [InlineData(SideEffect.RamChanged)]
    [InlineData(SideEffect.Hangs)]
    public void An_offset_that_does_harm_while_the_display_is_on_is_found(SideEffect effect) =>
        AssertFinds("new offset register", effect, (registers, command) => command == 0x22 && registers.DisplayMode != DisplayMode.Off);

    private static void AssertFinds(string words, SideEffect effect, Func<LcdRegisters, byte, bool> when)
    {
        var module = new LcdEmulator(Panel);
        LcdSelfTestResult result = LcdSelfTest.Run(new FaultyChip(module, effect, when), Panel);

        Assert.Contains(words, result.Message, StringComparison.Ordinal);
        Assert.EndsWith("set LcdDisplay.Conservative = true.", result.Message, StringComparison.Ordinal);
        Assert.Equal((LcdSelfTestOutcome.NeedsConservative, 8192), (result.Outcome, result.Vram));
        Assert.Equal(DisplayMode.Off, module.Registers.DisplayMode);
    }

    /// <summary>A clone on which some commands have a side effect. A hang lasts until the next reset.</summary>
    private sealed class FaultyChip(LcdEmulator chip, SideEffect effect, Func<LcdRegisters, byte, bool> when) : LcdBus
    {
        private bool _hung;

        public override void Reset()
        {
            _hung = false;
            chip.Reset();
        }

        public override void WriteCommand(byte command)
        {
            bool harmful = when(chip.Registers, command);
            chip.WriteCommand(command);
            int pointer = chip.Registers.AddressPointer;
            switch (harmful ? effect : (SideEffect?)null)
            {
                case SideEffect.PointerCleared or SideEffect.PointerSteps:
                    new T6963C(chip, Panel).SetAddressPointer(effect == SideEffect.PointerSteps ? (pointer + 1) & 0xFFFF : 0);
                    break;
                case SideEffect.RamChanged:
                    chip.Poke(pointer ^ 1, 0x55);
                    break;
                case SideEffect.Hangs:
                    _hung = true;
                    break;
            }
        }

        public override void WriteData(byte data) => chip.WriteData(data);

        public override byte ReadStatus() => _hung ? (byte)LcdStatus.Running : chip.ReadStatus();

        public override byte ReadData() => chip.ReadData();
    }
}
