using BenchmarkDotNet.Attributes;
using LcdBake.TestSupport;

namespace LcdBake.Benchmarks;

/// <summary>The processor time of setting a value and flushing it, on a bus that does nothing.</summary>
public partial class ScreenBenchmarks
{
    private readonly Gauge _lcd = new(new IdleBus());
    private int _step;

    [GlobalSetup(Target = nameof(OneDigit))]
    public void ShowSmall() => _lcd.Show(_lcd.Small);

    [GlobalSetup(Target = nameof(LargeNumber))]
    public void ShowLarge() => _lcd.Show(_lcd.Large);

    [GlobalSetup(Target = nameof(TerminalLine))]
    public void ShowConsole() => _lcd.Show(_lcd.Console);

    /// <summary>Workload W5.</summary>
    [Benchmark]
    public void OneDigit()
    {
        _lcd.Small.Value = ++_step % 2 == 0 ? 21.5 : 21.6;
        _lcd.Flush();
    }

    [Benchmark]
    public void LargeNumber()
    {
        _lcd.Large.Value = ++_step % 1000 / 10.0;
        _lcd.Flush();
    }

    /// <summary>Workload W6.</summary>
    [Benchmark]
    public void TerminalLine()
    {
        _lcd.Console.Log.WriteLine(++_step % 3 == 0 ? "Thirty characters fill a line." : "AND SO DO THESE THIRTY AS WELL");
        _lcd.Flush();
    }

    [Lcd(240, 128)]
    internal sealed partial class Gauge
    {
        [Font(Scale = 4)] public static partial BakedFont Big { get; }

        [Screen]
        public sealed partial class SmallScreen
        {
            [Field(Column = 10, Row = 7, Columns = 4, Format = "0.0")] public partial double Value { get; set; }
        }

        [Screen]
        public sealed partial class LargeScreen
        {
            [Field(X = 8, Y = 24, Width = 150, Font = nameof(Big), Format = "0.0")] public partial double Value { get; set; }
        }

        [Screen]
        public sealed partial class ConsoleScreen
        {
            [Terminal] public partial LcdTerminal Log { get; }
        }
    }
}
