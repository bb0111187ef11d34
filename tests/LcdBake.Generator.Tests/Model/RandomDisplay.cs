using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Model;

/// <summary>A screen, a part or a pop-up of a random display.</summary>
/// <param name="Property">Its property on the display.</param>
/// <param name="Kind">Screen, Part or Popup.</param>
/// <param name="Area">Its place in the picture.</param>
internal sealed record RandomLayer(string Property, string Kind, Area Area)
{
    public string Class => Property + Kind;

    public RandomLayer? Part { get; init; }

    /// <summary>Gets the radius of a pop-up's frame, if it has one.</summary>
    public int? Radius { get; init; }

    /// <summary>Gets the milliseconds after which a pop-up closes, if it does.</summary>
    public int? Timeout { get; init; }

    public List<Flag> Flags { get; } = [];

    /// <summary>Gets its own widgets, from the bottom up.</summary>
    public List<Widget> Widgets { get; } = [];

    /// <summary>Gets the widgets of its part and then its own.</summary>
    public IEnumerable<Widget> Stack => (Part?.Widgets ?? []).Concat(Widgets);

    public string Source => $$"""
        [{{Kind}}{{(Kind == "Popup" ? $"({Area.InDots}{Options})" : "")}}] {{(Part is null ? "" : $"[Include(typeof({Part.Class}))]")}}
        {{string.Join('\n', Widgets.Where(widget => widget.Property is null).Select(widget => widget.Source))}}
        public partial class {{Class}}
        {
            {{string.Concat(Flags.Select(flag => flag.Source))}}
            {{string.Join('\n', Members.Where(code => code != ""))}}
        }

        """;

    private IEnumerable<string> Members => Widgets.Select(widget => widget.Property is null ? widget.Members : widget.Source);

    private string Options => (Radius is null ? "" : $", Radius = {Radius}") + (Timeout is null ? "" : $", Timeout = {Timeout}e-3");
}

/// <summary>
/// A random display that is valid by construction: any cell width, scan and rotation, RAM from tight to 64 KB, pinned or not.
/// Its widgets remember their values, so each run needs an instance of its own.
/// </summary>
internal sealed class RandomDisplay
{
    /// <summary>From this seed on, displays have buttons, editable fields, toasts and settings, and half of them one knob.</summary>
    public const int FirstInstrument = 1000;

    /// <summary>What every project with random displays needs besides their sources.</summary>
    private const string Shared = """
        public enum Level { Low, Medium, High }
        public static partial class Fonts { [Font(Scale = 2, Advance = 12)] public static partial BakedFont Large { get; } }
        """;

    private readonly Random _random;
    private readonly Widgets _widgets;
    private readonly string _attributes;
    private readonly bool _mayBlink;

    /// <summary>Makes the display of a seed.</summary>
    /// <param name="seed">The seed.</param>
    /// <param name="without">The widgets to leave out, by their position among all widgets.</param>
    public RandomDisplay(int seed, IReadOnlyCollection<int>? without = null)
    {
        _random = new Random(seed);
        Name = $"Display{seed}";
        _widgets = new Widgets(_random, Name) { IsInstrument = seed >= FirstInstrument, IsKnob = seed >= FirstInstrument && seed % 8 < 4 };
        bool dual = seed % 3 == 0;
        int cell = 5 + (seed % 4);
        (int width, int height) = (OneOf(97, 128, 160, 240), dual ? OneOf(32, 64, 128) : OneOf(61, 64, 100, 128));
        Panel = new LcdPanel(width, height) { CellWidth = cell, Scan = dual ? LcdScan.Dual : LcdScan.Single };
        Rotation = seed % 5 < 3 ? LcdRotation.None : (LcdRotation)(1 + (seed / 5 % 3));
        Picture = Rotation is LcdRotation.Rotate90 or LcdRotation.Rotate270 ? new Area(0, 0, height, width) : new Area(0, 0, width, height);

        // One page of graphics is the least that can show anything; the rest is what the planner may spend.
        int graphics = Panel.Columns * Panel.HalfHeight;
        int text = Panel.Columns * Panel.HalfRows;
        int roomy = (((graphics + (3 * text)) / 2048) + 3) * 2048;
        int half = OneOf(graphics, graphics + text, roomy - 2048, roomy, roomy, 2 * roomy, 0x10000 / Panel.Halves);
        _attributes = $"""
            [Lcd({width}, {height}, CellWidth = {cell}, Scan = LcdScan.{Panel.Scan}, Vram = {half * Panel.Halves},
                Rotation = LcdRotation.{Rotation},
                Rom = CharacterRom.{(seed % 7 == 0 ? "Katakana" : "Latin")}, Merge = LayerMerge.{OneOf("Or", "Or", "Xor", "And")},
                Input = LcdInput.{(IsKnob ? "Knob" : "Keys")})]
            {(half >= roomy ? Pins(text, half) : "")}
            """;

        RandomLayer part = new("Status", "Part", Picture);
        Popups = [.. Enumerable.Range(0, IsInstrument ? 2 : OneOf(0, 0, 1, 2)).Select(Popup)];
        Screens =
        [
            .. Enumerable.Range(0, _random.Next(1, 6))
                .Select(index => new RandomLayer($"S{index}", "Screen", Picture) { Part = _random.Next(3) == 0 ? part : null }),
        ];
        Layers = [part, .. Screens, .. Popups];
        _widgets.Destinations.AddRange(Screens.Concat(Popups).Select(layer => layer.Class));

        // The chip blinks whole cells, so what blinks beside the edge of a pop-up depends on whether the chip or the clock does it.
        _mayBlink = Popups.Length == 0
            || (Rotation == LcdRotation.None && Popups.All(popup => IsOnGrid(popup.Area) && popup.Radius is null));
        bool mayUseAttributes = half >= roomy && Popups.Length == 0 && Rotation == LcdRotation.None;
        int position = 0;
        foreach (RandomLayer layer in Layers)
        {
            Widget[] all = [.. Fill(layer, mayUseAttributes).OrderBy(widget => widget.Property is not null)];
            layer.Widgets.AddRange(all.Where(_ => without?.Contains(position++) != true));
            WidgetCount += all.Length;
        }
    }

    public string Name { get; }

    public bool IsInstrument => _widgets.IsInstrument;

    public bool IsKnob => _widgets.IsKnob;

    public LcdPanel Panel { get; }

    public LcdRotation Rotation { get; }

    /// <summary>Gets the size of the rotated picture.</summary>
    public Area Picture { get; }

    public RandomLayer[] Screens { get; }

    public RandomLayer[] Popups { get; }

    public RandomLayer[] Layers { get; }

    /// <summary>Gets the number of widgets before any are left out.</summary>
    public int WidgetCount { get; }

    /// <summary>Gets the addresses that generated code must never write.</summary>
    public IEnumerable<int> Reserved { get; private set; } = [];

    /// <summary>Gets or sets the clock that its widgets see, in milliseconds.</summary>
    public long Now
    {
        get => _widgets.Now;
        set => _widgets.Now = value;
    }

    public string Source
    {
        get
        {
            string layers = string.Concat(Layers.Select(layer => layer.Source));
            IEnumerable<string> assets = _widgets.Assets.Select(asset => asset.Declaration)
                .Where((_, index) => layers.Contains($"nameof(Image{index})", StringComparison.Ordinal));
            return $"{_attributes}\npublic partial class {Name}\n{{\n{string.Join('\n', assets)}\n{layers}}}";
        }
    }

    /// <summary>A project with the sources and the files of some displays.</summary>
    public static Project CreateProject(params IEnumerable<RandomDisplay> displays)
    {
        var project = new Project(Shared);
        foreach (RandomDisplay display in displays)
        {
            project.Sources.Add(display.Source);
            display._widgets.Assets.ForEach(asset => project.With(asset.Path, asset.Content));
        }

        return project;
    }

    private T OneOf<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private bool IsOnGrid(Area area) => area.X % Panel.CellWidth == 0 && area.Y % 8 == 0;

    private string Pins(int text, int half)
    {
        int start = _random.Next(40);
        switch (_random.Next(6))
        {
            case 0:
                Reserved = Enumerable.Range(start, 50);
                return $"[ReservedArea({start}, 50)]";
            case 1:
                Reserved = Enumerable.Range(text, 3);
                return $"[TextArea(0), ReservedArea({text}, 3)]";
            case 2:
                return $"[TextArea({start}, Columns = {Panel.Columns + 2}, Pages = 2)]";
            case 3:
                return $"[CharacterRam(Offset = {(half / 2048) - 1}, External = true)]";
            default:
                return "";
        }
    }

    private RandomLayer Popup(int index) => new($"W{index}", "Popup", Window())
    {
        Radius = IsInstrument ? OneOf<int?>(null, 0, 3, 9) : null,
        Timeout = IsInstrument ? OneOf<int?>(null, 500, 2500) : null,
    };

    private Area Window()
    {
        int cell = Panel.CellWidth;
        (int columns, int rows) = (_random.Next(2, (Picture.Width / cell) + 1), _random.Next(1, (Picture.Height / 8) + 1));
        (int x, int y) = (_random.Next(Picture.Width - (columns * cell) + 1), _random.Next(Picture.Height - (rows * 8) + 1));
        return _random.Next(4) == 0
            ? new Area(x, y, columns * cell, rows * 8)
            : new Area(x / cell * cell, y / 8 * 8, columns * cell, rows * 8);
    }

    private List<Widget> Fill(RandomLayer layer, bool mayUseAttributes)
    {
        int top = layer.Part is null ? 0 : 1;
        int rows = layer.Kind == "Part" ? 1 : (layer.Area.Height / 8) - top;
        var room = new Slot(0, top, layer.Area.Width / Panel.CellWidth, rows, Panel.CellWidth) { Origin = (layer.Area.X, layer.Area.Y) };
        layer.Flags.AddRange(
            Enumerable.Range(0, _random.Next(3)).Select(index => new Flag($"C{index}", isEnum: IsInstrument && index == 1)));
        bool fitsMenu = room.Columns >= MenuModel.NarrowestColumns && layer.Kind != "Part";
        if (IsInstrument && room.Columns >= 7 && layer.Kind != "Part" && _random.Next(6) > 0)
        {
            return Controls(room, layer, fitsMenu);
        }

        switch (_random.Next(10))
        {
            case 0:
                return [_widgets.Terminal(room)];
            case 1:
                return [_widgets.Any(room)];
            case 2 when mayUseAttributes && layer is { Kind: "Screen", Part: null }:
                Slot line = room with { Columns = 12, Rows = 1 };
                return [_widgets.Label(line, blink: true), _widgets.Word(line with { Row = 1 }, blink: true),
                    _widgets.Number(line with { Row = 2 }), _widgets.Bar(line with { Row = 3 })];
            case 3 or 4 when fitsMenu:
                return [WithCondition(_widgets.Menu(room with { Rows = Math.Min(rows, _random.Next(2, 12)) }, layer.Flags), layer)];
            case 5 when room.Columns >= 4:
                return [_widgets.List(room)];
            case 6 when layer.Flags.Count > 0 && rows >= 2:
                // Few enough cells for the chip to do the blinking.
                Slot small = room with { Columns = Math.Min(room.Columns, 6), Rows = 1 };
                return [WithCondition(_widgets.Word(small), layer, kind: 2),
                    WithCondition(_widgets.Label(small with { Row = top + 1 }), layer, kind: 2)];
        }

        List<Widget> widgets = [];
        for (int row = top, height; row < top + rows; row += height)
        {
            height = Math.Min(_random.Next(1, 5), top + rows - row);
            for (int column = 0, columns; column + 2 <= room.Columns; column += columns)
            {
                columns = _random.Next(2, room.Columns - column + 1);
                widgets.Add(WithCondition(_widgets.Any(room with { Column = column, Row = row, Columns = columns, Rows = height }), layer));
            }
        }

        for (int strokes = _random.Next(4); strokes > 0; strokes--)
        {
            widgets.Insert(_random.Next(widgets.Count), WithCondition(_widgets.Stroke(layer.Area.Width, layer.Area.Height), layer));
        }

        if (layer is { Flags.Count: > 0, Kind: not "Part" } && _random.Next(2) == 0)
        {
            int column = _random.Next(room.Columns - 1);
            Slot anywhere =
                room with { Column = column, Row = _random.Next(top + rows), Columns = _random.Next(2, room.Columns - column + 1) };
            widgets.Add(WithCondition(_widgets.Word(anywhere), layer, kind: 0) with { IsOverlay = true });
        }

        return widgets;
    }

    /// <summary>Perhaps a menu, then fields, lists and buttons from top to bottom. The last is an action, so one knob can leave.</summary>
    private List<Widget> Controls(Slot room, RandomLayer layer, bool fitsMenu)
    {
        List<Widget> widgets = [];
        var shortcuts = new Queue<LcdKey?>([LcdKey.F1, null, LcdKey.F6, null, OneOf(LcdKey.Left, LcdKey.Back)]);
        for (int row = room.Row, end = room.Row + room.Rows, height; row < end; row += height)
        {
            height = Math.Min(_random.Next(1, 4), end - row);
            Slot slot = room with { Row = row, Rows = height, Columns = _random.Next(7, Math.Min(room.Columns, 16) + 1) };
            if (widgets.Count == 0 && fitsMenu && _random.Next(3) > 0)
            {
                height = _random.Next(4) == 0 ? room.Rows : _random.Next(1, room.Rows + 1);
                widgets.Add(_widgets.Menu(room with { Rows = height }, layer.Flags) with { VisibleWhen = _widgets.Test(layer.Flags) });
            }
            else if (row + height < end && _random.Next(6) is var kind and < 4)
            {
                widgets.Add(kind == 0 ? _widgets.List(slot) : _widgets.Field(slot, layer.Flags));
            }
            else
            {
                Flag? flag = _widgets.Test(layer.Flags);
                shortcuts.TryDequeue(out LcdKey? key);
                widgets.Add(_widgets.Button(slot, layer.Flags, key, mayLink: row + height < end) with { VisibleWhen = flag });
                if (flag is not null)
                {
                    widgets.Add(_widgets.Button(slot, layer.Flags, key, mayLink: true) with { VisibleWhen = flag.Not, IsOverlay = true });
                }
            }
        }

        return widgets;
    }

    private Widget WithCondition(Widget widget, RandomLayer layer, int? kind = null)
    {
        Flag? flag = layer.Flags.Count == 0 ? null : layer.Flags[_random.Next(layer.Flags.Count)];
        return (kind ?? _random.Next(9)) switch
        {
            0 => widget with { VisibleWhen = flag },
            1 when !widget.IsTitled => widget with { InvertWhen = flag },
            2 when _mayBlink => widget with { BlinkWhen = flag },
            _ => widget,
        };
    }
}
