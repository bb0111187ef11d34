using System.Buffers.Binary;
using LcdBake.Emulator.State;
using LcdBake.Text;

namespace LcdBake.Emulator.Scanning;

/// <summary>Turns a character code into a cell of dots, from ROM or from character RAM. Row r of a cell is its byte r.</summary>
internal sealed class CharacterGenerator
{
    private static readonly ulong[][] BuiltInRoms =
        [.. Enum.GetValues<CharacterRom>().Select(rom => Rom(code => RomTable.Cell(rom, code)))];

    private readonly ChipState _chip;

    // Both ROMs, as an RA6963 can switch. A dump stands for the panel's own.
    private readonly ulong[][] _roms = [.. BuiltInRoms];

    public CharacterGenerator(ChipState chip, LcdEmulatorOptions options)
    {
        _chip = chip;
        ReadOnlyMemory<byte> dump = options.RomDump;
        if (dump.Length == LcdEmulatorOptions.RomDumpSize)
        {
            _roms[(int)chip.Panel.Rom] = Rom(code => BinaryPrimitives.ReadUInt64LittleEndian(dump.Span[(code * LcdPanel.CellHeight)..]));
        }
        else if (!dump.IsEmpty)
        {
            throw new ArgumentException(
                $"A ROM dump has {LcdEmulatorOptions.RomDumpSize} bytes, eight rows for each code, not {dump.Length}.", nameof(options));
        }
    }

    public void Look(int half, ReadOnlySpan<byte> codes, Span<ulong> cells)
    {
        ulong[] rom = _roms[(int)_chip.Registers.Rom];
        DisplayRam ram = _chip.Ram;
        for (int i = 0; i < codes.Length; i++)
        {
            cells[i] = _chip.IsInRom(codes[i])
                ? rom[codes[i]]
                : BinaryPrimitives.ReadUInt64LittleEndian(ram.Bytes.AsSpan(ram.Index(ram.InHalf(half, _chip.GlyphAddress(codes[i])))));
        }
    }

    private static ulong[] Rom(Func<int, ulong> cell) => [.. Enumerable.Range(0, RomTable.CodeCount).Select(cell)];
}
