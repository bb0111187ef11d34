using System.Numerics;
using LcdBake.Chip;
using LcdBake.Emulator.Traces;

namespace LcdBake.Tool.Captures.Analysis;

/// <summary>A layer's place in RAM.</summary>
/// <param name="Home">Its first address.</param>
/// <param name="Area">The bytes from one row to the next.</param>
/// <param name="RowHeight">The dots that a row is high: 8 for text and attributes, 1 for graphics.</param>
internal sealed record Layer(int Home, int Area, int RowHeight)
{
    public int Size(int height) => Area * ((height + RowHeight - 1) / RowHeight);
}

/// <summary>Where the visible layers are: as the capture sets them, or else as its writes suggest.</summary>
internal sealed class LayoutGuess
{
    private const int MaxHeight = PanelRules.MaxHalfHeight;
    private const int UsualArea = 30;

    /// <summary>Writes that are further apart than this belong to different areas.</summary>
    private const int MaxGap = 80;

    private static readonly int[] UsualAreas = [30, 40, 16, 20, 32, 22, 27];
    private static readonly int[] UsualRows = [128, 80, 64, 16, 8];

    private readonly BusSurvey _survey;
    private readonly PanelSettings _given;

    /// <summary>In dual scan the lower half has the upper half's layout, so the writes to both are laid over each other.</summary>
    private readonly int _halves;

    public LayoutGuess(BusSurvey survey, PanelSettings given, int? textHome, int? graphicHome)
    {
        (_survey, _given) = (survey, given);
        _halves = given.Scan == LcdScan.Dual || (given.Scan is null && WritesBothHalves()) ? 2 : 1;
        DisplayMode asked = (textHome is null ? 0 : DisplayMode.Text) | (graphicHome is null ? 0 : DisplayMode.Graphic);
        textHome = survey.Last(Opcode.SetTextHome)?.Word ?? textHome;
        graphicHome = survey.Last(Opcode.SetGraphicHome)?.Word ?? graphicHome;
        int? textArea = AreaSetBy(Opcode.SetTextArea);
        int? graphicArea = AreaSetBy(Opcode.SetGraphicArea);
        (int Start, int End) written = LargestBlock(_ => true);
        int area = textArea ?? graphicArea ?? GuessArea(written);

        DisplayMode known = (textHome is null ? 0 : DisplayMode.Text) | (graphicHome is null ? 0 : DisplayMode.Graphic);
        DisplayMode likely = LooksLikeText(written, area) ? DisplayMode.Text : DisplayMode.Graphic;
        Layers = survey.Layers ?? (asked != 0 ? asked : known != 0 ? known : likely);
        bool attributes = survey.Last(Opcode.SetMode) is { } mode && Opcode.MergeOf(mode.Code) == LayerMerge.Attribute;
        var text = new Layer(textHome ?? 0, textArea ?? area, LcdPanel.CellHeight);
        var graphics = new Layer(graphicHome ?? 0, graphicArea ?? area, attributes ? LcdPanel.CellHeight : 1);
        if (Layers.HasFlag(DisplayMode.Graphic))
        {
            Layer? placedText = textHome is not null && Layers.HasFlag(DisplayMode.Text) ? text : null;
            Graphics = graphicHome is null ? KeepInRam(Place(graphics, placedText)) : graphics;
        }

        if (Layers.HasFlag(DisplayMode.Text))
        {
            Text = textHome is null ? KeepInRam(Place(text, Graphics)) : text;
        }
    }

    public DisplayMode Layers { get; }

    public Layer? Text { get; }

    public Layer? Graphics { get; }

    private int HalfSpace => BusSurvey.AddressSpace / _halves;

    /// <summary>Gets the heights that one half may have, the tallest first.</summary>
    private int[] Heights => _given.Size is var (_, given) ? [Math.Min(given / _halves, MaxHeight)] : [MaxHeight, 80, 64];

    /// <summary>The 2 KB block in whose upper half most bytes outside the visible layers were written.</summary>
    public int GuessOffset(int height)
    {
        const int Usual = 3;
        const int GlyphBytes = CharacterRamLayout.FirstRamCode * LcdPanel.CellHeight;
        return Enumerable.Range(0, OperandLimits.Offset.Max + 1).MaxBy(offset => (offset == Usual ? 1 : 0) + Enumerable
            .Range(CharacterRamLayout.Address(offset, CharacterRamLayout.FirstRamCode), GlyphBytes)
            .Count(address => _survey[address] != 0 && !Covers(Text, height, address) && !Covers(Graphics, height, address)));
    }

    private static bool Covers(Layer? layer, int height, int address) =>
        layer is not null && (uint)(address - layer.Home) < layer.Size(height);

    /// <summary>Clearing all of RAM also writes both halves, but leaves no gap between them.</summary>
    private bool WritesBothHalves() => !_survey.IsWritten(LcdPanel.LowerHalf - 1)
        && Enumerable.Range(0, LcdPanel.LowerHalf)
            .Any(address => _survey.IsWritten(address) && _survey.IsWritten(address + LcdPanel.LowerHalf));

    private bool IsWritten(int address) => _survey.IsWritten(address) || _survey.IsWritten(address + HalfSpace);

    private bool IsGlyph(int address) => Layers.HasFlag(DisplayMode.Text) && _survey.Last(Opcode.SetOffsetRegister) is { Word: > 0 } offset
        && address >= CharacterRamLayout.Address(offset.Word, 0) && address < CharacterRamLayout.Address(offset.Word + 1, 0);

    private int? AreaSetBy(byte command) => (_survey.Last(command)?.Word & OperandLimits.Area.Max) is > 0 and int area ? area : null;

    private (int Start, int End) LargestBlock(Func<int, bool> counts)
    {
        (int Start, int End, int Bytes) best = default;
        (int Start, int End, int Bytes) block = default;
        foreach (int address in Enumerable.Range(0, HalfSpace).Where(address => IsWritten(address) && counts(address)))
        {
            bool continues = block.Bytes > 0 && address - block.End < MaxGap;
            block = continues ? (block.Start, address + 1, block.Bytes + 1) : (address, address + 1, 1);
            if (block.Bytes > best.Bytes)
            {
                best = block;
            }
        }

        return (best.Start, best.End);
    }

    /// <summary>The step between addresses, or else the row length at which each row is most like the one above.</summary>
    private int GuessArea((int Start, int End) block)
    {
        int[] cells = _given.CellWidth is { } given ? [given] : [8, 6];
        int[] areas = _given.Size is var (width, _)
            ? [.. cells.Select(cell => Math.Clamp(new LcdPanel(width, 1) { CellWidth = cell }.Columns, 1, OperandLimits.Area.Max))]
            : UsualAreas;
        if (_survey.RowStep is { } step && (areas.Contains(step) || (step is 32 or 40 && step > areas[0])))
        {
            return step;
        }

        // A block that is one whole layer narrows the choice.
        int[] whole = [.. areas.Where(area => UsualRows.Any(rows => block.End - block.Start - (area * rows) is 0 or 1))];
        if (whole is not [])
        {
            areas = whole;
        }

        int compared = block.End - block.Start - areas.Max();
        return compared < UsualArea ? areas[0] : areas.MinBy(area => Enumerable.Range(block.Start, compared)
            .Sum(address => BitOperations.PopCount((uint)(_survey[address] ^ _survey[address + area]))));
    }

    private bool LooksLikeText((int Start, int End) block, int area) =>
        block.End - block.Start <= area * MaxHeight / LcdPanel.CellHeight
        && Enumerable.Range(block.Start, block.End - block.Start).Max(address => (int?)_survey[address])
            is > 0 and < CharacterRamLayout.FirstRamCode;

    /// <summary>Finds a home from the writes outside the other layer: a run as long as the layer, or else their largest block.</summary>
    private Layer Place(Layer layer, Layer? other)
    {
        // Homes are usually multiples of this.
        const int Round = 0x100;
        int[] heights = Heights;
        (int start, int end) = LargestBlock(address => !Covers(other, heights[0], address) && !IsGlyph(address));
        if (end == 0)
        {
            return layer with { Home = other is null ? 0 : (other.Home + other.Size(heights[0])) % HalfSpace };
        }

        IEnumerable<int> homes =
        [
            .. _survey.Runs.Where(run => run.Length - layer.Size(heights[0]) is 0 or 1).Select(run => run.Start % HalfSpace)
                .Where(home => !Covers(other, heights[0], home) && Holds(layer with { Home = home }, heights[0])),
            .. heights.Where(height => end - start - layer.Size(height) is 0 or 1).Select(_ => start),
            .. heights.Select(height => end - layer.Size(height)).Where(home => home >= 0 && home <= start && home % Round == 0),
            .. new[] { 0, start / Round * Round }.Where(home => end - home <= layer.Size(heights[0]) && !Covers(other, heights[0], home)),
        ];
        return layer with { Home = homes.FirstOrDefault(start) };
    }

    /// <summary>Whether a layer shows anything, which tells it from a spare page that was only cleared.</summary>
    private bool Holds(Layer layer, int height) =>
        Enumerable.Range(layer.Home, layer.Size(height)).Any(address => address < HalfSpace && _survey[address] != 0);

    /// <summary>Writes to the last rows alone look like the first rows. Moves the home back by whole rows until the layer fits.</summary>
    private Layer KeepInRam(Layer layer)
    {
        int ram = (_given.ToPanel()?.Vram ?? BusSurvey.AddressSpace) / _halves;
        int excess = Math.Max(layer.Home + layer.Size(Heights[0]) - ram, 0);
        int home = layer.Home - ((excess + layer.Area - 1) / layer.Area * layer.Area);
        return home >= 0 && layer.Home < ram ? layer with { Home = home } : layer;
    }
}
