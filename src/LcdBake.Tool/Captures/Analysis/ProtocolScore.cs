using LcdBake.Chip;
using LcdBake.Emulator.Traces;

namespace LcdBake.Tool.Captures.Analysis;

/// <summary>Counts the commands that make no sense. It knows only the protocol, so it is cheap to run many times.</summary>
internal sealed class ProtocolScore
{
    private const int WidestArea = 128;

    // One vendor's sample sends two data bytes before every command, needed or not.
    private const int HarmlessSurplus = 2;

    private readonly bool[] _displayBytes = new bool[256];
    private bool _started;
    private bool _inAuto;
    private int _oddities;
    private int _operands;
    private byte _first;
    private byte _last;

    /// <summary>Scores the writes.</summary>
    /// <param name="writes">Commands and data.</param>
    /// <param name="unknownBits">A stuck line, which may have been meant either way in each byte.</param>
    public ProtocolScore(ReadOnlySpan<BusCycle> writes, int unknownBits = 0)
    {
        for (int i = 0; i < writes.Length; i++)
        {
            byte value = (byte)(writes[i].Value.GetValueOrDefault() & ~unknownBits);
            if (writes[i].Kind == CycleKind.Data)
            {
                TakeData(value);
            }
            else
            {
                Take(unknownBits == 0 ? value : Likelier(value, (byte)(value | unknownBits), writes[(i + 1)..]));
            }
        }
    }

    public int Commands { get; private set; }

    /// <summary>Gets the commands that are undefined, have the wrong operands or come in auto mode.</summary>
    public int Errors { get; private set; }

    /// <summary>Gets the errors and then the legal but unusual commands. The lower, the more sense the writes make.</summary>
    public (int Errors, int Oddities) Rank => (Errors, _oddities);

    /// <summary>Gets how many different bytes were written to display RAM.</summary>
    public int Variety => _displayBytes.Count(seen => seen);

    /// <summary>Gets the codes that were sent as commands but are none.</summary>
    public HashSet<byte> UndefinedCodes { get; } = [];

    /// <summary>Gets whether the address pointer is set, with its two operands.</summary>
    public bool SetsPointer { get; private set; }

    public bool SetsHome { get; private set; }

    public bool SetsArea { get; private set; }

    public bool SetsMode { get; private set; }

    /// <summary>Chooses between the two readings of a command. An auto write is recognised by the auto reset that ends it.</summary>
    private byte Likelier(byte low, byte high, ReadOnlySpan<BusCycle> following)
    {
        int next = 0;
        while (next < following.Length && following[next].Kind == CycleKind.Data)
        {
            next++;
        }

        bool endsRun = next == following.Length || ((following[next].Value.GetValueOrDefault() ^ Opcode.AutoReset) & ~(low ^ high)) == 0;
        return Cost(high).CompareTo(Cost(low)) < 0 ? high : low;

        (bool, bool, bool) Cost(byte code) => (IsWrong(code), (code is Opcode.AutoWrite or Opcode.AutoRead) != endsRun, IsOdd(code));
    }

    private void TakeData(byte value)
    {
        (_first, _last, _operands) = (_last, value, _operands + 1);
        _displayBytes[value] |= _inAuto;
    }

    private void Take(byte code)
    {
        // The capture may have started inside the first command's operands, or inside its auto write.
        bool isDefined = Opcode.OperandCount(code, LcdController.RA6963) != Opcode.Undefined;
        if (_started ? IsWrong(code) : !isDefined || (_operands == 2 && IsBadArea(code)))
        {
            Errors++;
        }

        if (_started && IsOdd(code))
        {
            _oddities++;
        }

        Commands++;
        if (!isDefined)
        {
            UndefinedCodes.Add(code);
        }

        byte family = Opcode.Family(code);
        SetsPointer |= code == Opcode.SetAddressPointer && _operands == 2;
        SetsHome |= family is Opcode.SetTextHome or Opcode.SetGraphicHome;
        SetsArea |= family is Opcode.SetTextArea or Opcode.SetGraphicArea;
        SetsMode |= family is Opcode.SetMode;
        _displayBytes[_last] |= family == Opcode.WriteData;

        // Any command ends auto mode here, so that one forgotten auto reset is one error.
        (_started, _inAuto, _operands) = (true, family is Opcode.AutoWrite or Opcode.AutoRead, 0);
    }

    private bool IsWrong(byte code)
    {
        if (_inAuto)
        {
            return Opcode.Family(code) != Opcode.AutoReset;
        }

        int needed = Opcode.OperandCount(code, LcdController.RA6963);
        return needed == Opcode.Undefined || _operands < needed || _operands > needed + HarmlessSurplus || IsBadArea(code);
    }

    private bool IsBadArea(byte code) => code is Opcode.SetTextArea or Opcode.SetGraphicArea && (_last != 0 || _first > WidestArea);

    private bool IsOdd(byte code) => code switch
    {
        Opcode.AutoReset => !_inAuto,
        Opcode.AutoReset + 1 or Opcode.ScreenPeek or Opcode.ScreenCopy => true,
        Opcode.SetTextArea or Opcode.SetGraphicArea when _first is < 15 or > 40 => true,
        _ when Opcode.Family(code) == Opcode.SetCursorHeight => true,
        _ when Opcode.Family(code) == Opcode.WriteData && code != Opcode.WriteData => true,
        _ => _operands != Opcode.OperandCount(code, LcdController.T6963C),
    };
}
