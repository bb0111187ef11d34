namespace LcdBake.Updates;

/// <summary>The bytes that a layer should hold, read from the codes or the dots of its cells.</summary>
internal readonly struct LayerBytes
{
    private readonly byte[]? _codes;
    private readonly ulong[]? _dots;

    public LayerBytes(LcdPanel panel, byte[] codes) => (_codes, Columns, Rows) = (codes, panel.Columns, panel.Rows);

    public LayerBytes(LcdPanel panel, ulong[] dots) => (_dots, Columns, Rows) = (dots, panel.Columns, panel.Height);

    public int Columns { get; }

    public int Rows { get; }

    public byte this[int column, int row] => _codes is not null
        ? _codes[(row * Columns) + column]
        : (byte)(_dots![(row / LcdPanel.CellHeight * Columns) + column] >> (8 * (row % LcdPanel.CellHeight)));

    /// <summary>Stages some rows. Unknown padding between them is cleared where that saves starting a new run for each row.</summary>
    public void Stage(ShadowRam ram, Window window, int firstRow = 0, int count = int.MaxValue)
    {
        WriteCosts costs = ram.Costs;
        bool fillsPadding = (window.Stride - Columns) * costs.RunByte < costs.Register + costs.RunOverhead;
        for (int row = firstRow; row < Rows && row - firstRow < count; row++)
        {
            int address = window.Address(0, row);
            for (int column = 0; column < Columns; column++)
            {
                ram.Stage(address + column, this[column, row]);
            }

            for (int column = Columns; fillsPadding && column < window.Stride && (row + 1) % window.Rows != 0; column++)
            {
                if (ram[address + column] == ShadowRam.Unknown)
                {
                    ram.Stage(address + column, 0);
                }
            }
        }
    }
}
