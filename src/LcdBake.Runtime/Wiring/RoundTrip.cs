namespace LcdBake.Wiring;

/// <summary>What came back when each test byte was written to RAM and read again. Sets of data lines are masks.</summary>
internal sealed class RoundTrip
{
    // Past this, the commands failed and what came back is some constant.
    private const int MostStuckLines = 4;

    // Each line high alone and low alone, so that every pair of lines differs both ways.
    private static readonly byte[] Sent = [.. Enumerable.Range(0, 8).SelectMany(bit => new[] { (byte)(1 << bit), (byte)~(1 << bit) })];

    private readonly byte[] _received;

    public RoundTrip(Func<byte, byte> roundTrip)
    {
        _received = [.. Sent.Select(roundTrip)];
        for (int i = 0; i < Sent.Length; i++)
        {
            Wrong |= Sent[i] ^ _received[i];
            Changing |= _received[0] ^ _received[i];
        }
    }

    /// <summary>Gets the lines that ever came back wrong.</summary>
    public int Wrong { get; }

    private int Changing { get; }

    /// <summary>The wrong lines, if they are few and none of them ever changed.</summary>
    public LcdSelfTestResult? FindStuck(int most = MostStuckLines)
    {
        int count = Enumerable.Range(0, 8).Count(bit => (Wrong & (1 << bit)) != 0);
        return count > 0 && count <= most && (Wrong & Changing) == 0 ? Findings.Stuck(Wrong, _received[0]) : null;
    }

    /// <summary>Two lines that always agree, if no other is wrong.</summary>
    public LcdSelfTestResult? FindShort()
    {
        IEnumerable<int> pairs =
            Enumerable.Range(0, 8).SelectMany(high => Enumerable.Range(0, high).Select(low => (1 << high) | (1 << low)));
        int found =
            pairs.FirstOrDefault(pair => (Wrong & ~pair) == 0 && _received.All(value => (value & pair) == 0 || (value & pair) == pair));
        return found != 0 ? Findings.Shorted(found) : null;
    }
}
