namespace LcdBake.Assets.Images.Vectors;

/// <summary>Fills polygons with anti-aliasing: each row of pixels is cut by many scan lines, each measured exactly.</summary>
/// <remarks>The rasteriser for fonts cannot serve: it gives one bit a dot, which leaves nothing for a threshold or a dither.</remarks>
internal sealed class ScanConverter(int width, int height, WorkBudget budget)
{
    /// <summary>Corners are rounded to this part of a pixel, so that 0.1 + 0.2 lands where 0.3 does.</summary>
    private const double Grid = 4096;

    private readonly int _width = width;
    private readonly int _height = height;
    private readonly int _linesPerRow = height <= 256 ? 64 : 16;
    private readonly List<Edge> _edges = [];
    private readonly List<Crossing> _crossings = [];

    /// <summary>For the current row, how much more of each pixel is covered than of the one to its left.</summary>
    private readonly int[] _steps = new int[width + 2];

    private int _left = int.MaxValue;
    private int _right;

    public void AddPolygon(List<Point> corners, Matrix toPixels)
    {
        budget.SpendPoints(corners.Count);
        Point from = Place(corners[^1]);
        foreach (Point corner in corners)
        {
            Point to = Place(corner);
            (Point top, Point bottom) = from.Y < to.Y ? (from, to) : (to, from);
            (int first, int end) = (FirstLineFrom(top.Y), FirstLineFrom(bottom.Y));
            if (first < end)
            {
                double slope = (bottom.X - top.X) / (bottom.Y - top.Y);
                double x = top.X + (slope * (((first + 0.5) / _linesPerRow) - top.Y));
                _edges.Add(new Edge(first, end, x, slope / _linesPerRow, from.Y < to.Y ? 1 : -1));
            }

            from = to;
        }

        Point Place(Point point)
        {
            (double x, double y) = toPixels * point;
            return new Point(BreakTie(Snap(x)), BreakTie(Snap(y)));
        }
    }

    /// <summary>Paints the inside of the polygons that were added, and forgets them.</summary>
    public void Fill(Layer layer, bool evenOdd, Shader shader)
    {
        budget.Spend(_edges.Sum(edge => (double)edge.End - edge.First));
        _edges.Sort((left, right) => left.First != right.First ? left.First.CompareTo(right.First) : left.X.CompareTo(right.X));
        for (int next = 0, line = 0; line < _height * _linesPerRow && (next < _edges.Count || _crossings.Count > 0);)
        {
            int row = (_crossings.Count > 0 ? line : _edges[next].First) / _linesPerRow;
            for (line = row * _linesPerRow; line < (row + 1) * _linesPerRow; line++)
            {
                for (; next < _edges.Count && _edges[next].First == line; next++)
                {
                    _crossings.Add(new Crossing(0, next));
                }

                MoveCrossingsTo(line);
                AddSpans(evenOdd);
            }

            PaintRow(layer, row, shader);
        }

        _edges.Clear();
        _crossings.Clear();
    }

    /// <summary>Also brings infinity and NaN, which absurd transforms can give, into range.</summary>
    private static double Snap(double value) => value > -1e12 ? Math.Floor((Math.Min(value, 1e12) * Grid) + 0.5) / Grid : -1e12;

    /// <summary>
    /// A line one pixel wide that lies across two would darken both at a threshold of a half, and close a gap as narrow beside it.
    /// Moving its edges off the middle, by a hair, keeps its width.
    /// </summary>
    private static double BreakTie(double value) => value - Math.Floor(value) == 0.5 ? value + (1.0 / 64) : value;

    private int FirstLineFrom(double y) => (int)Math.Ceiling((Math.Max(0, Math.Min(y, _height)) * _linesPerRow) - 0.5);

    /// <summary>Drops the edges that have ended, and sorts the rest by insertion, because their order seldom changes.</summary>
    private void MoveCrossingsTo(int line)
    {
        int unitsPerPixel = Shade.One / _linesPerRow;
        int kept = 0;
        for (int index = 0; index < _crossings.Count; index++)
        {
            Edge edge = _edges[_crossings[index].Edge];
            if (line < edge.End)
            {
                double x = Math.Max(0, Math.Min(edge.X + (edge.Slope * (line - edge.First)), _width));
                Crossing moved = _crossings[index] with { X = (int)((x * unitsPerPixel) + 0.5) };
                int place = kept;
                for (; place > 0 && _crossings[place - 1].X > moved.X; place--)
                {
                    _crossings[place] = _crossings[place - 1];
                }

                if (place < kept)
                {
                    budget.Spend(kept - place);
                }

                _crossings[place] = moved;
                kept++;
            }
        }

        _crossings.RemoveRange(kept, _crossings.Count - kept);
    }

    private void AddSpans(bool evenOdd)
    {
        int unitsPerPixel = Shade.One / _linesPerRow;
        (int winding, bool inside) = (0, false);
        foreach (Crossing crossing in _crossings)
        {
            winding += _edges[crossing.Edge].Winding;
            if (inside != ((evenOdd ? winding & 1 : winding) != 0))
            {
                inside = !inside;
                int pixel = Math.DivRem(crossing.X, unitsPerPixel, out int part);
                _steps[pixel] += inside ? unitsPerPixel - part : part - unitsPerPixel;
                _steps[pixel + 1] += inside ? part : -part;
                (_left, _right) = (Math.Min(_left, pixel), Math.Max(_right, pixel + 1));
            }
        }
    }

    private void PaintRow(Layer layer, int y, Shader shader)
    {
        _left = Math.Min(_left, _width);
        int count = Math.Max(0, Math.Min(_right, _width) - _left);
        budget.Spend(_linesPerRow + (2 * count));
        Span<Shade> row = layer.Edit(_left, y, count);
        for (int index = 0, coverage = 0; index < count; index++)
        {
            coverage += _steps[_left + index];
            if (coverage > 0)
            {
                row[index] = shader(_left + index, y).Times(coverage).Over(row[index]);
            }
        }

        Array.Clear(_steps, _left, count + 2);
        (_left, _right) = (int.MaxValue, 0);
    }

    /// <summary>A side that crosses the scan lines from <c>First</c> up to <c>End</c>, the first of them at <c>X</c>.</summary>
    private readonly record struct Edge(int First, int End, double X, double Slope, int Winding);

    private readonly record struct Crossing(int X, int Edge);
}
