using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Model;

/// <summary>A random display that is valid by construction: any cell width and scan, RAM from tight to 64 KB, pinned or not.</summary>
internal sealed class RandomDisplay
{
    private readonly Random _random;
    private readonly LcdPanel _panel;
    private readonly Widgets _widgets;

    public RandomDisplay(int seed, Project project)
    {
        _random = new Random(seed);
        Name = $"Display{seed}";
        bool dual = seed % 3 == 0;
        int cell = 5 + (seed % 4);
        (int width, int height) = (OneOf(97, 128, 160, 240), dual ? OneOf(32, 64, 128) : OneOf(61, 64, 100, 128));
        _panel = new LcdPanel(width, height) { CellWidth = cell, Scan = dual ? LcdScan.Dual : LcdScan.Single };

        // One page of graphics is the least that can show anything; the rest is what the planner may spend.
        int graphics = _panel.Columns * _panel.HalfHeight;
        int text = _panel.Columns * _panel.HalfRows;
        int roomy = (((graphics + (3 * text)) / 2048) + 3) * 2048;
        int half = OneOf(graphics, graphics + text, roomy - 2048, roomy, roomy, 2 * roomy, 0x10000 / _panel.Halves);
        string attributes = half >= roomy ? Pins(text, half) : "";
        bool mayBlink = half >= roomy;

        List<string> assets = [];
        _widgets = new Widgets(_random, project, assets);
        Screens = [.. Enumerable.Range(0, _random.Next(1, 6)).Select(_ => Screen(mayBlink))];
        IEnumerable<string> screens = Screens.Select((widgets, index) => $$"""
            [Screen] {{string.Join('\n', widgets.Where(widget => widget.Change is null).Select(widget => widget.Source))}}
            public partial class S{{index}}Screen
            {
                {{string.Join('\n', widgets.Where(widget => widget.Change is not null).Select(widget => widget.Source))}}
            }

            """);
        Source = $$"""
            [Lcd({{width}}, {{height}}, CellWidth = {{cell}}, Scan = LcdScan.{{_panel.Scan}}, Vram = {{half * _panel.Halves}},
                Rom = CharacterRom.{{(seed % 7 == 0 ? "Katakana" : "Latin")}}, Merge = LayerMerge.{{OneOf("Or", "Or", "Xor", "And")}})]
            {{attributes}}
            public partial class {{Name}}
            {
                {{string.Join('\n', assets)}}
                {{string.Concat(screens)}}
            }
            """;
    }

    public string Name { get; }

    public string Source { get; }

    public List<Widget>[] Screens { get; }

    /// <summary>Gets the addresses that generated code must never write.</summary>
    public IEnumerable<int> Reserved { get; private set; } = [];

    private T OneOf<T>(params T[] choices) => choices[_random.Next(choices.Length)];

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
                return $"[TextArea({start}, Columns = {_panel.Columns + 2}, Pages = 2)]";
            case 3:
                return $"[CharacterRam(Offset = {(half / 2048) - 1}, External = true)]";
            default:
                return "";
        }
    }

    private List<Widget> Screen(bool mayBlink)
    {
        var whole = new Slot(0, 0, _panel.Width / _panel.CellWidth, _panel.Height / 8, _panel.CellWidth);
        switch (_random.Next(8))
        {
            case 0:
                return [_widgets.Terminal(whole)];
            case 1:
                return [_widgets.Any(whole)];
            case 2 when mayBlink:
                Slot line = whole with { Columns = 12, Rows = 1 };
                return [_widgets.Label(line, blink: true), _widgets.Word(line with { Row = 1 }, blink: true),
                    _widgets.Number(line with { Row = 2 }), _widgets.Bar(line with { Row = 3 })];
        }

        List<Widget> widgets = [];
        for (int row = 0, rows; row < whole.Rows; row += rows)
        {
            rows = Math.Min(_random.Next(1, 5), whole.Rows - row);
            for (int column = 0, columns; column + 2 <= whole.Columns; column += columns)
            {
                columns = _random.Next(2, whole.Columns - column + 1);
                widgets.Add(_widgets.Any(whole with { Column = column, Row = row, Columns = columns, Rows = rows }));
            }
        }

        for (int strokes = _random.Next(4); strokes > 0; strokes--)
        {
            widgets.Insert(_random.Next(widgets.Count), _widgets.Stroke(_panel));
        }

        return [.. widgets.OrderBy(widget => widget.Change is not null)];
    }
}
