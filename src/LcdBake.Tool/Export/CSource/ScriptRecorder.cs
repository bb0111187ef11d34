namespace LcdBake.Tool.Export.CSource;

/// <summary>A bus that turns what the driver sends into a script for the C player, which describes the records.</summary>
internal sealed class ScriptRecorder : LcdBus
{
    private const byte End = 0x03;
    private const byte Bytes = 0x40;
    private const byte Repeat = 0x80;
    private const int MostBytes = Repeat - Bytes;
    private const int MostRepeats = 0x100 - Repeat;

    /// <summary>A shorter run costs more as a record of its own than among the bytes around it.</summary>
    private const int FewestRepeats = 3;

    private readonly List<byte> _script = [];
    private readonly List<byte> _operands = [];

    /// <summary>Gets false, so that the driver hands over each auto write whole. The player polls on its own.</summary>
    public override bool CanRead => false;

    public static byte[] Record(LcdPanel panel, Action<T6963C> send)
    {
        var recorder = new ScriptRecorder();
        send(new T6963C(recorder, panel));
        return [.. recorder._script, End];
    }

    public override void WriteData(byte data) => _operands.Add(data);

    public override void WriteCommand(byte command)
    {
        _script.AddRange([(byte)_operands.Count, .. _operands, command]);
        _operands.Clear();
    }

    public override void WriteBlock(ReadOnlySpan<byte> data)
    {
        for (int length; !data.IsEmpty; data = data[length..])
        {
            length = RunLength(data);
            if (length >= FewestRepeats)
            {
                _script.AddRange([(byte)(Repeat + length - 1), data[0]]);
                continue;
            }

            while (length < Math.Min(data.Length, MostBytes) && RunLength(data[length..]) < FewestRepeats)
            {
                length++;
            }

            _script.AddRange([(byte)(Bytes + length - 1), .. data[..length]]);
        }
    }

    public override void Reset() => throw new NotSupportedException();

    public override byte ReadStatus() => throw new NotSupportedException();

    public override byte ReadData() => throw new NotSupportedException();

    private static int RunLength(ReadOnlySpan<byte> data) =>
        Math.Min(data.IndexOfAnyExcept(data[0]) is >= 0 and var length ? length : data.Length, MostRepeats);
}
