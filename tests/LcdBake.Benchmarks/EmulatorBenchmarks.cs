using BenchmarkDotNet.Attributes;
using LcdBake.Emulator;

namespace LcdBake.Benchmarks;

/// <summary>The emulator's cost for each bus cycle, through the driver, and for each 240x128 frame with its checks.</summary>
public class EmulatorBenchmarks
{
    private const int GraphicHome = 0x0400;
    private const int PageBytes = 30 * 128;
    private const int Cells = 30 * 16;

    // Each transfer comes with a status read. A block has five transfers besides its data, and a scattered byte five in all.
    private const int AutoWriteCycles = 2 * (PageBytes + 5);
    private const int ScatteredCycles = 2 * 5 * Cells;

    private readonly byte[] _page = new byte[PageBytes];
    private readonly T6963C _lcd = Noise(cellWidth: 8);
    private readonly T6963C _narrow = Noise(cellWidth: 6);

    [Benchmark(OperationsPerInvoke = AutoWriteCycles)]
    public void CycleInAutoWrite() => _lcd.WriteBlock(GraphicHome, _page);

    [Benchmark(OperationsPerInvoke = ScatteredCycles)]
    public void CycleInScatteredWrites()
    {
        for (int cell = 0; cell < Cells; cell++)
        {
            _lcd.SetAddressPointer(cell);
            _lcd.WriteData((byte)cell);
        }
    }

    [Benchmark]
    public LcdFrame Frame() => ((LcdEmulator)_lcd.Bus).Capture();

    [Benchmark]
    public LcdFrame FrameOfSixDotCells() => ((LcdEmulator)_narrow.Bus).Capture();

    /// <summary>
    /// The most work for a frame: both layers on and full of random bytes, so that half the cells come from character RAM.
    /// </summary>
    private static T6963C Noise(int cellWidth)
    {
        var panel = new LcdPanel(240, 128) { CellWidth = cellWidth };
        var lcd = new T6963C(new LcdEmulator(panel), panel);
        byte[] ram = new byte[panel.Vram];
        new Random(1).NextBytes(ram);
        lcd.WriteBlock(0, ram);
        lcd.SetTextHome(0);
        lcd.SetTextArea(panel.Columns);
        lcd.SetGraphicHome(GraphicHome);
        lcd.SetGraphicArea(panel.Columns);
        lcd.SetOffsetRegister(3);
        lcd.SetMode(LayerMerge.Xor);
        lcd.SetDisplayMode(DisplayMode.Text | DisplayMode.Graphic);
        return lcd;
    }
}
