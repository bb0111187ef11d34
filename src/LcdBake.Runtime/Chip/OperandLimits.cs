using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace LcdBake.Chip;

/// <summary>The values that an operand may take, both ends included.</summary>
/// <param name="Name">The operand in words, fit to start a sentence.</param>
/// <param name="Min">The least value.</param>
/// <param name="Max">The greatest value.</param>
internal sealed record OperandRange(string Name, int Min, int Max)
{
    public bool Contains(int value) => value >= Min && value <= Max;

    /// <summary>Returns <paramref name="value"/>, or throws if it is out of range.</summary>
    public int Require(int value, [CallerArgumentExpression(nameof(value))] string? parameter = null) =>
        Contains(value) ? value : throw new ArgumentOutOfRangeException(parameter, Explain(value) + ".");

    public string Explain(int value) => Max > byte.MaxValue && value >= 0
        ? Invariant($"{Name} is 0x{Min:X4} to 0x{Max:X4}, not 0x{value:X4}")
        : Invariant($"{Name} is {Min} to {Max}, not {value}");
}

/// <summary>The range of every operand. The driver checks them at run time and the analyzers at build time.</summary>
internal static class OperandLimits
{
    public static readonly OperandRange Address = new("An address", 0, ushort.MaxValue);
    public static readonly OperandRange Area = new("An area's column count", 0, byte.MaxValue);
    public static readonly OperandRange Offset = new("The offset register", 0, 31);
    public static readonly OperandRange CursorColumn = new("The cursor's column", 0, 127);
    public static readonly OperandRange CursorRow = new("The cursor's row", 0, 31);
    public static readonly OperandRange CursorHeight = new("The cursor's height", 1, LcdPanel.CellHeight);
    public static readonly OperandRange Bit = new("A bit's number", 0, 7);
    public static readonly OperandRange BlinkTime = new("The blink time's step", 0, 7);

    // In dual scan the chip sets bit 15 itself for the lower half, and what it does with an address that has it is undocumented.
    private static readonly OperandRange DualHome = new("In dual scan a home address", 0, LcdPanel.LowerHalf - 1);
    private static readonly OperandRange DualOffset = new("In dual scan the offset register", 0, Offset.Max / 2);

    public static OperandRange HomeFor(LcdScan scan) => scan == LcdScan.Dual ? DualHome : Address;

    public static OperandRange OffsetFor(LcdScan scan) => scan == LcdScan.Dual ? DualOffset : Offset;

    /// <summary>The range of a command's two operands read as one word, or null where they are not one number.</summary>
    public static OperandRange? WordFor(byte command, LcdScan scan) => command switch
    {
        Opcode.SetTextHome or Opcode.SetGraphicHome => HomeFor(scan),
        Opcode.SetTextArea or Opcode.SetGraphicArea => Area,
        Opcode.SetOffsetRegister => OffsetFor(scan),
        _ => null,
    };
}
