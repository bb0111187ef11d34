using LcdBake.Chip;
using LcdBake.Emulator;
using LcdBake.Emulator.Traces;
using LcdBake.Tool.Captures.Decoding;

namespace LcdBake.Tool.Captures.Analysis;

/// <summary>A command with its two operands, the first in the low byte.</summary>
internal readonly record struct Setting(byte Code, int Word = 0);

/// <summary>What the start of a capture sets and writes, found by playing it on a chip with all 64 KB.</summary>
internal sealed class BusSurvey
{
    public const int AddressSpace = 0x10000;

    private readonly LcdEmulator _chip = new(new LcdPanel(1, 1) { Vram = AddressSpace });
    private readonly Dictionary<byte, (Setting First, Setting Last)> _settings = [];
    private readonly Dictionary<int, int> _pointerSteps = [];
    private int _pointerSets;
    private bool _resetFirst;
    private bool _areaBeforeRam;
    private bool _usedRam;

    public BusSurvey(IReadOnlyList<TimedCycle> cycles)
    {
        LeadIn = new LeadIn(cycles);
        _chip.Ram.ClearUnwritten();
        for (int i = 0; i < cycles.Count; i++)
        {
            if (!LeadIn.IsSkipped(i))
            {
                Observe(cycles[i]);
                cycles[i].Cycle.PlayOn(_chip);
            }
        }
    }

    public LeadIn LeadIn { get; }

    /// <summary>Gets the layers of the last display mode that had any on.</summary>
    public DisplayMode? Layers { get; private set; }

    /// <summary>Gets every text and graphic home that was set.</summary>
    public HashSet<int> Homes { get; } = [];

    /// <summary>Gets each stretch of RAM that the address pointer ran through before it was set again, in order.</summary>
    public List<(int Start, int Length)> Runs { get; } = [];

    /// <summary>Gets the distance from one address that was set to the next, if one that could be a row's length is common.</summary>
    public int? RowStep => _pointerSteps
        .Where(step => step.Value * 4 >= _pointerSets).OrderBy(step => step.Value).Select(step => (int?)step.Key).LastOrDefault();

    /// <summary>Gets whether the capture has the driver's whole start-up: a reset first, or every register of the picture.</summary>
    public bool HasStartUp => (_resetFirst && LeadIn.SkippedCount <= 2)
        || (_areaBeforeRam && LeadIn.SkippedCount <= 2 && Layers is { } layers && Has(Opcode.SetMode)
            && (!layers.HasFlag(DisplayMode.Text) || (Has(Opcode.SetTextHome) && Has(Opcode.SetTextArea)))
            && (!layers.HasFlag(DisplayMode.Graphic) || (Has(Opcode.SetGraphicHome) && Has(Opcode.SetGraphicArea))));

    /// <summary>Gets a byte of RAM, which is 0 if it was not written.</summary>
    public byte this[int address] => _chip.Ram[address];

    public bool IsWritten(int address) => (uint)address < AddressSpace && _chip.Ram.Written[address] != 0;

    public Setting? First(byte family) => Has(family) ? _settings[family].First : null;

    public Setting? Last(byte family) => Has(family) ? _settings[family].Last : null;

    private bool Has(byte family) => _settings.ContainsKey(family);

    private void Observe(TimedCycle cycle)
    {
        _resetFirst |= cycle.Kind == CycleKind.Reset && !_usedRam;
        int needed = Opcode.OperandCount(cycle.Byte, LcdController.T6963C);
        if (cycle.Kind != CycleKind.Command || _chip.Registers.AutoMode != LcdAutoMode.Off || needed < 0 || _chip.Operands.Count < needed)
        {
            return;
        }

        byte family = Opcode.Family(cycle.Byte);
        var setting = new Setting(cycle.Byte, _chip.Operands.Word);
        if (family == Opcode.SetAddressPointer)
        {
            _pointerSets++;
        }

        if (family == Opcode.SetAddressPointer && Last(family) is { Word: var start })
        {
            Runs.Add((start, _chip.Registers.AddressPointer - start));
        }

        _usedRam |= LeadIn.UsesPointer(family);
        _areaBeforeRam |= family is Opcode.SetTextArea or Opcode.SetGraphicArea && !_usedRam;
        switch (family)
        {
            case Opcode.SetTextHome or Opcode.SetGraphicHome:
                Homes.Add(setting.Word);
                break;
            case Opcode.SetDisplayMode when ((DisplayMode)cycle.Byte & (DisplayMode.Text | DisplayMode.Graphic)) is not 0 and var layers:
                Layers = layers;
                break;
            case Opcode.SetAddressPointer when setting.Word - Last(family)?.Word is >= 15 and <= 80 and int step:
                _pointerSteps[step] = _pointerSteps.GetValueOrDefault(step) + 1;
                break;
        }

        _settings[family] = (First(family) ?? setting, setting);
    }
}
