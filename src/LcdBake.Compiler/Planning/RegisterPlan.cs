using LcdBake.Chip;
using LcdBake.Compiler.Memory;
using static System.FormattableString;

namespace LcdBake.Compiler.Planning;

/// <summary>One command of the init sequence, as <see cref="T6963C.Send"/> takes it, and what it does.</summary>
internal sealed record InitCommand(EquatableArray<byte> Record, string Meaning);

/// <summary>The value of every register that says where something is. No register is left as power-on found it.</summary>
internal sealed record RegisterPlan(int TextHome, int TextColumns, int GraphicHome, int GraphicColumns, int OffsetRegister)
{
    /// <summary>The registers of a map. One whose area the display does not need points at free RAM, where there is enough.</summary>
    public static RegisterPlan Of(MemoryMap map)
    {
        LcdPanel panel = map.Panel;
        List<Extent> taken = [.. map.Regions.Select(region => region.Extent)];
        return new RegisterPlan(
            map.Text?.Home ?? Spare(panel.Columns * panel.HalfRows),
            map.Text?.Columns ?? panel.Columns,
            map.Graphic?.Home ?? Spare(panel.Columns * panel.HalfHeight),
            map.Graphic?.Columns ?? panel.Columns,
            map.Characters?.Offset ?? Enumerable.Range(0, panel.HalfRam / CharacterRamLayout.BlockSize).LastOrDefault(IsFreeBlock));

        int Spare(int size)
        {
            Extent gap = Extent.Gaps(taken, panel.HalfRam).Find(gap => gap.Length >= size);
            taken.Add(gap with { Length = Math.Min(gap.Length, size) });
            return (int)gap.Start;
        }

        bool IsFreeBlock(int offset) => taken.TrueForAll(extent => extent.Overlap(new CharacterBlock(offset, External: false).Extent) == 0);
    }

    /// <summary>
    /// The commands that set the registers. They leave the panel off, because RAM still holds whatever power-on put there.
    /// </summary>
    public EquatableArray<InitCommand> InitSequence(LcdPanel panel, LayerMerge merge, bool externalCharacters) =>
    [
        new([0, Opcode.Display(DisplayMode.Off)], "display off"),
        Word(Opcode.SetTextHome, TextHome, $"text home {Extent.Hex(TextHome)}"),
        Word(Opcode.SetTextArea, TextColumns, Invariant($"text area {TextColumns} columns")),
        Word(Opcode.SetGraphicHome, GraphicHome, $"graphic home {Extent.Hex(GraphicHome)}"),
        Word(Opcode.SetGraphicArea, GraphicColumns, Invariant($"graphic area {GraphicColumns} columns")),
        Word(Opcode.SetOffsetRegister, OffsetRegister, Invariant($"offset register {OffsetRegister}")),
        new([0, Opcode.Mode(merge, externalCharacters)],
            $"{merge} mode, {(externalCharacters ? "all characters from RAM" : "ROM characters")}"),
        .. SelectRom(panel),
    ];

    // An RA6963 has both ROMs, and starts with the one that its part number names.
    private static InitCommand[] SelectRom(LcdPanel panel) =>
        panel.Controller == LcdController.RA6963 ? [Word(Opcode.SelectRom, Opcode.FirstRom + (int)panel.Rom, $"{panel.Rom} ROM")] : [];

    private static InitCommand Word(byte command, int value, string meaning) => new([2, (byte)value, (byte)(value >> 8), command], meaning);
}
