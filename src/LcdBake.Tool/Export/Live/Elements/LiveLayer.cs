using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Elements.Charts;
using LcdBake.Elements.Menus;
using LcdBake.Elements.Rows;
using LcdBake.Frames;
using LcdBake.Screens;
using LcdBake.Tool.Export.Live.Tables;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Export.Live.Elements;

/// <summary>A screen or a pop-up, with the elements of its parts in their places.</summary>
internal sealed class LiveLayer
{
    private readonly LiveContext _context;
    private readonly List<LiveElement> _stack = [];

    /// <summary>Converts the elements.</summary>
    /// <param name="context">The display.</param>
    /// <param name="source">The runtime's layer.</param>
    /// <param name="shared">The elements with values so far. One of a part is converted once, for all layers that include it.</param>
    public LiveLayer(LiveContext context, ScreenObject source, Dictionary<ScreenElement, LiveElement> shared)
    {
        (_context, Source) = (context, source);
        ScreenElement[] stack = source.Layer.Stack;
        for (int index = 0, count; index < stack.Length; index += count)
        {
            ScreenElement element = stack[index];
            count =
                Math.Max(1, stack.Skip(index).TakeWhile(next => FixedContent.Suits(next) && !next.HasConditions && !Scrolls(next)).Count());
            if (FixedContent.Suits(element))
            {
                bool isOnBlank = _stack.TrueForAll(below => below is PopupWindow or Condition);
                _stack.Add(new FixedContent(context, stack[index..(index + count)], Area, isOnBlank));
                _stack.AddRange(Scrolls(element) ? [new ScrollingLabel(context, element, Area)] : []);
            }
            else
            {
                _stack.Add(shared.GetValueOrDefault(element) ?? (shared[element] = Convert(context, element)));
            }
        }
    }

    public ScreenObject Source { get; }

    public string Name => Source.Name;

    /// <summary>Gets its number in C.</summary>
    public string Constant => _context.LayerConstants[Source.Layer.Owner];

    public Rect Area => Source.Layer.Area;

    public IReadOnlyList<LiveElement> Stack => _stack;

    /// <summary>Gets or sets its dirty rectangles.</summary>
    public (int First, int Count) Slots { get; set; }

    /// <summary>Gets the elements that the chip blinks in C#.</summary>
    public IEnumerable<LiveElement> ChipBlinkers =>
        Source.Layer.Kind == LayerKind.Screen && Source.Layer.Traits.Layers.HasFlag(ChipLayers.Attributes)
            ? _stack.Where(element => element is { CanBlink: true, Model.CanBlinkByChip: true })
            : [];

    /// <summary>Converts an element that is not fixed. One that C cannot show becomes a free box, with a warning.</summary>
    public static LiveElement Convert(LiveContext context, ScreenElement element)
    {
        Rect clip = context.OwnerOf(element).Layer.Area;
        try
        {
            return element switch
            {
                WindowElement window => new PopupWindow(context, window),
                ConditionElement<bool> condition => new Condition(context, condition),
                ValueElement { Kind: "Field", Text: not null } field => new LiveField(context, field, clip),
                ValueElement value and IIconElement icon => new LiveIcon(context, value, icon, clip),
                ValueElement value and IBarElement bar => new LiveBar(context, value, bar, clip),
                AnimationElement animation => new LiveAnimation(context, animation, clip),
                BarsElement bars => new LiveBars(context, bars, clip),
                ChartElement chart => new LiveChart(context, chart, clip),
                ListElement list => new LiveList(context, list, clip),
                MenuElement menu => new LiveMenu(context, menu, clip),
                _ => throw new NotExportableException($"C has no [{element.Kind}]"),
            };
        }
        catch (NotExportableException problem)
        {
            context.Warn(context.Describe(element), $"{problem.Message}; its box is left blank, for you to draw in");
            return new FreeBox(context, element, clip);
        }
    }

    private bool Scrolls(ScreenElement element) =>
        _context.Cultures.Any(culture => ScrollingLabel.ScrollsIn(element, _context.Paint, culture));
}
