using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Model;
using LcdBake.Export.Values;

namespace LcdBake.Export.Elements;

/// <summary>The elements of a display as C has them. One of a part is there once, for all screens that include it.</summary>
internal sealed class ElementSet
{
    private readonly Dictionary<Site, Element> _live = [];
    private readonly State _state;
    private readonly List<Fault> _faults;

    public ElementSet(Display display, State state, List<Fault> faults)
    {
        (_state, _faults) = (state, faults);

        // A part that nothing includes keeps its setters.
        Element[] live = [.. display.Layers.SelectMany(display.StackOf).Where(origin => !FixedContent.Suits(origin)).Select(Live)];
        Stacks = display.Screens.Concat(display.Popups).ToDictionary(
            layer => layer, layer => (IReadOnlyList<Element>)Stack(display, layer, live));
        All = [.. display.Layers.Where(Stacks.ContainsKey).SelectMany(layer => Stacks[layer]).Concat(live).Distinct()];
    }

    /// <summary>Gets what each screen and pop-up paints, from the bottom up.</summary>
    public IReadOnlyDictionary<Layer, IReadOnlyList<Element>> Stacks { get; }

    public IReadOnlyList<Element> All { get; }

    /// <summary>Gets the member of the state that says whether a flush has erased any of a <see cref="FreeBox"/>.</summary>
    public Symbol NeedsDrawing { get; } = Symbol.Field("needs_drawing", $"bool {Symbol.Self}", 1);

    private static bool Scrolls(Origin origin) => origin.Display.Locales.Any(locale => ScrollingLabel.ScrollsIn(origin, locale));

    /// <summary>One picture of some fixed elements, and on top of it those labels that are smaller as text.</summary>
    private static IEnumerable<Element> Fixed(Origin[] origins, Layer layer, bool isOnBlank, Element[] live)
    {
        Origin[] texts = [.. origins.Where((origin, index) =>
            TextLabel.Suits(origin, live) && !origins.Skip(index + 1).Any(above => Meet(origin, above)))];
        IEnumerable<Element> labels = texts.Select(origin => new TextLabel(origin, layer));
        return texts.Length == origins.Length ? labels : labels.Prepend(new FixedContent([.. origins.Except(texts)], layer, isOnBlank));

        bool Meet(Origin one, Origin other) => !ReachOf(one).Intersect(ReachOf(other)).IsEmpty;

        Rect ReachOf(Origin origin) => new FixedContent([origin], layer, isOnBlank).Reach;
    }

    private List<Element> Stack(Display display, Layer layer, Element[] live)
    {
        Origin[] origins = [.. display.StackOf(layer)];
        List<Element> stack = [];
        for (int index = 0, count; index < origins.Length; index += count)
        {
            Origin origin = origins[index];
            count = Math.Max(1, origins.Skip(index)
                .TakeWhile(next => FixedContent.Suits(next) && !FixedContent.HasConditions(next) && !Scrolls(next)).Count());
            bool isOnBlank = stack.TrueForAll(below => below is Window or Condition);
            if (FixedContent.Suits(origin))
            {
                // A pop-up's frame lies on anything, and what follows it packs better by itself.
                bool isFrame = origin.Declaration is WindowDeclaration;
                count = isFrame ? 1 : count;
                stack.AddRange(Fixed([.. origins.Skip(index).Take(count)], layer, isOnBlank && !isFrame, live));
            }
            else if (FixedContent.FaceOf(origin) is { } face && Live(origin) is not FreeBox)
            {
                stack.Add(new FixedContent([face], layer, isOnBlank));
            }

            if (!FixedContent.Suits(origin) || Scrolls(origin))
            {
                stack.Add(Live(origin));
            }
        }

        return stack;
    }

    private Element Live(Origin origin) =>
        _live.TryGetValue(origin.Site, out Element? known) ? known : _live[origin.Site] = Convert(origin);

    /// <summary>An element that C cannot show becomes a free box, with a warning.</summary>
    private Element Convert(Origin origin)
    {
        try
        {
            return origin.Declaration switch
            {
                WindowDeclaration => new Window(origin),
                LabelDeclaration => new ScrollingLabel(origin, _faults),
                ConditionDeclaration => new Condition(PropertyOf(origin)),
                ButtonDeclaration => new Button(origin),
                FieldDeclaration { TakesFocus: true } field => new EditableField(origin, field, _state, _faults),
                FieldDeclaration field => new Field(origin, field, _state, _faults),
                IconDeclaration => new Icon(PropertyOf(origin)),
                AnimationDeclaration => new Animation(PropertyOf(origin), origin.Placed.Images[0].AsAnimation()),
                BarDeclaration bar => new Bar(origin, bar, _faults),
                BarsDeclaration bars => new Bars(origin, bars, _faults),
                GaugeDeclaration gauge => new Gauge(origin, gauge.DialOf(origin.Placed), _faults),
                ChartDeclaration { IsPlain: true } chart => new PlainChart(origin, chart.LayoutOf(origin.Placed), _faults),
                ChartDeclaration chart => new Plot(origin, chart.LayoutOf(origin.Placed), _faults),
                ListDeclaration list => new RowList(origin, list, _faults),
                MenuDeclaration menu => new Menu(origin, menu, _state, _faults),
                TerminalDeclaration terminal => new Terminal(origin, terminal, NeedsDrawing, _faults),
                CanvasDeclaration => new Canvas(origin, NeedsDrawing),
                _ => throw new NotExportableException($"C has no [{origin.Kind}]"),
            };
        }
        catch (NotExportableException problem)
        {
            _faults.Add(origin.NotInC($"{problem.Message}; its box is left blank, for you to draw in"));
            IEnumerable<Origin> bools = origin.Children.Prepend(origin).Where(each => each.Declaration.ValueType?.IsChoice == true);
            return new FreeBox(origin, [.. bools.Select(PropertyOf)], NeedsDrawing);
        }
    }

    private Property PropertyOf(Origin origin) => new(origin, _state, _faults);
}
