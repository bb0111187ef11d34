using LcdBake.Assets.Images.Vectors;

namespace LcdBake.Assets.Images.Svg;

/// <summary>Turns SVG elements into the nodes that get painted, following <c>use</c>, clips and masks.</summary>
internal sealed class NodeBuilder(SvgDocument document)
{
    private readonly ShapeReader _shapes = new(document);

    /// <summary>Builds the whole drawing, in the space of a viewport of the given size.</summary>
    public Node Build(Box viewport) =>
        Build(document.Root, new Context(null, viewport) { Size = (viewport.Width, viewport.Height) }) ?? new Group(Matrix.Identity, []);

    private Group? Build(SvgElement element, Context outer)
    {
        document.Budget.SpendPoints(5);
        document.Budget.Spend(element.Weight);
        var style = new SvgStyle(document, element, outer.Style);
        bool isDrawn = ShapeReader.IsShape(element) || (element.Name == "symbol" && outer.Size is not null)
            || element.Name is "svg" or "g" or "a" or "switch" or "use" or "text" or "flowRoot" or "image" or "foreignObject";

        // Sprite sheets hide their root, which says nothing about the drawing.
        if (!isDrawn || (style.Own("display") == "none" && element.Name != "symbol" && element != document.Root))
        {
            return null;
        }

        Unsupported.Report(style, document.Omissions);
        Context context = outer.Enter(style);
        var content = new Group(Matrix.Identity, element.Name switch
        {
            "g" or "a" => Children(element.Children, context),
            "switch" => Children(element.Children.Where(IsChosen).Take(1), context),
            "svg" or "symbol" => Viewport(element, context, outer.Size),
            "use" => Use(element, context),
            _ when ShapeReader.IsShape(element) => Shape(style, context),
            _ => [],
        });

        Matrix shift = element.Name == "use"
            ? Matrix.Translate(X(element, "x", context) ?? 0, Y(element, "y", context) ?? 0)
            : Matrix.Identity;
        return content with
        {
            Transform = Transform(style, content, context.Viewport) * shift,
            Opacity = context.IsClip ? 1 : style.Own("opacity", Lengths.Fraction) ?? 1,
            Masks = Masks(style, content, context),
        };
    }

    /// <summary>Whether a <c>switch</c> may choose an element: no extension is supported, and the language is English.</summary>
    private bool IsChosen(SvgElement element)
    {
        document.Budget.Spend(20.0 * element.Weight);
        return element["requiredExtensions"] is null
            && element.Name is not ("title" or "desc" or "metadata")
            && (element["systemLanguage"] ?? "en").Split(',').Any(language => language.Trim().Split('-')[0] == "en");
    }

    private Node[] Children(IEnumerable<SvgElement> children, Context context) =>
        [.. children.Select(child => Build(child, context)).OfType<Node>()];

    private Node[] Shape(SvgStyle style, Context context)
    {
        if (_shapes.Read(style.Element, context.Viewport) is not { } path)
        {
            return [];
        }

        var paints = new PaintReader(document, style, path, context.Viewport);
        if (style.Keyword("visibility", "visible", "hidden", "collapse") is not (null or "visible"))
        {
            return [new Shape(path, null)];
        }

        return context.IsClip
            ? paints.Clip()
            : paints.Paint();
    }

    private Node[] Use(SvgElement use, Context context)
    {
        if (document.Find(use["href"]) is { } target)
        {
            return Children([target], context with { Size = (X(use, "width", context), Y(use, "height", context)) });
        }

        if (use["href"] is { } link)
        {
            document.Omissions.BadLink(use, "href", link);
        }

        return [];
    }

    private Node[] Viewport(SvgElement element, Context context, (double? Width, double? Height)? size)
    {
        bool isRoot = element == document.Root;
        var port = new Box(
            isRoot ? 0 : X(element, "x", context) ?? 0,
            isRoot ? 0 : Y(element, "y", context) ?? 0,
            size?.Width ?? X(element, "width", context) ?? context.Viewport.Width,
            size?.Height ?? Y(element, "height", context) ?? context.Viewport.Height);
        if (port.IsEmpty)
        {
            return [];
        }

        Box view = ViewBox.Read(document, element) ?? port with { X = 0, Y = 0 };
        var content = new Group(ViewBox.Fit(element, view, port), Children(element.Children, context with { Viewport = view }));
        bool overflows = isRoot || context.Style!.Own("overflow") is "visible" or "auto";
        return [overflows ? content : new Group(Matrix.Identity, [content]) { Masks = [Mask.Rectangle(port)] }];
    }

    private Matrix Transform(SvgStyle style, Node content, Box viewport)
    {
        if (style.Own("transform", TransformParser.Parse) is not { } transform)
        {
            return Matrix.Identity;
        }

        // The outermost element is a CSS box, which turns about its centre.
        Box box = style.Own("transform-box") == "fill-box" ? content.Bounds(document.Budget) : viewport with { X = 0, Y = 0 };
        Point origin = style.Own("transform-origin", text => TransformParser.Origin(text, box))
            ?? (style.Element == document.Root ? new Point(box.Width / 2, box.Height / 2) : default);
        return transform.Around(box.X + origin.X, box.Y + origin.Y);
    }

    private List<Mask> Masks(SvgStyle style, Node content, Context context)
    {
        List<Mask> masks = [];
        if (Linked(style, "clip-path", "clipPath") is { } clip)
        {
            Context inside = context.Enter(clip) with { IsClip = true };
            Group shapes = Stencil(clip, "clipPathUnits", content, inside);
            masks.Add(new Mask(shapes with { Transform = Transform(clip, content, context.Viewport) * shapes.Transform }));
            masks.AddRange(Masks(clip, content, inside));
        }

        if (!context.IsClip && Linked(style, "mask", "mask") is { } mask)
        {
            masks.Add(new Mask(Stencil(mask, "maskContentUnits", content, context.Enter(mask)), mask.Own("mask-type") != "alpha"));
            masks.Add(Mask.Rectangle(MaskRegion(mask.Element, content, context.Viewport)));
        }

        return masks;
    }

    private Group Stencil(SvgStyle owner, string units, Node content, Context context) => new(
        owner.Element[units] == "objectBoundingBox" ? content.Bounds(document.Budget).FromUnitSquare : Matrix.Identity,
        Children(owner.Element.Children, context));

    private Box MaskRegion(SvgElement mask, Node content, Box viewport)
    {
        bool isRelative = mask["maskUnits"] != "userSpaceOnUse";
        (double width, double height) = isRelative ? (1, 1) : (viewport.Width, viewport.Height);
        Box unit = isRelative ? content.Bounds(document.Budget) : new Box(0, 0, 1, 1);
        return new Box(
            unit.X + (unit.Width * (document.Length(mask, "x", width) ?? -0.1 * width)),
            unit.Y + (unit.Height * (document.Length(mask, "y", height) ?? -0.1 * height)),
            unit.Width * (document.Length(mask, "width", width) ?? 1.2 * width),
            unit.Height * (document.Length(mask, "height", height) ?? 1.2 * height));
    }

    /// <summary>The style of the element that a property such as <c>clip-path="url(#a)"</c> names.</summary>
    private SvgStyle? Linked(SvgStyle style, string property, string kind)
    {
        if (CssText.Url(style.Own(property, text => text == "none" || CssText.Url(text) is not null ? text : null)) is not var (link, _))
        {
            return null;
        }

        if (document.Find(link) is { } target && target.Name == kind)
        {
            return SvgStyle.Of(document, target);
        }

        document.Omissions.BadLink(style.Element, property, link);
        return null;
    }

    private double? X(SvgElement element, string name, Context context) => document.Length(element, name, context.Viewport.Width);

    private double? Y(SvgElement element, string name, Context context) => document.Length(element, name, context.Viewport.Height);

    /// <summary>What an element takes from the place where it is drawn.</summary>
    /// <param name="Style">The style that it inherits.</param>
    /// <param name="Viewport">The box that percentages refer to.</param>
    private sealed record Context(SvgStyle? Style, Box Viewport)
    {
        public bool IsClip { get; init; }

        /// <summary>Gets the size that a <c>use</c> gives its target; null for any other element.</summary>
        public (double? Width, double? Height)? Size { get; init; }

        private int Depth { get; init; }

        public Context Enter(SvgStyle style) => Depth <= SvgLimits.Depth
            ? this with { Style = style, Size = null, Depth = Depth + 1 }
            : throw SvgLimits.TooDeep(style.Element.Line);
    }
}
