using LcdBake.Chip;

namespace LcdBake.Gpio.Timing;

/// <summary>The nanoseconds that a port takes over each kind of cycle, without any wait for the chip.</summary>
/// <param name="Write">A write cycle on its own.</param>
/// <param name="RunByte">A byte of a run that the port streams, or null if it writes one byte at a time.</param>
/// <param name="Poll">A status read, with the data lines turned to inputs and back.</param>
internal readonly record struct PortTimes(long Write, long? RunByte, long Poll)
{
    /// <summary>Adds the waits for the chip, and converts to microseconds.</summary>
    public LcdBusCost Cost(ChipTiming chip, bool canRead)
    {
        long write = Write;
        long poll = Poll;
        int data = Microseconds(write + (canRead ? poll : chip.Data));
        return new(data, Command(Opcode.AutoWrite), Command(Opcode.SetBit), RunByte is { } run && !canRead ? Microseconds(run) : data)
        {
            RegisterCommand = Command(Opcode.SetAddressPointer),
        };

        // A readable bus waits only as long as the chip is really busy, which is rarely longer than one status read.
        int Command(byte code) => Microseconds(write + (canRead ? poll : chip.Command(code)));
    }

    private static int Microseconds(long nanoseconds) => (int)Math.Clamp((nanoseconds + 500) / 1000, 1, int.MaxValue);
}
