using LcdBake.Elements;
using LcdBake.Screens;
using LcdBake.Tool.Export.Live.Elements;
using LcdBake.Tool.Export.Live.Pages;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Writers;

/// <summary>
/// A display's screens and pop-ups as the C player has them, with their places in display RAM and their dirty rectangles.
/// </summary>
/// <remarks>
/// The dirty rectangles of the pop-ups come first, then those of each screen, then those of the parts. A layer has a copy of those of
/// each part that it includes, because a screen that is not shown stays in display RAM and must catch up later.
/// </remarks>
internal sealed class LiveDisplay
{
    private const int MostLayers = 254;

    private readonly List<(LiveElement Element, int Copy)> _copies = [];

    public LiveDisplay(LiveContext context)
    {
        Dictionary<ScreenElement, LiveElement> shared = [];
        Screens = Layers(LayerKind.Screen);
        Popups = Layers(LayerKind.Popup);
        if (Math.Max(Screens.Count + Popups.Count, context.Cultures.Count) > MostLayers)
        {
            throw new NotExportableException($"it has more than {MostLayers} screens and pop-ups, or languages");
        }

        // A part that nothing includes keeps its setters.
        IEnumerable<ScreenElement> unused = context.Display.Layers.SelectMany(layer => layer.Layer.Stack)
            .Where(element => !FixedContent.Suits(element) && !shared.ContainsKey(element));
        Elements =
        [
            .. Screens.Concat(Popups).SelectMany(layer => layer.Stack).Distinct(),
            .. unused.Select(element => LiveLayer.Convert(context, element)),
        ];
        Ram = new PlannedRam(context.Display);
        Pages = ScreenPage.Place(context, Ram, Screens, Popups);

        LiveElement[] ofParts =
        [
            .. Elements.Where(
                element => element is not (FixedContent or ScrollingLabel) && context.OwnerOf(element.Model).Layer.Kind == LayerKind.Part),
        ];
        foreach (LiveLayer layer in Popups.Concat(Screens))
        {
            NumberSlots(layer, ofParts);
        }

        PartSlots = SlotCount;
        foreach (LiveElement element in ofParts)
        {
            (element.Slot, SlotCount) = (SlotCount, SlotCount + element.Slots);
        }

        LiveLayer[] Layers(LayerKind kind) =>
            [.. context.Display.Layers.Where(layer => layer.Layer.Kind == kind).Select(layer => new LiveLayer(context, layer, shared))];
    }

    public IReadOnlyList<LiveLayer> Screens { get; }

    public IReadOnlyList<LiveLayer> Popups { get; }

    public IReadOnlyList<LiveElement> Elements { get; }

    public PlannedRam Ram { get; }

    /// <summary>Gets the page of each screen.</summary>
    public IReadOnlyList<ScreenPage> Pages { get; }

    public int SlotCount { get; private set; }

    /// <summary>Gets the first dirty rectangle of the parts.</summary>
    public int PartSlots { get; }

    /// <summary>Gets each element of a part with the first dirty rectangle of each copy.</summary>
    public IReadOnlyList<(LiveElement Element, int Copy)> Copies => _copies;

    /// <summary>Gets whether anything but the program decides what is shown.</summary>
    public bool Navigates => Popups.Count > 0 || Elements.Any(element => element is RowsElement);

    private void NumberSlots(LiveLayer layer, LiveElement[] ofParts)
    {
        int first = SlotCount;

        // The first of a screen is for the pop-ups that open and close over it.
        SlotCount += Popups.Count > 0 && Screens.Contains(layer) ? 1 : 0;
        foreach (LiveElement element in layer.Stack.Where(element => element.Slots > 0))
        {
            if (ofParts.Contains(element))
            {
                _copies.Add((element, SlotCount));
            }
            else
            {
                element.Slot = SlotCount;
            }

            SlotCount += element.Slots;
        }

        layer.Slots = (first, SlotCount - first);
    }
}
