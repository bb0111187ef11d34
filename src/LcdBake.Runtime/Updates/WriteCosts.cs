namespace LcdBake.Updates;

/// <summary>The time that each way of writing display RAM takes, in the unit of <see cref="LcdBusCost"/>.</summary>
internal readonly struct WriteCosts(LcdBusCost bus)
{
    /// <summary>Gets the cost of setting the address pointer, or another register with two operands.</summary>
    public int Register { get; } = (2 * bus.Data) + bus.RegisterCommand;

    public int Bit { get; } = bus.BitCommand;

    /// <summary>Gets the cost of one data write command with its operand.</summary>
    public int Single { get; } = bus.Data + bus.Command;

    /// <summary>Gets the cost of starting and ending an auto write.</summary>
    public int RunOverhead { get; } = 2 * bus.Command;

    public int RunByte { get; } = bus.AutoData;
}
