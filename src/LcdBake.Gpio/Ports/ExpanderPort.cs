using LcdBake.Gpio.Signals;
using LcdBake.Gpio.Timing;

namespace LcdBake.Gpio.Ports;

/// <summary>The lines on the pins of an MCP23017 or MCP23S17. In a word of pins, port A is the low byte.</summary>
/// <remarks>
/// One byte on the link lasts at least 800 ns, more than any set-up, pulse or hold time, so the order of the bytes is all the timing.
/// </remarks>
/// <param name="link">The link, which the port disposes of.</param>
/// <param name="pins">The wiring.</param>
/// <param name="options">The timing.</param>
/// <param name="outputOnly">The pins that must never be inputs.</param>
internal sealed class ExpanderPort(IExpanderLink link, PinMap pins, LcdBusOptions options, int outputOnly) : IPulledUpPort
{
    public const string PinNames = "the expander's pins are 0 (GPA0) to 15 (GPB7)";

    /// <summary>The fewest bytes from one strobe of a run to the next: both ports twice.</summary>
    public const int BytesPerCycle = 4;

    // Long enough to make a transfer's overhead negligible, and short enough to let other devices use the link.
    private const int CyclesPerTransfer = 128;

    // Port A's registers while IOCON.BANK is 0. Port B's follow each.
    private const byte Iodir = 0x00;
    private const byte Ipol = 0x02;
    private const byte Iocon = 0x0A;
    private const byte Gppu = 0x0C;
    private const byte Gpio = 0x12;
    private const byte Olat = 0x14;

    // IOCON's address while BANK is 1. Otherwise it is GPINTENB, where zero does no harm.
    private const byte BankedIocon = 0x05;

    // SEQOP set and BANK clear: the register pointer alternates between the A and B registers of a pair.
    private const byte Alternate = 0x20;

    private readonly Delay _delay = new(options.Clock);
    private readonly byte[] _transfer = new byte[IExpanderLink.LongestWrite];

    // Only the link's clock spaces the strobes of a run. Where it is too fast for the chip, the idle levels are sent repeatedly.
    private readonly int _wordsPerCycle =
        Math.Max(BytesPerCycle / 2, (int)Math.Ceiling(Math.Round(new ChipTiming(options).Data * link.FastestByteRate / 2e9, 6)));

    // The port without /WR goes first, so that a strobe never starts before all of its data is there, wherever a transfer breaks off.
    private readonly int _firstPort = pins[Lines.Write] < 8 ? 1 : 0;

    public Lines Levels { get; private set; }

    // A single write is a register address, a cycle and every other time C/D. A poll is six transfers.
    public PortTimes Times => new(
        Write: link.TransferTime + (6 * link.ByteTime),
        RunByte: 2 * _wordsPerCycle * link.ByteTime,
        Poll: (6 * link.TransferTime) + (16 * link.ByteTime));

    public void Recover(Lines idle)
    {
        link.Write([BankedIocon, 0]);
        link.Write([Iocon, Alternate]);
        link.CheckPresent(Iocon, Alternate);
        Put(Ipol, 0);
        PullDataUp(true);

        // Any part of a failed transfer may have arrived. Panel power is never turned on here, only left on.
        int latches = link.Read(Olat) & ~pins.Word(Lines.PanelPower & ~idle);
        Put(Olat, latches | pins.Word(Lines.Strobes));
        Levels = (latches & pins.Word(Lines.PanelPower)) != 0 ? idle : idle & ~Lines.PanelPower;

        // The latches are set before any pin becomes an output, and the shifter faces the pins only once they are inputs.
        Put(Olat, pins.Word(Levels | Lines.Direction));
        TurnData(output: !pins.CanRead);
        if ((pins.Wired & Lines.Direction & ~idle) != 0)
        {
            Put(Olat, pins.Word(Levels));
        }
    }

    public void Drive(Lines levels, int nanoseconds)
    {
        int word = pins.Word(levels);
        int changed = word ^ pins.Word(Levels);
        Levels = levels;
        if (changed == 0)
        {
            return;
        }

        if (changed <= 0xFF || (changed & 0xFF) == 0)
        {
            int port = changed <= 0xFF ? 0 : 1;
            link.Write([(byte)(Olat + port), (byte)(word >> (8 * port))]);
        }
        else
        {
            Put(Olat, word);
        }

        _delay.For(nanoseconds);
    }

    public void TurnData(bool output) => Put(Iodir, ~(pins.Word(output ? pins.Wired : ~Lines.Data) | outputOnly));

    // Pull-ups keep unused and released pins from floating. One on panel power would turn it on while that pin is still an input.
    public void PullDataUp(bool enabled) => Put(Gppu, ~pins.Word(enabled ? Lines.PanelPower : Lines.PanelPower | Lines.Data));

    public byte Sample()
    {
        int word = link.Read(Gpio);
        int value = 0;
        foreach (Lines line in pins.Each(Lines.Data))
        {
            value |= ((word >> pins[line]) & 1) * (int)line;
        }

        return (byte)value;
    }

    public int Write(ReadOnlySpan<byte> bytes, Lines idle)
    {
        // The register address and C/D take three bytes.
        int cycles = Math.Min(CyclesPerTransfer, (_transfer.Length - 3) / (2 * _wordsPerCycle));
        bytes = bytes[..Math.Min(bytes.Length, cycles)];
        _transfer[0] = (byte)(Olat + _firstPort);
        int length = 1;
        if (((idle ^ Levels) & Lines.CommandData) != 0)
        {
            Append(pins.Word(idle));
        }

        int strobe = pins.Word(Lines.WriteStrobe);
        for (int index = 0; index < bytes.Length; index++)
        {
            int word = pins.Word(idle | (Lines)bytes[index]);
            Append(word & ~strobe);
            for (int count = index < bytes.Length - 1 ? _wordsPerCycle - 1 : 1; count > 0; count--)
            {
                Append(word);
            }
        }

        link.Write(_transfer.AsSpan(0, length));
        Levels = idle | (Lines)bytes[^1];
        return bytes.Length;

        void Append(int word)
        {
            _transfer[length + _firstPort] = (byte)word;
            _transfer[length + 1 - _firstPort] = (byte)(word >> 8);
            length += 2;
        }
    }

    public void Dispose() => link.Dispose();

    private void Put(byte register, int word) => link.Write([register, (byte)word, (byte)(word >> 8)]);
}
