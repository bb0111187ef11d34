using LcdBake.Elements;
using LcdBake.Tool.Loading;

namespace LcdBake.Firmware.Tests.Differential;

/// <summary>Changes the canvases of a display at random.</summary>
internal sealed class RandomSurfaces(Random random, Type display, IReadOnlyList<ScreenObject> layers)
{
    private readonly RandomDrawings[] _canvases =
    [
        .. from layer in layers
           from element in layer.Layer.AllElements.OfType<CanvasElement>()
           select new RandomDrawings(random, display, layer.Name, element.Name!, (LcdCanvas)element.BoxedValue!),
    ];

    /// <summary>Gets the C that the steps made so far need before them.</summary>
    public string Functions => string.Concat(_canvases.Select(canvas => canvas.Functions));

    /// <summary>The changes before one flush.</summary>
    public IEnumerable<Step> Changes() => _canvases.Where(_ => random.Next(2) == 0).Select(canvas => canvas.Change());
}
