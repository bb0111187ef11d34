using LcdBake.Emulator;

namespace LcdBake.Firmware.Tests.Support;

/// <summary>
/// A C program that has run under AddressSanitizer and UBSan. Its bus cycles are played on an emulator, a step at a time.
/// </summary>
internal sealed class HostProgram
{
    private static readonly Lazy<string> s_console = new(() => Toolchain.BuildSimulator("console"));

    private readonly byte[] _output;
    private int _position;

    /// <summary>Compiles and runs a program.</summary>
    /// <param name="header">The export.</param>
    /// <param name="panel">The display's panel.</param>
    /// <param name="code">The program, which may use Sources/host.h.</param>
    /// <param name="onAvr">Whether to run it on simavr instead, with a 16-bit int and tables in program memory.</param>
    public HostProgram(Exported header, LcdPanel panel, string code, bool onAvr = false)
    {
        using var scratch = new Scratch();
        scratch.Write("lcd.h", header.Text);
        scratch.Write("main.c", $"#define LCDBAKE_IMPLEMENTATION\n#include \"lcd.h\"\n#include \"host.h\"\n{code}\n");
        string[] target = onAvr ? ["-mmcu=atmega1284p", "-Os", "-flto"] : ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];
        string[] files = ["-I", Toolchain.Source(""), "main.c", "-o", "main"];
        Toolchain.Run(onAvr ? "avr-gcc" : "gcc", scratch.Root, ["-std=c99", .. Toolchain.Strict, .. target, .. files]);
        _output = onAvr ? Toolchain.Run(s_console.Value, scratch.Root, "main") : Toolchain.Run(scratch["main"], scratch.Root);
        Glass = new LcdEmulator(panel, new LcdEmulatorOptions { WriteOnly = true });
    }

    /// <summary>Takes the output of a program that has run before.</summary>
    public HostProgram(byte[] output, LcdPanel panel) =>
        (_output, Glass) = (output, new LcdEmulator(panel, new LcdEmulatorOptions { WriteOnly = true }));

    public LcdEmulator Glass { get; }

    /// <summary>Gets the bus writes of the last step.</summary>
    public long Writes { get; private set; }

    /// <summary>Plays the cycles up to the program's next report, and returns that.</summary>
    public byte[] StepBytes(Action? afterWrite = null)
    {
        long before = Glass.Writes;
        for (byte kind; (kind = _output[_position++]) != 'V';)
        {
            Action cycle = kind switch
            {
                (byte)'C' => () => Glass.WriteCommand(_output[_position++]),
                (byte)'D' => () => Glass.WriteData(_output[_position++]),
                _ => Glass.Reset,
            };
            cycle();
            afterWrite?.Invoke();
        }

        int end = Array.IndexOf(_output, (byte)0, _position);
        (byte[] report, _position, Writes) = (_output[_position..end], end + 1, Glass.Writes - before);
        return report;
    }

    public string Step(Action? afterWrite = null) => System.Text.Encoding.UTF8.GetString(StepBytes(afterWrite));

    public void AssertShows(LcdEmulator expected, string context = "")
    {
        string? difference = Glass.Capture().DifferenceFrom(expected.Capture());
        Assert.True(difference is null, $"{context}\n{difference}");
        Assert.True(Glass.Violations.Count == 0, $"{context}\n{string.Join('\n', Glass.Violations)}");
    }
}
