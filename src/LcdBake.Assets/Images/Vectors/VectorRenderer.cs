using LcdBake.Assets.Faults;

namespace LcdBake.Assets.Images.Vectors;

/// <summary>Paints a drawing's nodes onto pixels.</summary>
/// <param name="width">The picture's width in pixels.</param>
/// <param name="height">Its height.</param>
/// <param name="viewport">From the whole drawing's space to pixels.</param>
/// <param name="budget">Pays for the work.</param>
internal sealed class VectorRenderer(int width, int height, Matrix viewport, WorkBudget budget)
{
    /// <summary>The pixels of all layers together: 64 MB.</summary>
    private const int MaxLayerPixels = 16 * 1024 * 1024;

    private readonly ScanConverter _converter = new(width, height, budget);
    private readonly Stack<Layer> _spare = new();
    private long _layerPixels;

    public Layer Render(Node drawing) => Isolate(drawing, viewport);

    private Layer Isolate(Node node, Matrix toPixels)
    {
        Layer layer = Rent();
        Draw(node, toPixels, layer);
        return layer;
    }

    private void Draw(Node node, Matrix toPixels, Layer target)
    {
        switch (node)
        {
            case Shape { Paint: { } paint } shape:
                AddOutline(shape, toPixels);
                _converter.Fill(target, shape.EvenOdd, paint.ToShader(toPixels));
                break;
            case Group { Opacity: >= 1, Masks.Count: 0 } group:
                foreach (Node child in group.Children)
                {
                    Draw(child, toPixels * group.Transform, target);
                }

                break;
            case Group group:
                Layer layer = Isolate(new Group(group.Transform, group.Children), toPixels);
                foreach (Mask mask in group.Masks)
                {
                    Layer stencil = Isolate(mask.Content, toPixels * group.Transform);
                    budget.Spend((double)layer.Dirty.Width * layer.Dirty.Height);
                    layer.ApplyMask(stencil, mask.ByLuminance);
                    Return(stencil);
                }

                layer.DrawOn(target, Shade.Fixed(group.Opacity));
                Return(layer);
                break;
        }
    }

    private void AddOutline(Shape shape, Matrix toPixels)
    {
        List<Polyline> lines = shape.Path.Flatten(toPixels.Stretch, budget);
        if (shape.Stroke is not { } stroke)
        {
            lines.ForEach(line => _converter.AddPolygon([.. line.Points], toPixels));
            return;
        }

        if (stroke.IsNonScaling && viewport.Inverse is { } fromPixels)
        {
            Matrix toViewport = fromPixels * toPixels;
            lines = lines.ConvertAll(line => Transformed(line, toViewport));
            toPixels = viewport;
        }

        Dasher.Cut(lines, stroke, budget).ForEach(new Stroker(stroke, toPixels, _converter).Add);
    }

    private static Polyline Transformed(Polyline line, Matrix transform)
    {
        var result = new Polyline { IsClosed = line.IsClosed };
        line.Vertices.ForEach(vertex => result.Add(transform * vertex.Position, vertex.IsCorner));
        return result;
    }

    private Layer Rent() =>
        _spare.Count > 0 ? _spare.Pop()
        : (_layerPixels += (long)width * height) <= MaxLayerPixels ? new Layer(width, height)
        : throw new AssetException(
            FaultCode.PastLimit,
            "the drawing's nested clips, masks and translucent groups are past the limit of 64 MB; give it a smaller Width or Height");

    private void Return(Layer layer)
    {
        budget.Spend(2.0 * layer.Dirty.Width * layer.Dirty.Height);
        layer.Clear();
        _spare.Push(layer);
    }
}
