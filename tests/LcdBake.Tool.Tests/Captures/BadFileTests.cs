using System.Buffers.Binary;
using System.Text;
using LcdBake.Tool.Captures.Formats;
using LcdBake.Tool.Tests.Replay;

namespace LcdBake.Tool.Tests.Captures;

/// <summary>Damaged and oversized captures. LCDBAKE_FUZZ_ROUNDS sets how many mutations of each format are tried.</summary>
public sealed class BadFileTests : IDisposable
{
    private const string Columns = "Time [s],D0,D1,D2,D3,D4,D5,D6,D7,CD,WR\n0.1,0,0,0,0,0,0,0,0,0,0\n";
    private const string Variables = "$timescale 1ns $end $var wire 8 ! D $end $var wire 1 % CD $end $var wire 1 & WR $end\n";

    private static readonly Waveform Wave = Waveform.Of([.. new Driver().StartUp, "S", "C C1", "R 00"], new BusTiming(Period: 800));
    private static readonly byte[] Metadata = CaptureWriter.Text(
        ["[device 1]", "capturefile=logic-1", "unitsize=2", "samplerate=1 MHz", .. Wave.Names.Select((name, i) => $"probe{i + 1}={name}")]);

    private readonly ReplayRun _run = new();

    public void Dispose() => _run.Dispose();

    [Theory]
    [InlineData(Columns + "0.2,0,0,0", "line 3: The row is cut short: it has 4 of the header's 11 columns.")]
    [InlineData(Columns + "1,1,0,0,0,0,0,0,0,0,0,1", "line 3: The row has more than")]
    [InlineData(Columns + "0.2,0,0,3.3,0,0,0,0,0,0,1", "line 3: The level of 'D2' is 0, 1 or X, not '3.3'.")]
    [InlineData(Columns + "soon,0,0,0,0,0,0,0,0,0,1", "line 3: A time looks like")]
    [InlineData(Columns + "0.05,0,0,0,0,0,0,0,0,0,1", "line 3: The time is earlier")]
    [InlineData(Columns + "1e9,0,0,0,0,0,0,0,0,0,1", "limit of 10 days")]
    [InlineData(Columns, "no bus cycles: C/D is always low, /WR is always low")]
    [InlineData("Time [s],A,B\n", "no rows of 0 and 1")]
    [InlineData(Variables, "line 1: The file is cut short: it ends before $enddefinitions.")]
    [InlineData(Variables + "$var wire", "line 2: The file is cut short inside '$var'.")]
    [InlineData(Variables + "$enddefinitions $end #10 b101", "line 2: A value has no identifier. The file is cut short")]
    [InlineData(Variables + "$enddefinitions $end #1200 1& #12", "line 2: Time goes back")]
    [InlineData(Variables + "$enddefinitions $end #1 1?", "No $var declares the identifier '?'.")]
    [InlineData("$timescale 1 fortnight $end", "A timescale looks like")]
    [InlineData("# panel 8x2\nD 00, D 01", "line 2: A value is one byte in hex")]
    [InlineData("<SALEAE>\0\0\0\0", "Export the raw data as CSV")]
    public void A_bad_text_file_is_refused_with_its_line_and_cause(string text, string cause) =>
        AssertRefused(Encoding.UTF8.GetBytes(text), cause);

    [Fact]
    public void A_cut_or_damaged_session_is_refused()
    {
        byte[] file = Wave.Write(CaptureFormat.Sigrok);
        byte[] wrongSum = [.. file];
        wrongSum[file.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 16] ^= 1;

        AssertRefused(file[..^30], "The zip is cut short or damaged");
        AssertRefused(wrongSum, "'logic-1-1' does not match its size and checksum");
        AssertRefused(CaptureWriter.Zip(("metadata", Metadata), ("logic-1-1", [0, 0]), ("logic-1-3", [0, 0])), "'logic-1-2' is missing");
        AssertRefused(CaptureWriter.Zip(("metadata", Metadata), ("logic-1", [0, 0, 0])), "ends inside a sample");
        AssertRefused(CaptureWriter.Zip(("meta.json", [])), "Export a Saleae .sal");
    }

    [Fact]
    public void A_zip_that_expands_past_the_limit_is_refused_before_it_is_inflated()
    {
        // Each chunk's entry in the directory is given a size of almost 4 GiB.
        byte[] file = CaptureWriter.Session(Wave, 24_000_000, unitSize: 2, chunkSize: 100);
        for (int at = 0; at < file.Length - 60; at++)
        {
            if (file.AsSpan(at).StartsWith("PK\u0001\u0002"u8) && file.AsSpan(at + 46).StartsWith("logic"u8))
            {
                BinaryPrimitives.WriteUInt32LittleEndian(file.AsSpan(at + 24), 0xFFFF_0000);
            }
        }

        AssertRefused(file, "expand past the limit of 16 GiB");
        AssertRefused(CaptureWriter.Zip(("metadata", new byte[1 << 20])), "expands past the limit of 64 KiB");
    }

    [Theory]
    [InlineData(Columns, "line 3")]
    [InlineData(Variables, "line 2")]
    [InlineData("", "line 1")]
    public void An_endless_line_is_refused(string start, string line) =>
        AssertRefused(Encoding.UTF8.GetBytes(start + new string('0', 5_000_000)), $"{line}: The line is longer than the limit");

    [Theory]
    [InlineData("--oscillator 9MHz", "400 kHz to 5.5 MHz")]
    [InlineData("--sample-rate fast", "A frequency looks like")]
    [InlineData("--text-home 0x10000", "An address is 0 to 0xFFFF")]
    [InlineData("--panel 0x0", "The chip drives 1 to")]
    [InlineData("--cell 0", "A cell is 5, 6, 7 or 8")]
    public void A_bad_option_is_refused(string options, string cause) => AssertRefused(Wave.Write(CaptureFormat.Logic2), cause, options);

    [Fact]
    public void A_text_trace_refuses_the_options_of_a_capture_and_a_capture_is_never_overwritten()
    {
        AssertRefused("# panel 8x2\nS\n"u8.ToArray(), "--oscillator needs a capture", "--oscillator 2MHz");
        Assert.Equal(2, _run.Capture(Wave, "", "--save-trace", _run.Place("capture")));
        _run.AssertSays("would overwrite the capture");
    }

    [Theory]
    [MemberData(nameof(FormatTests.Formats), MemberType = typeof(FormatTests))]
    public void A_mutated_file_is_read_or_refused(CaptureFormat format)
    {
        int rounds = int.TryParse(Environment.GetEnvironmentVariable("LCDBAKE_FUZZ_ROUNDS"), out int given) ? given : 300;
        byte[] good = Wave.Write(format, 8_000_000);
        var random = new Random((int)format);
        int refused = 0;
        for (int round = 0; round < rounds; round++)
        {
            // A zip's checksums would keep most mutations from the parser of its metadata.
            byte[] file = format == CaptureFormat.Sigrok && round % 3 == 0
                ? CaptureWriter.Zip(("metadata", Mutate(Metadata, random)), ("logic-1", Mutate(new byte[64], random)))
                : Mutate(good, random);
            try
            {
                Stream stream = new MemoryStream(file);
                using CaptureReader? reader = CaptureFile.Open(ref stream);
                int[] channels = [.. Enumerable.Range(0, Math.Min(reader?.Channels.Count ?? 0, 13))];
                long[] times = [.. reader?.Read(channels).Select(sample => sample.Time) ?? []];
                Assert.Equal(times.Order(), times);
            }
            catch (FormatException)
            {
                refused++;
            }

            // The whole command is slower, so it gets only some of the files.
            Assert.InRange(round % 10 == 0 ? _run.Capture(file) : 0, 0, 2);
        }

        Assert.InRange(refused, 1, rounds - 1);
    }

    [Fact]
    public void A_longer_capture_takes_no_more_memory()
    {
        long Read(CaptureFormat format, int rows)
        {
            Stream stream = new MemoryStream(Waveform.Of(new Driver().Rows(0, rows), new BusTiming(Period: 800)).Write(format, 8_000_000));
            using CaptureReader reader = CaptureFile.Open(ref stream)!;
            return Allocated(() => Assert.InRange(reader.Read([0, 9]).Count(), 21 * rows, int.MaxValue));
        }

        Assert.All(Enum.GetValues<CaptureFormat>(), format => Assert.InRange(Read(format, 2) + 5000 - Read(format, 100), 0, long.MaxValue));
    }

    private static byte[] Mutate(byte[] good, Random random)
    {
        List<byte> file = [.. good];
        for (int edits = random.Next(1, 4); edits > 0 && file.Count > 0; edits--)
        {
            // Headers and zip directories are at the ends.
            int near = random.Next(Math.Min(file.Count, 400));
            int at = random.Next(3) switch { 0 => near, 1 => file.Count - 1 - near, _ => random.Next(file.Count) };
            int length = Math.Min(random.Next(1, 40), file.Count - at);
            ReadOnlySpan<byte> tokens = "019x-.,;e#$b \n\"[:]"u8;
            switch (random.Next(5))
            {
                case 0:
                    file[at] = (byte)random.Next(256);
                    break;
                case 1:
                    file[at] = tokens[random.Next(tokens.Length)];
                    break;
                case 2:
                    file.RemoveRange(at, length);
                    break;
                case 3:
                    file.InsertRange(at, Enumerable.Repeat(tokens[random.Next(tokens.Length)], length));
                    break;
                default:
                    file.InsertRange(random.Next(file.Count), file.GetRange(at, length));
                    break;
            }
        }

        return [.. file];
    }

    private void AssertRefused(byte[] file, string cause, string options = "")
    {
        Assert.Equal(2, _run.Capture(file, options));
        _run.AssertSays(cause);
        Assert.False(File.Exists(_run.Place("a.pbm")));
    }
}
