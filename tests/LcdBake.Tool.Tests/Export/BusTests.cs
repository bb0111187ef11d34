using LcdBake.Emulator;
using LcdBake.Tool.Tests.Fixtures.Panels;

namespace LcdBake.Tool.Tests.Export;

public sealed class BusTests
{
    [NeedsProgramFact("gcc")]
    public void A_bus_with_only_its_two_writes_works_on_a_chip_left_in_auto_mode()
    {
        var glass = new LcdEmulator(Six.Panel, new LcdEmulatorOptions { WriteOnly = true });
        var earlier = new T6963C(glass, Six.Panel);
        earlier.Reset();
        earlier.SetAddressPointer(0);
        earlier.BeginAutoWrite();
        using var player = new Player(Firmware.Of("Panels"), glass, resetWired: false);
        var canvas = new LcdCanvas(glass.Panel.Width, glass.Panel.Height);

        player.Init("six_display");
        player.DrawImage("art_image_house", 5, 3);

        canvas.DrawImage(Art.House, 5, 3);
        glass.AssertShows(canvas);
    }

    [NeedsProgramFact("gcc")]
    public void A_chip_that_stays_busy_times_out_once_and_is_sent_nothing_until_the_next_init()
    {
        var bus = new StrictBus { Dead = true };
        using var player = new Player(Firmware.Of("Panels"), bus);

        Assert.Equal(Result.Timeout, player.Init("six_display"));
        Assert.Equal(Result.Timeout, player.Fill(0, 0, 9, 9));
        Assert.Equal((100_000, 0), (bus.Polls, bus.Writes));

        bus.Dead = false;
        Assert.Equal(Result.Ok, player.Init("six_display"));
    }

    [NeedsProgramFact("gcc")]
    public void Nothing_is_drawn_before_the_first_screen()
    {
        var bus = new StrictBus();
        using var player = new Player(Firmware.Of("Panels"), bus);
        player.Init("dual_display");
        int writes = bus.Writes;

        Assert.Equal((Result.Incomplete, Result.Incomplete), (player.Fill(0, 0, 9, 9), player.Print("A", 0, 0)));
        Assert.Equal(writes, bus.Writes);
    }

    /// <summary>A chip that sets only the status bits which the datasheet promises in its mode.</summary>
    private sealed class StrictBus : LcdBus
    {
        private LcdStatus _ready = LcdStatus.Ready;

        public bool Dead { get; set; }

        public int Polls { get; private set; }

        public int Writes { get; private set; }

        public override void Reset() => _ready = LcdStatus.Ready;

        public override void WriteCommand(byte command)
        {
            Writes++;
            _ready = command == Chip.Opcode.AutoWrite ? LcdStatus.AutoWriteReady : LcdStatus.Ready;
        }

        public override void WriteData(byte data) => Writes++;

        public override byte ReadStatus()
        {
            Polls++;
            return (byte)(Dead ? LcdStatus.None : _ready);
        }

        public override byte ReadData() => 0;
    }
}
