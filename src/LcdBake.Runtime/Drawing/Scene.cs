using LcdBake.Text;

namespace LcdBake.Drawing;

/// <summary>
/// What a screen should look like: dots, and over them a ROM character for each cell. The two are kept apart because a
/// real chip's ROM shapes are not ours, so a code may stand only for text and never for dots that happen to match.
/// </summary>
/// <remarks>A cell's dots are a <see langword="ulong"/>: row r is byte r, in the low bits, as display RAM holds them.</remarks>
internal sealed class Scene
{
    public Scene(LcdPanel panel)
    {
        Panel = panel;
        Columns = panel.Columns;
        Bounds = new Rect(0, 0, panel.Width, panel.Height);

        // Whole cells and a spare byte, so that reading a cell never has to check for an edge.
        Ink = new Bitmap((Columns * panel.CellWidth) + 8, panel.Rows * LcdPanel.CellHeight);
        Codes = new byte[Columns * panel.Rows];
    }

    public LcdPanel Panel { get; }

    public int Columns { get; }

    public Rect Bounds { get; }

    public Bitmap Ink { get; }

    /// <summary>Gets the ROM code of each cell, row by row. Code 0 is a space.</summary>
    public byte[] Codes { get; }

    public Pen Pen(Rect clip, bool ink = true) => new(Ink, clip.Intersect(Bounds), ink);

    /// <summary>The cells that an area of dots touches.</summary>
    public CellRange CellsOf(Rect area) => new(area.Intersect(Bounds), Panel.CellWidth, Columns);

    /// <summary>A cell's dots, without its ROM character.</summary>
    public ulong InkAt(int cell)
    {
        int width = Panel.CellWidth;
        int x = cell % Columns * width;
        int at = (cell / Columns * LcdPanel.CellHeight * Ink.Stride) + (x >> 3);
        int shift = 16 - width - (x & 7);
        byte[] bits = Ink.Bits;
        ulong dots = 0;
        for (int row = 0; row < LcdPanel.CellHeight; row++, at += Ink.Stride)
        {
            dots |= (ulong)(uint)((((bits[at] << 8) | bits[at + 1]) >> shift) & ((1 << width) - 1)) << (8 * row);
        }

        return dots;
    }

    /// <summary>A cell's dots, with its ROM character drawn in the built-in font.</summary>
    public ulong DotsAt(int cell) => Codes[cell] == 0 ? InkAt(cell) : InkAt(cell) | RomTable.Cell(Panel.Rom, Codes[cell]);

    /// <summary>Whether the text layer needs a tile to show a cell. Without the ROM, plain characters do too.</summary>
    public bool NeedsTile(int cell, bool hasRom) => (hasRom ? InkAt(cell) : DotsAt(cell)) != 0;

    /// <summary>Paints a cell's worth of dots with their top left at a point.</summary>
    public void Stamp(in Pen pen, int x, int y, ulong dots)
    {
        for (; dots != 0; dots >>= 8, y++)
        {
            for (int column = 0; column < Panel.CellWidth; column++)
            {
                if ((dots & (1UL << (Panel.CellWidth - 1 - column))) != 0)
                {
                    pen.Dot(x + column, y);
                }
            }
        }
    }

    /// <summary>Turns the ROM characters under an area into dots, so that they can be partly painted over.</summary>
    public void Flatten(Rect area)
    {
        foreach (int cell in CellsOf(area))
        {
            ulong character = RomTable.Cell(Panel.Rom, Codes[cell]);
            Stamp(Pen(Bounds), cell % Columns * Panel.CellWidth, cell / Columns * LcdPanel.CellHeight, character);
            Codes[cell] = 0;
        }
    }

    /// <summary>Makes an area as it is in another scene.</summary>
    public void CopyFrom(Scene source, Rect area)
    {
        Ink.CopyFrom(source.Ink, area);
        foreach (int cell in CellsOf(area))
        {
            Codes[cell] = source.Codes[cell];
        }
    }

    public void Clear()
    {
        Ink.Bits.AsSpan().Clear();
        Codes.AsSpan().Clear();
    }
}
