using LcdBake.Chip;
using LcdBake.Emulator.Traces;

namespace LcdBake.Tool.Captures.Analysis;

/// <summary>Infers the panel from a capture. The straps are not on the bus, so this goes by the sizes that modules are made in.</summary>
internal sealed class PanelGuess(BusSurvey survey, LayoutGuess layout)
{
    private const int MaxHeight = PanelRules.MaxHalfHeight;
    private const int MaxColumns = 80;

    private static readonly int[] UsualRamSizes = [0x2000, 0x8000, BusSurvey.AddressSpace];

    private readonly Layer[] _layers = [.. new[] { layout.Graphics, layout.Text }.OfType<Layer>()];

    /// <summary>Fills in the settings that the user left out, and lists as options those that were inferred.</summary>
    public (PanelSettings Settings, string Inferred) Complete(PanelSettings given)
    {
        int area = _layers[0].Area;
        int cell = given.CellWidth ?? (HasSixDotCells(area, given.Size?.Width) ? 6 : 8);
        bool canSplit = given.Size?.Height % (2 * LcdPanel.CellHeight) is null or 0;
        LcdScan scan = given.Scan ?? (canSplit && IsDual() ? LcdScan.Dual : LcdScan.Single);
        PanelSettings settings = given with { CellWidth = cell, Scan = scan };
        List<string> inferred = [];
        if (given.Size is null)
        {
            int halves = scan == LcdScan.Dual ? 2 : 1;
            int width = Width(area, cell);
            int height = Height(width, halves);
            settings = settings with { Size = (width, height * halves), Vram = given.Vram ?? Vram(height, halves) };
            inferred.Add($"--panel {width}x{height * halves}");
        }

        if (given.CellWidth is null && (given.Size is null || cell != 8))
        {
            inferred.Add($"--cell {cell}");
        }

        if (given.Scan is null && scan == LcdScan.Dual)
        {
            inferred.Add("--scan dual");
        }

        if (given.Vram is null && settings.Vram > UsualRamSizes[0])
        {
            inferred.Add($"--vram {settings.Vram}");
        }

        return (settings, string.Join(' ', inferred));
    }

    /// <summary>Whether the area suits a usual width with 6-dot cells, and is not a padded area of 8-dot graphics.</summary>
    private bool HasSixDotCells(int area, int? width)
    {
        bool fits = width is { } dots
            ? area != (dots + 7) / 8 && (area == dots / 6 || area == (dots + 5) / 6)
            : area is 21 or 22 or 26 or 27 or 40 or 42 or 43;
        bool usesHighBits = layout.Graphics is { RowHeight: 1 } graphics
            && Enumerable.Range(graphics.Home, graphics.Size(MaxHeight / 2)).Any(address => survey[address] is >= 0x40 and < 0xFF);
        return fits && !(usesHighBits && UsedColumns() <= (area * 6 / 8) + 1);
    }

    private int Width(int area, int cell) => (area, cell) switch
    {
        (21 or 22, 6) => 128,
        (26 or 27, 6) => 160,
        (42 or 43, 6) => 256,

        // An area may be padded to the strapped columns.
        (32 or 40 or 64, 8) when UsedColumns() <= 30 => 240,
        _ => Math.Min(area, MaxColumns) * cell,
    };

    private int UsedColumns() => _layers.Max(layer =>
        Enumerable.Range(0, layer.Size(MaxHeight / 2)).Max(offset => survey[layer.Home + offset] == 0 ? 0 : (offset % layer.Area) + 1));

    /// <summary>The lower half has content of its own. Clearing all of RAM also writes there, but only zeros.</summary>
    private bool IsDual() => _layers.All(layer => layer.Home < LcdPanel.LowerHalf) && _layers.Any(layer =>
        (survey.IsWritten(layer.Home + LcdPanel.LowerHalf) && !survey.IsWritten(LcdPanel.LowerHalf - 1))
        || Enumerable.Range(layer.Home + LcdPanel.LowerHalf, layer.Size(MaxHeight / 2)).Any(address => survey[address] != 0));

    /// <summary>The height of one half: where a layer's writes stop, or the smallest usual height that shows all the content.</summary>
    private int Height(int width, int halves)
    {
        int[] usual = width == 160 && halves == 1 ? [80, MaxHeight] : [64, MaxHeight];
        int content = _layers.Max(layer => HeightWhere(layer, address => survey[address] != 0));
        foreach (Layer layer in _layers)
        {
            // A clearing loop that is off by one does not add a row.
            int written = HeightWhere(layer, address => survey.IsWritten(address) && survey.IsWritten(address + 1));
            int end = layer.Home + layer.Size(written);
            bool stops = !survey.IsWritten(end + 1) || survey.Homes.Contains(end);
            if (written > 0 && written >= content && stops && (usual.Contains(written) || (survey.HasStartUp && IsWhole(layer, written))))
            {
                return written;
            }

            // Clearing a little past one usual height does not make it the next.
            if (stops)
            {
                content = Math.Max(content, written * 7 / 8);
            }
        }

        // Drivers often put the graphics straight after the text.
        int packed = layout.Text is { } text && survey.Last(Opcode.SetGraphicHome) is { } graphics ? graphics.Word - text.Home : 0;
        return usual.Where(height => height >= content).OrderBy(height => layout.Text?.Size(height) != packed).First();
    }

    /// <summary>Whether the writes end with a whole text row, as a driver's clearing of an unusual panel does.</summary>
    private bool IsWhole(Layer layer, int height) =>
        height % LcdPanel.CellHeight == 0 && Enumerable.Range(layer.Home, layer.Size(height)).All(survey.IsWritten);

    /// <summary>The dots down to the last row in which any byte matches, before the next area starts.</summary>
    private int HeightWhere(Layer layer, Func<int, bool> matches)
    {
        IEnumerable<int> starts = survey.Last(Opcode.SetOffsetRegister) is { } offset && layout.Text is not null
            ? survey.Homes.Append(CharacterRamLayout.Address(offset.Word & OperandLimits.Offset.Max, CharacterRamLayout.FirstRamCode))
            : survey.Homes;

        // A home within the first few rows is a scroll or an unused layer, not a neighbour.
        int size = starts.Select(start => start - layer.Home).Where(room => room >= layer.Size(MaxHeight / 2))
            .Append(layer.Size(MaxHeight)).Min();
        int last = Enumerable.Range(0, size / layer.Area * layer.Area).LastOrDefault(index => matches(layer.Home + index), -1);
        return last < 0 ? 0 : ((last / layer.Area) + 1) * layer.RowHeight;
    }

    private int Vram(int height, int halves)
    {
        int half = BusSurvey.AddressSpace / halves;
        int highest = Enumerable.Range(0, BusSurvey.AddressSpace).Where(survey.IsWritten).Select(address => address % half)
            .Concat(_layers.Select(layer => layer.Home + layer.Size(height) - 1))
            .Max();
        return UsualRamSizes.FirstOrDefault(size => highest < size / halves, BusSurvey.AddressSpace);
    }
}
