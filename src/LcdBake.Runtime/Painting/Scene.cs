using LcdBake.Drawing;
using LcdBake.Frames;
using LcdBake.Text;

namespace LcdBake.Painting;

/// <summary>What elements paint on: dots in drawing coordinates and, on an upright panel, a ROM character for each cell.</summary>
/// <remarks>Each repaint starts with <see cref="Begin"/>, and changes nothing outside the area given there.</remarks>
internal sealed class Scene
{
    private readonly int _cellWidth;
    private readonly int _columns;
    private readonly byte[] _codes;
    private Rect _repainted;
    private Rect _clip;

    public Scene(Viewport viewport)
    {
        Viewport = viewport;
        Bounds = _repainted = _clip = viewport.Bounds;
        (_cellWidth, _columns) = (viewport.CellWidth, viewport.Columns);

        // Whole cells and a spare byte, so that reading a cell never has to check for an edge.
        Ink = new Bitmap((_columns * _cellWidth) + 8, viewport.Rows * LcdPanel.CellHeight);
        _codes = new byte[_columns * viewport.Rows];
    }

    public Viewport Viewport { get; }

    public Rect Bounds { get; }

    public Bitmap Ink { get; }

    /// <summary>Gets or sets the area that painting is limited to. It never exceeds the area being repainted.</summary>
    public Rect Clip
    {
        get => _clip;
        set => _clip = value.Intersect(_repainted);
    }

    /// <summary>Clears an area of whole cells, ready for the elements to be painted in it.</summary>
    public void Begin(Rect area)
    {
        _repainted = _clip = area;
        Ink.Fill(area, ink: false);
        foreach (int cell in CellsOf(area))
        {
            _codes[cell] = 0;
        }
    }

    public Pen Pen(Rect clip, bool ink = true) => new(Ink, clip.Intersect(_clip), ink);

    /// <summary>Puts a ROM character in the cell at a point. Returns false if no whole, free cell starts there.</summary>
    public bool TryPutCode(Rect clip, int x, int y, byte code)
    {
        if (!Viewport.IsUpright || !clip.Contains(x, y) || !clip.Contains(x + _cellWidth - 1, y + LcdPanel.CellHeight - 1)
            || x % _cellWidth != 0 || y % LcdPanel.CellHeight != 0)
        {
            return false;
        }

        ref byte present = ref _codes[(y / LcdPanel.CellHeight * _columns) + (x / _cellWidth)];
        if (present != 0)
        {
            return false;
        }

        present = code;
        return true;
    }

    /// <summary>Paints one cell's dots with their top left at a point.</summary>
    public void Stamp(in Pen pen, int x, int y, ulong dots)
    {
        if (!pen.Clip.Overlaps(new Rect(x, y, _cellWidth, LcdPanel.CellHeight)))
        {
            return;
        }

        for (; dots != 0; dots >>= 8, y++)
        {
            for (int column = 0; column < _cellWidth; column++)
            {
                if ((dots & (1UL << (_cellWidth - 1 - column))) != 0)
                {
                    pen.Dot(x + column, y);
                }
            }
        }
    }

    /// <summary>Turns the ROM characters under an area into dots, so that they can be partly painted over.</summary>
    public void Flatten(Rect area)
    {
        foreach (int cell in CellsOf(area.Intersect(_clip)))
        {
            if (_codes[cell] != 0)
            {
                ulong character = RomTable.Cell(Viewport.Panel.Rom, _codes[cell]);
                Stamp(new Pen(Ink, Bounds), cell % _columns * _cellWidth, cell / _columns * LcdPanel.CellHeight, character);
                _codes[cell] = 0;
            }
        }
    }

    /// <summary>Makes an area all dark or all light, characters included.</summary>
    public void Cover(Rect area, bool ink)
    {
        Flatten(area);
        Ink.Fill(area.Intersect(_clip), ink);
    }

    public void Invert(Rect area)
    {
        Flatten(area);
        Ink.Invert(area.Intersect(_clip));
    }

    /// <summary>Copies the area that was repainted to the chip's cells.</summary>
    public void CopyTo(Frame frame)
    {
        foreach (int cell in frame.CellsOf(Viewport.ToPanel(_repainted)))
        {
            if (Viewport.IsUpright)
            {
                frame.Set(cell, ReadUpright(cell), _codes[cell]);
            }
            else
            {
                frame.Set(cell, ReadRotated(cell), 0);
            }
        }
    }

    private CellRange CellsOf(Rect area) => new(area, _cellWidth, _columns);

    private ulong ReadUpright(int cell)
    {
        int x = cell % _columns * _cellWidth;
        int at = (cell / _columns * LcdPanel.CellHeight * Ink.Stride) + (x >> 3);
        int shift = 16 - _cellWidth - (x & 7);
        byte[] bits = Ink.Bits;
        ulong dots = 0;
        for (int row = 0; row < LcdPanel.CellHeight; row++, at += Ink.Stride)
        {
            dots |= (ulong)(uint)((((bits[at] << 8) | bits[at + 1]) >> shift) & ((1 << _cellWidth) - 1)) << (8 * row);
        }

        return dots;
    }

    private ulong ReadRotated(int cell)
    {
        int top = Math.DivRem(cell, Viewport.Panel.Columns, out int left) * LcdPanel.CellHeight;
        ulong dots = 0;
        for (int row = 0; row < LcdPanel.CellHeight; row++)
        {
            for (int column = 0; column < _cellWidth; column++)
            {
                (int x, int y) = Viewport.FromPanel((left * _cellWidth) + column, top + row);
                dots |= Bounds.Contains(x, y) && Ink[x, y] ? 1UL << ((8 * row) + _cellWidth - 1 - column) : 0;
            }
        }

        return dots;
    }
}
