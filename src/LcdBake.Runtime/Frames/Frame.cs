using LcdBake.Drawing;
using LcdBake.Text;

namespace LcdBake.Frames;

/// <summary>How the content of a cell tends to change. It tells the updater where a tile is likely to be used again.</summary>
internal enum CellUse : byte
{
    /// <summary>It changes only with the language.</summary>
    Fixed,

    /// <summary>It changes, and earlier patterns come back: digits, icons, bars.</summary>
    Repeating,

    /// <summary>It changes, and earlier patterns seldom come back: plots.</summary>
    Unique,
}

/// <summary>The picture that the panel should show, in the chip's own cells. The compositor writes it, and the updater sends it.</summary>
/// <remarks>
/// Dots and ROM codes are kept apart because a real chip's ROM shapes differ from ours: a code may stand only for text, never for dots
/// that happen to match. A cell's dots are a <see langword="ulong"/>: row r is byte r, in the low bits, as display RAM holds them.
/// </remarks>
internal sealed class Frame
{
    private readonly ulong[] _ink;
    private readonly byte[] _codes;
    private readonly bool[] _blinks;
    private int _blinkingCells;

    public Frame(LcdPanel panel)
    {
        Panel = panel;
        Count = panel.Columns * panel.Rows;
        Changed = new CellSet(Count);
        Uses = new CellUse[Count];
        _ink = new ulong[Count];
        _codes = new byte[Count];
        _blinks = new bool[Count];
    }

    public LcdPanel Panel { get; }

    /// <summary>Gets the number of cells. They are numbered row by row.</summary>
    public int Count { get; }

    /// <summary>Gets or sets the screen that the picture belongs to; null before the first one.</summary>
    public ScreenTraits? Screen { get; set; }

    /// <summary>Gets the cells that have changed. The updater clears the set once it has sent them.</summary>
    public CellSet Changed { get; }

    public CellUse[] Uses { get; }

    /// <summary>Gets or sets the cell under the hardware cursor, or null for no cursor.</summary>
    public int? Cursor { get; set; }

    /// <summary>Gets or sets how many dots most of the picture has moved up. It is only a hint. The updater resets it.</summary>
    public long Scrolled { get; set; }

    /// <summary>Gets or sets whether the selection has just moved in a list that can scroll. The updater resets it.</summary>
    public bool MayScrollSoon { get; set; }

    public bool AnyBlinks => _blinkingCells > 0;

    /// <summary>A cell's dots, without its ROM character.</summary>
    public ulong InkAt(int cell) => _ink[cell];

    /// <summary>A cell's ROM code. Code 0 is a space.</summary>
    public byte CodeAt(int cell) => _codes[cell];

    /// <summary>A cell's dots, with its ROM character drawn in the built-in font.</summary>
    public ulong DotsAt(int cell) => _ink[cell] | LetterAt(cell);

    /// <summary>The dots of a cell's ROM character in the built-in font.</summary>
    public ulong LetterAt(int cell) => _codes[cell] == 0 ? 0 : RomTable.Cell(Panel.Rom, _codes[cell]);

    /// <summary>Whether the chip should blink a cell.</summary>
    public bool Blinks(int cell) => _blinks[cell];

    /// <summary>Whether the text layer needs a tile to show a cell. Without the ROM, plain characters do too.</summary>
    public bool NeedsTile(int cell, bool hasRom) => (hasRom ? InkAt(cell) : DotsAt(cell)) != 0;

    /// <summary>The cells that an area of the panel touches.</summary>
    public CellRange CellsOf(Rect area) => new(area.Intersect(new Rect(0, 0, Panel.Width, Panel.Height)), Panel.CellWidth, Panel.Columns);

    public void Set(int cell, ulong ink, byte code)
    {
        if (_ink[cell] != ink || _codes[cell] != code)
        {
            (_ink[cell], _codes[cell]) = (ink, code);
            Changed.Add(cell);
        }
    }

    public void SetBlink(int cell, bool blinks)
    {
        if (_blinks[cell] != blinks)
        {
            _blinks[cell] = blinks;
            _blinkingCells += blinks ? 1 : -1;
            Changed.Add(cell);
        }
    }
}
