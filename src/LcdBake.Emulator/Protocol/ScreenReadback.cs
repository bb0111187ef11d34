using LcdBake.Emulator.Findings;
using LcdBake.Emulator.Scanning;
using LcdBake.Emulator.State;

namespace LcdBake.Emulator.Protocol;

/// <summary>Screen peek and screen copy, which read the combined picture at a place in the graphic area.</summary>
internal sealed class ScreenReadback(ChipState chip, Scanner scanner, RamPort port, FindingLog log)
{
    private readonly LcdRegisters _registers = chip.Registers;

    public void Peek()
    {
        Span<byte> row = stackalloc byte[_registers.GraphicArea];
        if (ScanAtPointer(row) is { } column)
        {
            port.Latch = row[column];
        }
    }

    public void Copy()
    {
        if (chip.Panel.Scan == LcdScan.Dual || _registers.Merge == LayerMerge.Attribute)
        {
            chip.PeekCopyFailed = true;
            string where = chip.Panel.Scan == LcdScan.Dual ? "dual scan" : "attribute mode";
            log.Add(LcdFindingKind.Unsupported, $"Screen copy is not available in {where}, and is ignored.");
            return;
        }

        Span<byte> row = stackalloc byte[_registers.GraphicArea];
        if (ScanAtPointer(row) is { } first)
        {
            for (int column = first; column < row.Length; column++)
            {
                chip.Ram.Write(_registers.AddressPointer + column - first, row[column]);
            }
        }
    }

    /// <summary>Scans the dot row that the pointer is in and gives the pointer's column, or sets STA6 and gives null.</summary>
    private int? ScanAtPointer(Span<byte> row)
    {
        int address = port.Address();
        int half = chip.Panel.Scan == LcdScan.Dual ? address / LcdPanel.LowerHalf : 0;
        int offset = chip.Ram.InHalf(0, address - _registers.GraphicHome);
        chip.PeekCopyFailed = offset >= chip.Panel.HalfHeight * row.Length;
        if (chip.PeekCopyFailed)
        {
            return null;
        }

        int strapped = chip.Panel.HardwareColumns;
        if (row.Length != strapped || (chip.ShowsText && _registers.TextArea != strapped))
        {
            log.Add(
                LcdFindingKind.Unspecified,
                $"Screen peek and copy are specified only while the areas equal the {strapped} strapped columns.");
        }

        scanner.ScanRow(half, offset / row.Length, row);
        return offset % row.Length;
    }
}
