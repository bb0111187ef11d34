namespace LcdBake.Tool.Export.Live.Tables;

/// <summary>What painting does to a cell: it keeps some dots and clears the others, and then flips some.</summary>
/// <remarks>The top row is the highest byte, so that cells sort as their bytes do in display RAM.</remarks>
internal readonly record struct CellEffect(ulong Keep, ulong Flip)
{
    public static CellEffect None { get; } = new(ulong.MaxValue, 0);

    public ulong Apply(ulong dots) => (dots & Keep) ^ Flip;

    public CellEffect Then(CellEffect next) => new(Keep & next.Keep, next.Apply(Flip));
}
