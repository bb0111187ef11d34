using System.Buffers.Binary;

namespace LcdBake.Tool.Simulate;

/// <summary>Answers the requests of lcdbake_simulator.c, which describes them.</summary>
internal sealed class ProgramLink(LcdBus bus, InputQueue inputs)
{
    private const int Version = 1;

    /// <summary>Gets whether the program has sent anything.</summary>
    public bool IsUsed { get; private set; }

    /// <summary>Runs until the program closes its end.</summary>
    /// <exception cref="InputException">The program sends something else.</exception>
    public void Serve(Stream requests, Stream replies)
    {
        using var reader = new BinaryReader(new BufferedStream(requests));
        try
        {
            if (reader.ReadByte() != 'L' || reader.ReadByte() != Version)
            {
                throw new InputException("The program has the lcdbake_simulator.c of another version of LcdBake. Export it again.");
            }

            IsUsed = true;
            while (true)
            {
                Answer(reader, replies);
            }
        }
        catch (IOException)
        {
            // It has ended, perhaps in the middle of a request.
        }
    }

    private static void Reply(Stream replies, bool isRunning, TimedInput input)
    {
        Span<byte> reply = [isRunning ? (byte)1 : (byte)0, (byte)input.Kind, 0, 0, 0, 0, 0, 0, 0, 0];
        BinaryPrimitives.WriteInt32LittleEndian(reply[2..], input.Value);
        BinaryPrimitives.WriteUInt32LittleEndian(reply[6..], unchecked((uint)input.Milliseconds));
        replies.Write(reply);
    }

    private void Answer(BinaryReader reader, Stream replies)
    {
        char request = (char)reader.ReadByte();
        switch (request)
        {
            case 'C':
                bus.WriteCommand(reader.ReadByte());
                break;
            case 'D':
                bus.WriteData(reader.ReadByte());
                break;
            case 'R':
                bus.Reset();
                break;
            case 'S':
                replies.WriteByte(bus.ReadStatus());
                break;
            case 'W' or 'Z':
                TimedInput input = inputs.Wait(reader.ReadUInt32(), takesInput: request == 'W');
                Reply(replies, !inputs.IsStopped, input);
                break;
            default:
                throw new InputException("The program's requests are garbled. Call lcdbake_simulator.c from one thread only.");
        }
    }
}
