using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.Cff;

/// <summary>Adds a charstring's relative moves to an outline.</summary>
internal sealed class CffPath(Outline outline, double[] matrix, double x, double y)
{
    private bool _isOpen;
    private int _start;

    public void Move(double dx, double dy)
    {
        Close();
        (x, y) = (x + dx, y + dy);
    }

    public void Line(double dx, double dy) => Add(dx, dy, PointKind.OnCurve);

    public void Curve(double dx1, double dy1, double dx2, double dy2, double dx3, double dy3)
    {
        Add(dx1, dy1, PointKind.CubicControl);
        Add(dx2, dy2, PointKind.CubicControl);
        Add(dx3, dy3, PointKind.OnCurve);
    }

    public void Close()
    {
        if (_isOpen && outline.Points[_start] == outline.Points[outline.Points.Count - 1])
        {
            outline.Points.RemoveAt(outline.Points.Count - 1);
        }

        outline.CloseContour();
        _isOpen = false;
    }

    private void Add(double dx, double dy, PointKind kind)
    {
        if (!_isOpen)
        {
            (_isOpen, _start) = (true, outline.Points.Count);
            Add(0, 0, PointKind.OnCurve);
        }

        if (outline.Points.Count >= Outline.MaxPoints)
        {
            throw FontFaults.PastLimit($"its outline has more than {Outline.MaxPoints:N0} points");
        }

        (x, y) = (x + dx, y + dy);
        outline.Points.Add(new OutlinePoint(Round((x * matrix[0]) + (y * matrix[2])), Round((x * matrix[1]) + (y * matrix[3])), kind));
    }

    /// <summary>A place too far away for an integer is put where the limits will refuse it.</summary>
    private static int Round(double place) => Math.Abs(place) < int.MaxValue ? (int)Math.Floor(place + 0.5) : int.MaxValue;
}
