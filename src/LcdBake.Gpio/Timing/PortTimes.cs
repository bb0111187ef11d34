using LcdBake.Chip;

namespace LcdBake.Gpio.Timing;

/// <summary>The nanoseconds that a port takes for each kind of cycle.</summary>
/// <param name="Write">A write cycle on its own, without the wait for the chip.</param>
/// <param name="RunByte">A byte of a run, with its wait, or null if that costs the same as a byte on its own.</param>
/// <param name="Poll">A status read, with the data lines switched to inputs and back.</param>
internal readonly record struct PortTimes(long Write, long? RunByte, long Poll)
{
    /// <summary>Adds the waits for the chip, and converts to microseconds.</summary>
    public LcdBusCost Cost(ChipTiming chip, bool canRead)
    {
        (long write, long poll) = (Write, Poll);
        int data = Microseconds(write + (canRead && RunByte is null ? poll : chip.Data));
        return new(data, Command(Opcode.AutoWrite), Command(Opcode.SetBit), RunByte is { } run ? Microseconds(run) : data)
        {
            RegisterCommand = Command(Opcode.SetAddressPointer),
        };

        // A readable bus waits only as long as the chip is really busy, which is rarely longer than one status read.
        int Command(byte code) => Microseconds(write + (canRead ? poll : chip.Command(code)));
    }

    private static int Microseconds(long nanoseconds) => (int)Math.Clamp((nanoseconds + 500) / 1000, 1, int.MaxValue);
}
