using LcdBake.Compiler.Planning;

namespace LcdBake.Export.Tables;

/// <summary>The command scripts and load scripts that core.h describes.</summary>
internal static class ChipScripts
{
    /// <summary>The most bytes in a record, which is also the smallest band.</summary>
    public const int RecordSize = 32;

    private const byte Address = 0x01;
    private const byte Literal = 0x40;
    private const byte Repeated = 0x80;
    private const byte Rising = 0xC0;

    /// <summary>A shorter run costs more as a record of its own than among the bytes around it.</summary>
    private const int ShortestRun = 3;

    public static byte[] Set(byte register, int value) => [register, .. Bytes.U16(value)];

    /// <summary>The compiler's init sequence, without the byte that ends a script.</summary>
    public static IEnumerable<byte> InitSequence(LcdPanel panel, RegisterPlan registers, LayerMerge merge, bool externalCharacters) =>
        registers
        .InitSequence(panel, merge, externalCharacters)
        .SelectMany(command => command.Record.Skip(1).Take(command.Record[0]).Prepend(command.Record[command.Record.Count - 1]));

    /// <summary>
    /// The records that write the same bytes to each half of the panel. With <paramref name="isPlain"/> each is a full literal.
    /// </summary>
    public static IEnumerable<byte> Load(LcdPanel panel, int address, byte[] bytes, bool isPlain = false) =>
        Enumerable.Range(0, panel.Halves).SelectMany(half => Records((half * LcdPanel.LowerHalf) + address, bytes, isPlain));

    /// <summary>The records that write a page. What a wide stride leaves between its rows is 0.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="home">The page's address.</param>
    /// <param name="stride">The bytes from one row to the next.</param>
    /// <param name="rows">The rows of each half.</param>
    /// <param name="byteAt">The byte for a column and a row of the whole panel.</param>
    public static IEnumerable<byte> LoadPage(LcdPanel panel, int home, int stride, int rows, Func<int, int, byte> byteAt) =>
        Enumerable.Range(0, panel.Halves).SelectMany(half => Records(
            (half * LcdPanel.LowerHalf) + home,
            [
                .. from at in Enumerable.Range(0, ((rows - 1) * stride) + panel.Columns)
                   select at % stride < panel.Columns ? byteAt(at % stride, (half * rows) + (at / stride)) : default,
            ],
            isPlain: false));

    private static List<byte> Records(int address, byte[] bytes, bool isPlain)
    {
        List<byte> script = bytes.Length > 0 ? [Address, .. Bytes.U16(address)] : [];
        for (int at = 0, count; at < bytes.Length; at += count)
        {
            (byte kind, count) = RunAt(at);
            if (kind != Literal)
            {
                script.AddRange([(byte)(kind + count), bytes[at]]);
                continue;
            }

            while (count < RecordSize && at + count < bytes.Length && RunAt(at + count).Kind == Literal)
            {
                count++;
            }

            script.AddRange([(byte)(Literal + count), .. bytes.AsSpan(at, count)]);
        }

        return script;

        (byte Kind, int Count) RunAt(int at)
        {
            int step = at + 1 < bytes.Length && bytes[at + 1] == bytes[at] + 1 ? 1 : 0;
            int count = 1;
            while (count < RecordSize && at + count < bytes.Length && bytes[at + count] == bytes[at] + (step * count))
            {
                count++;
            }

            return isPlain || count < ShortestRun ? (Literal, 1) : (step == 0 ? Repeated : Rising, count);
        }
    }
}
