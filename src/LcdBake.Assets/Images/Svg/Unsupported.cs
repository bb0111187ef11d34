namespace LcdBake.Assets.Images.Svg;

/// <summary>Names the features of SVG that are not drawn, each with what to do instead.</summary>
internal static class Unsupported
{
    private const string ExportPng = "export the drawing as a PNG to keep it";

    /// <summary>Reports what a visible element has that will be left out.</summary>
    public static void Report(SvgStyle style, Omissions omissions)
    {
        SvgElement element = style.Element;
        switch (element.Name)
        {
            case "text" or "flowRoot" when element.HasText:
                omissions.NotDrawn(element, $"<{element.Name}>", "convert the text to paths in the editor, or show it with a [Label]");
                break;
            case "image":
                omissions.NotDrawn(element, "<image>", "bake that picture with an [Image] of its own, or export the drawing as a PNG");
                break;
            case "foreignObject":
                omissions.NotDrawn(element, "<foreignObject>", ExportPng);
                break;
        }

        if (element.Children.Find(child => child.Name is "animate" or "animateTransform" or "animateMotion" or "set") is { } animation)
        {
            omissions.NotDrawn(animation, $"the animation <{animation.Name}>", "export it as a GIF or APNG to keep its frames");
        }

        if (style.Own("filter") is not (null or "none"))
        {
            omissions.NotDrawn(element, "the effect of a filter", ExportPng);
        }

        if (style.Own("mix-blend-mode") is not (null or "normal"))
        {
            omissions.NotDrawn(element, "the effect of mix-blend-mode", ExportPng);
        }

        if (element.Name is "path" or "line" or "polyline" or "polygon"
            && (HasMarker("marker") || HasMarker("marker-start") || HasMarker("marker-mid") || HasMarker("marker-end")))
        {
            omissions.NotDrawn(element, "a marker, such as an arrowhead,", "convert the stroke to a path in the editor");
        }

        bool HasMarker(string property) => style.Inherited(property, text => text) is not (null or "none");
    }
}
