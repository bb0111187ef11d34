using LcdBake.Assets.Images.Vectors;

namespace LcdBake.Assets.Images.Svg;

/// <summary>Reads <c>viewBox</c> and <c>preserveAspectRatio</c>.</summary>
internal static class ViewBox
{
    public static Box? Read(SvgDocument document, SvgElement element) => document.Attribute<Box?>(
        element,
        "viewBox",
        text => ValueScanner.Numbers(text) is [var x, var y, > 0 and var width, > 0 and var height] ? new Box(x, y, width, height) : null);

    /// <summary>The transform that fits an element's view box into its viewport.</summary>
    public static Matrix Fit(SvgElement element, Box view, Box viewport)
    {
        string rule = element["preserveAspectRatio"] ?? "";
        (double scaleX, double scaleY) = (viewport.Width / view.Width, viewport.Height / view.Height);
        if (!rule.Contains("none"))
        {
            scaleX = scaleY = rule.Contains("slice") ? Math.Max(scaleX, scaleY) : Math.Min(scaleX, scaleY);
        }

        return new Matrix(
            scaleX,
            0,
            0,
            scaleY,
            viewport.X - (view.X * scaleX) + ((viewport.Width - (view.Width * scaleX)) * Alignment("x")),
            viewport.Y - (view.Y * scaleY) + ((viewport.Height - (view.Height * scaleY)) * Alignment("Y")));

        double Alignment(string axis) => rule.Contains(axis + "Min") ? 0 : rule.Contains(axis + "Max") ? 1 : 0.5;
    }
}
