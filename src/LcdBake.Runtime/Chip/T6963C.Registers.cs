using LcdBake.Chip;

namespace LcdBake;

public sealed partial class T6963C
{
    /// <summary>Sets where the text area starts.</summary>
    /// <param name="address">0 to 0xFFFF, or to 0x7FFF in dual scan.</param>
    public void SetTextHome(int address) => Command(Opcode.SetTextHome, OperandLimits.HomeFor(Panel.Scan).Require(address));

    /// <summary>Sets the bytes from one text row to the next.</summary>
    /// <param name="columns">0 to 255. With fewer than <see cref="LcdPanel.Columns"/>, each row ends with the start of the next.</param>
    public void SetTextArea(int columns) => Command(Opcode.SetTextArea, OperandLimits.Area.Require(columns));

    /// <summary>Sets where the graphic area starts.</summary>
    /// <param name="address">0 to 0xFFFF, or to 0x7FFF in dual scan.</param>
    public void SetGraphicHome(int address) => Command(Opcode.SetGraphicHome, OperandLimits.HomeFor(Panel.Scan).Require(address));

    /// <summary>Sets the bytes from one row of the graphic area to the next.</summary>
    /// <param name="columns">0 to 255. With fewer than <see cref="LcdPanel.Columns"/>, each row ends with the start of the next.</param>
    public void SetGraphicArea(int columns) => Command(Opcode.SetGraphicArea, OperandLimits.Area.Require(columns));

    /// <summary>Selects the 2 KB block of character RAM. A glyph's eight rows start at <c>offset * 0x800 + code * 8</c>.</summary>
    /// <param name="offset">0 to 31, or to 15 in dual scan.</param>
    public void SetOffsetRegister(int offset) => Command(Opcode.SetOffsetRegister, OperandLimits.OffsetFor(Panel.Scan).Require(offset));

    /// <summary>Sets where the next read, write or bit command acts.</summary>
    /// <param name="address">0 to 0xFFFF. In dual scan, the lower half's RAM starts at 0x8000.</param>
    public void SetAddressPointer(int address) => Command(Opcode.SetAddressPointer, OperandLimits.Address.Require(address));

    /// <summary>Moves the cursor. It has no bearing on where text is written.</summary>
    /// <param name="column">0 to 127.</param>
    /// <param name="row">0 to 31. In dual scan the lower half's rows start at 16, however few the upper half has.</param>
    public void SetCursorPointer(int column, int row) =>
        Command(Opcode.SetCursorPointer, OperandLimits.CursorColumn.Require(column) | (OperandLimits.CursorRow.Require(row) << 8));

    /// <summary>Sets how the layers combine, and where the glyphs come from.</summary>
    /// <param name="merge">How the text and graphic layers combine.</param>
    /// <param name="externalCharacters">True takes all 256 codes from character RAM; false takes those below 0x80 from ROM.</param>
    public void SetMode(LayerMerge merge, bool externalCharacters = false) => Command(Opcode.IsDefined(merge)
        ? Opcode.Mode(merge, externalCharacters)
        : throw new ArgumentOutOfRangeException(nameof(merge), "The merge mode is Or, Xor, And or Attribute."));

    /// <summary>Turns the layers, the cursor and its blinking on or off.</summary>
    /// <param name="mode">Everything that is to be on.</param>
    public void SetDisplayMode(DisplayMode mode) => Command((uint)mode <= 0x0F
        ? Opcode.Display(mode)
        : throw new ArgumentOutOfRangeException(nameof(mode), "The display mode combines Text, Graphic, Cursor and CursorBlink."));

    /// <summary>Sets how much of its cell the cursor covers, from the bottom up.</summary>
    /// <param name="rows">1 to 8.</param>
    public void SetCursorHeight(int rows) => Command(Opcode.SetCursorHeight + OperandLimits.CursorHeight.Require(rows) - 1);
}
