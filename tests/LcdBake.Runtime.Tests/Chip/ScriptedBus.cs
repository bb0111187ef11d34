namespace LcdBake.Runtime.Tests.Chip;

/// <summary>A bus that logs each cycle, and answers status reads from a list whose last entry repeats.</summary>
internal sealed class ScriptedBus(params byte[] statuses) : LcdBus
{
    private const byte AllReady = 0x0F;

    private readonly List<string> _cycles = [];
    private int _polls;

    public bool WriteOnly { get; init; }

    public override bool CanRead => !WriteOnly;

    public string Log => string.Join(' ', _cycles);

    /// <summary>Gets the log without its status reads.</summary>
    public string Transfers => string.Join(' ', _cycles.Where(cycle => cycle != "S"));

    public override void Reset() => _cycles.Add("RESET");

    public override void WriteCommand(byte command) => _cycles.Add($"C{command:X2}");

    public override void WriteData(byte data) => _cycles.Add($"D{data:X2}");

    public override void WriteBlock(ReadOnlySpan<byte> data) => _cycles.Add($"[{Convert.ToHexString(data)}]");

    public override byte ReadStatus()
    {
        _cycles.Add("S");
        return statuses.Length == 0 ? AllReady : statuses[Math.Min(_polls++, statuses.Length - 1)];
    }

    public override byte ReadData()
    {
        _cycles.Add("R");
        return 0x5A;
    }
}
