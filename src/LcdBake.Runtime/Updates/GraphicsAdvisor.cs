using LcdBake.Frames;

namespace LcdBake.Updates;

/// <summary>Notices when a moving plot costs more in tiles than it would in the graphic layer.</summary>
/// <remarks>Bringing the layer in costs a whole page, so that is advised once the tiles have cost as much extra.</remarks>
internal sealed class GraphicsAdvisor(LcdPanel panel, ShadowRam ram, FrameWriter writer)
{
    private long _extraCost;
    private long? _budget;

    public bool AdvisesGraphics => _extraCost > (long)panel.Columns * panel.Height * ram.Costs.RunByte;

    public static bool ChangesPlot(Frame frame)
    {
        foreach (int cell in frame.Changed.Items)
        {
            if (frame.Uses[cell] == CellUse.Unique)
            {
                return true;
            }
        }

        return false;
    }

    public void Reset() => (_extraCost, _budget) = (0, null);

    /// <summary>Works out what a picture would cost as a difference of the graphic layer. Call it before the picture is written.</summary>
    public void BeginFlush(Frame frame)
    {
        (int first, int last) = (int.MaxValue, -1);
        foreach (int cell in frame.Changed.Items)
        {
            (first, last) = (Math.Min(first, cell), Math.Max(last, cell));
        }

        var estimate = new CostEstimate(ram.Costs);
        Span<ulong> changes = stackalloc ulong[panel.Columns];
        for (int row = first / changes.Length; row <= last / changes.Length; row++)
        {
            for (int column = 0, cell = row * changes.Length; column < changes.Length; column++, cell++)
            {
                changes[column] = writer.ShownAt(cell) ^ frame.DotsAt(cell);
            }

            for (int line = 0; line < LcdPanel.CellHeight; line++)
            {
                for (int column = 0; column < changes.Length; column++)
                {
                    if ((byte)(changes[column] >> (8 * line)) != 0)
                    {
                        estimate.Add((((row * LcdPanel.CellHeight) + line) * changes.Length) + column);
                    }
                }
            }
        }

        _budget = ram.Spent + estimate.Total;
    }

    public void EndFlush() => (_extraCost, _budget) = (Math.Max(0, _extraCost + (ram.Spent - _budget ?? 0)), null);
}
