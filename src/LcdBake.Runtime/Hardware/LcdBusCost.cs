namespace LcdBake;

/// <summary>How long each kind of write takes on a bus, status reads and waits included. Only the ratios matter.</summary>
/// <remarks>Use any one unit. The buses in LcdBake.Gpio use microseconds.</remarks>
/// <param name="Data">An operand or a single data byte.</param>
/// <param name="Command">A command with a fixed execution time: mode, display mode, auto mode, and data write.</param>
/// <param name="BitCommand">A bit set or bit reset command.</param>
/// <param name="AutoData">One byte inside an auto write.</param>
public readonly record struct LcdBusCost(int Data, int Command, int BitCommand, int AutoData)
{
    private const int Highest = 10_000;

    /// <summary>Gets the cost of a bus on which all writes take the same time.</summary>
    public static LcdBusCost Uniform { get; } = new(1, 1, 1, 1);

    /// <summary>
    /// Gets the cost of a command that sets a pointer, a home, an area or the offset, without its two operands. The chip can hold
    /// these until the end of a scan line. The default is <see cref="Command"/>.
    /// </summary>
    public int RegisterCommand { get; init; } = Command;

    /// <summary>Gets the cost that a bus states through <see cref="ILcdBusCost"/>, or <see cref="Uniform"/> if it states none.</summary>
    /// <param name="bus">The bus.</param>
    /// <returns>The cost. Each value is 1 to 10,000: larger ones are scaled down together.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="bus"/> is null.</exception>
    public static LcdBusCost Of(LcdBus bus) =>
        (bus ?? throw new ArgumentNullException(nameof(bus))) is ILcdBusCost stated ? stated.Cost.Normalize() : Uniform;

    // The limit keeps the cost of writing all 64 KB within an int.
    private LcdBusCost Normalize()
    {
        long highest = Math.Max(Math.Max(Math.Max(Data, Command), Math.Max(BitCommand, AutoData)), Math.Max(RegisterCommand, Highest));
        return new(Scale(Data), Scale(Command), Scale(BitCommand), Scale(AutoData)) { RegisterCommand = Scale(RegisterCommand) };

        int Scale(long value) => (int)Math.Max(1, value * Highest / highest);
    }
}
