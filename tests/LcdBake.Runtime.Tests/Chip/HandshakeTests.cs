using LcdBake.Emulator;

namespace LcdBake.Runtime.Tests.Chip;

public class HandshakeTests
{
    private static readonly LcdPanel Panel = new(240, 128);

    [Fact]
    public void A_command_waits_for_STA0_and_STA1_together()
    {
        var bus = new ScriptedBus(0x01, 0x02, 0xFC, 0x03);
        new T6963C(bus, Panel).SetBit(0);
        Assert.Equal("S S S S CF8", bus.Log);
    }

    [Fact]
    public void An_auto_write_and_its_end_wait_for_STA3_alone()
    {
        var bus = new ScriptedBus(0x03, 0xF7, 0x08, 0xF7, 0x08);
        new T6963C(bus, Panel).WriteBlock([1]);
        Assert.Equal("S CB0 S S D01 S S CB2", bus.Log);
    }

    [Fact]
    public void An_auto_read_and_its_end_wait_for_STA2_alone()
    {
        var bus = new ScriptedBus(0x03, 0xFB, 0x04, 0xFB, 0x04);
        byte[] buffer = [0];
        new T6963C(bus, Panel).ReadBlock(buffer);
        Assert.Equal(("S CB1 S S R S S CB2", (byte)0x5A), (bus.Log, buffer[0]));
    }

    [Theory]
    [InlineData(0x03)]
    [InlineData(0x04)]
    [InlineData(0x08)]
    public void A_reset_leaves_whichever_auto_mode_the_chip_may_still_be_in(byte ready)
    {
        var bus = new ScriptedBus(0x01, 0xF2, ready);
        new T6963C(bus, Panel).Reset();
        Assert.Equal("RESET S S S CB2", bus.Log);
    }

    [Fact]
    public void A_peek_or_copy_that_sets_STA6_fails_and_reads_nothing()
    {
        var bus = new ScriptedBus(0x43);
        var lcd = new T6963C(bus, Panel);
        Assert.False(lcd.TryScreenPeek(out _));
        Assert.False(lcd.TryScreenCopy());
        Assert.Equal("S CE0 S S CE8 S", bus.Log);
    }

    [Fact]
    public void A_chip_that_never_gets_ready_times_out_with_its_status()
    {
        var bus = new ScriptedBus(0x21);
        var lcd = new T6963C(bus, Panel);

        // A block may wait twice: for its byte, and then to leave auto mode.
        Assert.InRange(2 * lcd.Timeout, TimeSpan.FromMilliseconds(100), TimeSpan.FromSeconds(1));
        lcd.Timeout = TimeSpan.FromMilliseconds(5);
        LcdTimeoutException error = Assert.Throws<LcdTimeoutException>(() => lcd.WriteBlock([1]));
        Assert.Equal(0x21, error.Status);
        Assert.Contains("0x21", error.Message, StringComparison.Ordinal);
        Assert.Empty(bus.Transfers);
    }

    [Fact]
    public void A_bus_fault_at_any_cycle_of_a_block_reaches_the_caller_and_the_next_block_is_right()
    {
        var cases = from reading in new[] { false, true }
                    from arrives in new[] { false, true }
                    from faults in new[] { 1, 2, 1000 }
                    from cycle in Enumerable.Range(0, 16)
                    select (reading, arrives, faults, cycle);
        foreach ((bool reading, bool arrives, int faults, int cycle) in cases)
        {
            var glass = new LcdEmulator(Panel);
            var bus = new FailingBus(glass) { From = cycle, Count = faults, Arrives = arrives };
            var lcd = new T6963C(bus, Panel);
            Action block = reading ? () => lcd.ReadBlock(0x100, new byte[3]) : () => lcd.WriteBlock(0x100, [9, 9, 9]);

            Assert.Equal($"Cycle {cycle}", Assert.Throws<IOException>(block).Message);
            Assert.True(faults > 1 || glass.Registers.AutoMode == LcdAutoMode.Off);

            bus.Count = 0;
            lcd.WriteBlock(0x100, [1, 2, 3]);
            Assert.Equal([1, 2, 3], Enumerable.Range(0x100, 3).Select(address => (int)glass.Peek(address)));
            Assert.Empty(glass.Violations);
        }
    }

    [Fact]
    public void Resynchronizing_recovers_from_an_auto_mode_that_the_driver_did_not_start()
    {
        var glass = new LcdEmulator(Panel, new LcdEmulatorOptions { Busy = true });
        var lcd = new T6963C(glass, Panel);
        glass.WriteCommand(0xB1);
        lcd.Resynchronize();
        lcd.SetTextHome(0x123);
        Assert.Equal(0x123, glass.Registers.TextHome);
        Assert.Empty(glass.Violations);
    }

    [Fact]
    public void A_ready_chip_costs_no_allocation()
    {
        var lcd = new T6963C(new LcdEmulator(Panel), Panel);
        byte[] block = new byte[30];
        void Work()
        {
            lcd.WriteBlock(0, block);
            lcd.ReadBlock(0, block);
            lcd.Send([2, 0, 0, 0x40]);
            lcd.WriteData(1);
        }

        Work();
        Assert.Equal(0, Allocated(Work));
    }

    /// <summary>Throws on some cycles, before or after they arrive at the chip.</summary>
    private sealed class FailingBus(LcdBus chip) : LcdBus
    {
        private int _cycle;

        public int From { get; init; }

        public int Count { get; set; }

        public bool Arrives { get; init; }

        public override void Reset() => chip.Reset();

        public override void WriteCommand(byte command) => Pass(() => chip.WriteCommand(command));

        public override void WriteData(byte data) => Pass(() => chip.WriteData(data));

        public override byte ReadStatus() => Pass(chip.ReadStatus);

        public override byte ReadData() => Pass(chip.ReadData);

        private void Pass(Action write) => Pass(() =>
        {
            write();
            return 0;
        });

        private byte Pass(Func<byte> transfer)
        {
            int cycle = _cycle++;
            bool fails = cycle >= From && cycle < From + Count;
            byte result = !fails || Arrives ? transfer() : default;
            return fails ? throw new IOException($"Cycle {cycle}") : result;
        }
    }
}
