using System.IO.Compression;
using System.Runtime.InteropServices;
using BenchmarkDotNet.Attributes;
using LcdBake.Emulator;

namespace LcdBake.Benchmarks;

/// <summary><c>lcdbake replay</c> on a sigrok session of a billion 16-bit samples at 24 MHz, for each sample.</summary>
/// <remarks>A display writes a byte every 10 µs, each after a status read.</remarks>
public class CaptureBenchmarks
{
    private const int Samples = 1_000_000_000;
    private const int ChunkSamples = 2_000_000;

    private readonly string _path = Path.Combine(Path.GetTempPath(), $"lcdbake-{Guid.NewGuid():N}.sr");

    /// <summary>Gets or sets whether an unused channel changes in every sample, so that no run of samples can be skipped.</summary>
    [Params(false, true)]
    public bool WithClock { get; set; }

    [GlobalSetup]
    public void WriteSession()
    {
        using ZipArchive zip = ZipFile.Open(_path, ZipArchiveMode.Create);
        using (var metadata = new StreamWriter(zip.CreateEntry("metadata").Open()))
        {
            metadata.Write("[device 1]\ncapturefile=logic-1\nunitsize=2\nsamplerate=24 MHz\n");
            string[] names = ["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "CD", "WR", "RD", "CLK"];
            metadata.Write(string.Concat(names.Select((name, i) => $"probe{i + 1}={name}\n")));
        }

        byte[] chunk = MemoryMarshal.AsBytes(Chunk().AsSpan()).ToArray();
        for (int number = 1; number <= Samples / ChunkSamples; number++)
        {
            using Stream entry = zip.CreateEntry($"logic-1-{number}", CompressionLevel.Optimal).Open();
            entry.Write(chunk);
        }
    }

    [GlobalCleanup]
    public void DeleteSession() => File.Delete(_path);

    [Benchmark(OperationsPerInvoke = Samples)]
    public void Replay()
    {
        var error = new StringWriter();
        if (Tool.Program.Run(["replay", _path], TextWriter.Null, error) != 0)
        {
            throw new InvalidOperationException(error.ToString());
        }
    }

    /// <summary>Two frames of noise, as pin levels.</summary>
    private ushort[] Chunk()
    {
        var panel = new LcdPanel(240, 128);
        var pins = new PinRecorder(new LcdEmulator(panel));
        var lcd = new T6963C(pins, panel);
        var random = new Random(1);
        lcd.SetGraphicHome(0);
        lcd.SetGraphicArea(panel.Columns);
        lcd.SetMode(LayerMerge.Or);
        for (int frame = 0; frame < 2; frame++)
        {
            lcd.WriteBlock(0, [.. Enumerable.Range(0, panel.Columns * panel.Height).Select(_ => (byte)random.Next(256))]);
            lcd.SetDisplayMode(DisplayMode.Graphic);
        }

        IEnumerable<int> levels = pins.Levels.Concat(Enumerable.Repeat(PinRecorder.Idle, ChunkSamples - pins.Levels.Count));
        return [.. levels.Select((level, i) => (ushort)(level | (WithClock ? (i & 1) << 11 : 0)))];
    }

    private sealed class PinRecorder(LcdBus chip) : LcdBus
    {
        public const int Idle = Wr | Rd;

        private const int Cd = 1 << 8;
        private const int Wr = 1 << 9;
        private const int Rd = 1 << 10;

        public List<int> Levels { get; } = [];

        public override void Reset() => chip.Reset();

        public override void WriteCommand(byte command) => chip.WriteCommand(Strobe(Wr, Cd, command));

        public override void WriteData(byte data) => chip.WriteData(Strobe(Wr, 0, data));

        public override byte ReadStatus() => Strobe(Rd, Cd, chip.ReadStatus());

        public override byte ReadData() => Strobe(Rd, 0, chip.ReadData());

        private byte Strobe(int line, int cd, byte value)
        {
            Levels.AddRange(Enumerable.Range(0, 120).Select(i => (i is >= 5 and < 17 ? Idle & ~line : Idle) | cd | value));
            return value;
        }
    }
}
