using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Updates;

/// <summary>A display that is driven by hand can still be refreshed, repaired and blanked.</summary>
public sealed class DisplayWithoutScreensTests
{
    private const int OwnPage = 0x1000;

    private readonly TestDisplay _bench;
    private readonly LcdFrame _picture;
    private readonly string _registers;
    private TappedBus _bus = null!;

    public DisplayWithoutScreensTests()
    {
        _bench = new TestDisplay(Scenarios.Named("ByHand"), new LcdEmulatorOptions(), glass => _bus = new TappedBus(glass));
        T6963C chip = Lcd.Controller;
        Lcd.Initialize();
        chip.WriteData(0xF0);
        chip.WriteData(0x11, PointerStep.None);
        chip.SetBit(7);
        chip.ResetBit(0);
        chip.ReadData();
        chip.WriteData(0x3C, PointerStep.Decrement);
        chip.ReadBlock(new byte[3]);
        chip.WriteBlock(OwnPage, new byte[16]);
        chip.SetAddressPointer(OwnPage + 9);
        chip.BeginAutoWrite();
        chip.AutoWrite(0x80);
        chip.AutoWrite(0x21);
        chip.EndAuto();
        chip.Send([2, 0x00, 0x10, 0x40, 0, 0xA3]);
        chip.SetMode(LayerMerge.Xor);
        chip.SetCursorPointer(5, 1);
        chip.SetDisplayMode(DisplayMode.Text | DisplayMode.Graphic | DisplayMode.Cursor);
        chip.SetScreenReverse(true);
        chip.SetBlinkTime(5);
        (_picture, _registers) = (Glass.Capture(), Registers());
    }

    private LcdDisplay Lcd => _bench.Display;

    private LcdEmulator Glass => _bench.Glass;

    [Fact]
    public void Refresh_restores_the_picture_and_the_registers_after_a_power_loss()
    {
        Glass.PowerCycle();

        Lcd.Refresh();

        AssertRestored();
    }

    [Fact]
    public void Repair_corrects_the_picture_and_the_registers()
    {
        Assert.Equal(0, Lcd.Repair());
        Glass.Poke(OwnPage + 9, 0x44);
        Glass.Poke(Glass.Registers.GraphicHome + 1, 0);
        var noise = new T6963C(Glass, Glass.Panel);
        noise.SetTextHome(0x0200);
        noise.SetOffsetRegister(1);
        noise.SetScreenReverse(false);
        noise.SetDisplayMode(DisplayMode.Off);
        noise.BeginAutoWrite();

        Assert.Equal(2, Lcd.Repair());

        AssertRestored();
    }

    [Fact]
    public void A_blanked_panel_stays_blank_until_it_is_turned_on()
    {
        Lcd.TurnOff();
        _bus.After = () => Assert.Equal(DisplayMode.Off, Glass.Registers.DisplayMode);
        Lcd.Flush();
        Lcd.Repair();
        Lcd.Refresh();
        _bus.After = null;

        Lcd.TurnOn();

        AssertRestored();
    }

    [Fact]
    public void A_fault_at_any_cycle_of_a_refresh_is_corrected_by_the_next_flush()
    {
        for (int cycle = 0; ; cycle += 7)
        {
            int left = cycle;
            Glass.PowerCycle();
            _bus.Before = () => _ = left-- <= 0 ? throw new IOException() : 0;
            if (Record.Exception(Lcd.Refresh) is null)
            {
                Assert.InRange(cycle, 300, 2000);
                return;
            }

            _bus.Before = null;
            Lcd.Flush();
            AssertRestored();
        }
    }

    [Fact]
    public void Initialize_starts_empty_again()
    {
        Lcd.Controller.SetScreenReverse(false);

        Lcd.Initialize();
        Lcd.Refresh();

        _bench.AssertShows(_bench.Blank());
    }

    private string Registers()
    {
        LcdRegisters chip = Glass.Registers;
        return $"{chip.TextHome} {chip.GraphicHome} {chip.OffsetRegister} {chip.Merge} {chip.DisplayMode} {chip.AddressPointer} "
            + $"{chip.CursorColumn} {chip.CursorRow} {chip.CursorHeight} {chip.ScreenReverse} {chip.Rom}";
    }

    private void AssertRestored()
    {
        Assert.Equal(_registers, Registers());
        _bench.AssertShows(_picture.ToString().TrimEnd('\n'));
    }
}
