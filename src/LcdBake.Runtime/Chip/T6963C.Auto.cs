using LcdBake.Chip;
using static System.FormattableString;

namespace LcdBake;

public sealed partial class T6963C
{
    /// <summary>
    /// Starts auto write at the address pointer. Until <see cref="EndAuto"/> the chip takes only <see cref="AutoWrite"/>.
    /// </summary>
    public void BeginAutoWrite() => BeginAuto(Opcode.AutoWrite, ChipState.AutoWrite);

    /// <summary>Starts auto read at the address pointer. Until <see cref="EndAuto"/> the chip takes only <see cref="AutoRead"/>.</summary>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    public void BeginAutoRead()
    {
        RequireReadableBus();
        BeginAuto(Opcode.AutoRead, ChipState.AutoRead);
    }

    /// <summary>Writes the next byte of an auto write.</summary>
    /// <param name="value">The byte.</param>
    /// <exception cref="InvalidOperationException">The chip is not in auto write.</exception>
    public void AutoWrite(byte value)
    {
        if (_state != ChipState.AutoWrite)
        {
            throw new InvalidOperationException("The chip is not in auto write. Call BeginAutoWrite first.");
        }

        PutData(value);
        Observer?.OnAutoWrite(stackalloc byte[] { value });
    }

    /// <summary>Reads the next byte of an auto read.</summary>
    /// <returns>The byte.</returns>
    /// <exception cref="InvalidOperationException">The chip is not in auto read.</exception>
    public byte AutoRead()
    {
        if (_state != ChipState.AutoRead)
        {
            throw new InvalidOperationException("The chip is not in auto read. Call BeginAutoRead first.");
        }

        WaitUntilReady();
        byte value = Bus.ReadData();
        Observer?.OnAutoRead();
        return value;
    }

    /// <summary>
    /// Leaves auto mode; outside it, this does no harm. After an auto read, set the address pointer before using it again.
    /// </summary>
    public void EndAuto()
    {
        try
        {
            if (Conservative && _state is (ChipState.Unknown or ChipState.Normal))
            {
                // The chip is in auto mode after this, whether or not it was before.
                _state = ChipState.Unknown;
                PutCommand(Opcode.AutoWrite, []);
            }

            WaitUntilReady();
        }
        catch
        {
            _state = ChipState.Unknown;
            throw;
        }

        Strobe(Opcode.AutoReset, ChipState.Normal);
    }

    /// <summary>Writes bytes from the address pointer on in one auto write, and leaves auto mode even if the bus throws.</summary>
    /// <param name="data">The bytes. For none, nothing is sent.</param>
    public void WriteBlock(ReadOnlySpan<byte> data)
    {
        if (data.IsEmpty)
        {
            return;
        }

        RequireNormalMode();
        try
        {
            BeginAutoWrite();
            if (PollsAfterData)
            {
                foreach (byte value in data)
                {
                    PutData(value);
                }
            }
            else
            {
                WaitUntilReady();
                Bus.WriteBlock(data);
            }

            Observer?.OnAutoWrite(data);
            EndAuto();
        }
        catch
        {
            AbandonBlock();
            throw;
        }
    }

    /// <summary>Sets the address pointer and writes bytes from there on in one auto write.</summary>
    /// <param name="address">Where the first byte goes. The last must be at or below 0xFFFF.</param>
    /// <param name="data">The bytes. For none, nothing is sent.</param>
    public void WriteBlock(int address, ReadOnlySpan<byte> data)
    {
        PointAtBlock(address, data.Length);
        WriteBlock(data);
    }

    /// <summary>Reads bytes from the address pointer on in one auto read, and leaves auto mode even if the bus throws.</summary>
    /// <param name="buffer">Where the bytes go. If it is empty, nothing is sent.</param>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    public void ReadBlock(Span<byte> buffer)
    {
        RequireReadableBus();
        if (buffer.IsEmpty)
        {
            return;
        }

        RequireNormalMode();
        try
        {
            BeginAutoRead();
            foreach (ref byte value in buffer)
            {
                value = AutoRead();
            }

            EndAuto();
        }
        catch
        {
            AbandonBlock();
            throw;
        }
    }

    /// <summary>Sets the address pointer and reads bytes from there on in one auto read.</summary>
    /// <param name="address">Where the first byte is. The last must be at or below 0xFFFF.</param>
    /// <param name="buffer">Where the bytes go. If it is empty, nothing is sent.</param>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    public void ReadBlock(int address, Span<byte> buffer)
    {
        RequireReadableBus();
        PointAtBlock(address, buffer.Length);
        ReadBlock(buffer);
    }

    private void BeginAuto(byte command, ChipState next)
    {
        RequireNormalMode();
        WaitUntilReady();
        Strobe(command, next);
    }

    private void PointAtBlock(int address, int length)
    {
        // What the pointer does after 0xFFFF is undocumented.
        if (length - 1 > OperandLimits.Address.Max - OperandLimits.Address.Require(address))
        {
            throw new ArgumentOutOfRangeException(nameof(address), Invariant($"{length} bytes from 0x{address:X4} would pass 0xFFFF."));
        }

        if (length > 0)
        {
            SetAddressPointer(address);
        }
    }

    private void AbandonBlock()
    {
        if (_state == ChipState.Normal)
        {
            return;
        }

        try
        {
            EndAuto();
        }
        catch (Exception)
        {
            // The caller needs the first failure, not this one. The state stays unknown, so the next command tries again.
        }
    }
}
