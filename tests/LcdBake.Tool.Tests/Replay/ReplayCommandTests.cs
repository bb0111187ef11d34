using System.Buffers.Binary;

namespace LcdBake.Tool.Tests.Replay;

public sealed class ReplayCommandTests : IDisposable
{
    // Fifteen lines each: two rows of graphics, and two characters.
    private const string Graphics = "D 00;D 00;C 42;D 01;D 00;C 43;C 80;C 98;D 00;D 00;C 24;C B0;D 31;D 0F;C B2";
    private const string Text = "D 00;D 00;C 40;D 02;D 00;C 41;C 80;C 94;D 00;D 00;C 24;C B0;D 28;D 49;C B2";

    private readonly ReplayRun _run = new();

    public void Dispose() => _run.Dispose();

    [Fact]
    public void A_clean_trace_writes_its_picture_and_prints_nothing()
    {
        string polled = "S;" + Graphics.Replace(";", ";S;", StringComparison.Ordinal);
        Assert.Equal(0, _run.Replay(_run.Trace("# panel 8x2;" + polled), "--out", _run.Place("a.PBM")));
        Dots.AssertEqual("..##...#\n....####", Dots.ReadPbm(_run.Place("a.PBM")));
        Assert.Equal("", _run.Output + _run.Error);
    }

    [Theory]
    [InlineData("# panel 8x2 cell=8;", "--panel 6x2 --cell 6")]
    [InlineData("# panel 6x2 cell=9;", "--cell 6")]
    [InlineData("", "--panel 6x2 --cell 6 --vram 4096 --scan single")]
    public void Options_give_or_override_the_header(string header, string options)
    {
        Assert.Equal(0, _run.Replay([_run.Trace(header + Graphics), "--out", _run.Place("a.pbm"), .. options.Split(' ')]));
        Dots.AssertEqual("##...#\n..####", Dots.ReadPbm(_run.Place("a.pbm")));
    }

    [Theory]
    [InlineData("--look plain", 8)]
    [InlineData("--scale 3", 24)]
    [InlineData("--look green", 56)]
    public void A_PNG_is_as_wide_as_its_look_says(string options, int width)
    {
        Assert.Equal(0, _run.Replay([_run.Trace("# panel 8x2;" + Graphics), "--out", _run.Place("a.png"), .. options.Split(' ')]));
        Assert.Equal(width, BinaryPrimitives.ReadInt32BigEndian(File.ReadAllBytes(_run.Place("a.png")).AsSpan(16)));
    }

    [Fact]
    public void A_driver_that_addresses_160_rows_in_a_line_is_shown_with_a_note()
    {
        string rows = Graphics.Replace("D 31;", string.Concat(Enumerable.Repeat("D 00;", 159)), StringComparison.Ordinal);
        Assert.Equal(0, _run.Replay(_run.Trace("# panel 8x160 scan=single;" + rows), "--out", _run.Place("a.pbm")));
        Dots.AssertEqual(Dots.Art(8, 160, (x, y) => x >= 4 && y == 159), Dots.ReadPbm(_run.Place("a.pbm")));
        Assert.Contains("note: No strap selects 160 rows in single scan", _run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_picture_that_is_blank_because_the_display_is_off_comes_with_that_reason()
    {
        Assert.Equal(0, _run.Replay(_run.Trace($"# panel 8x2;{Graphics};RESET"), "--out", _run.Place("a.pbm")));
        Dots.AssertEqual("........\n........", Dots.ReadPbm(_run.Place("a.pbm")));
        Assert.Contains("ends with both layers off", _run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_ROM_dump_supplies_the_glyphs()
    {
        File.WriteAllBytes(_run.Place("rom.bin"), [.. Enumerable.Range(0, 1024).Select(at => (byte)(at / 8))]);
        Assert.Equal(0, _run.Replay(_run.Trace("# panel 16x1;" + Text), "--rom-dump", _run.Place("rom.bin"), "-o", _run.Place("a.pbm")));
        Dots.AssertEqual("..#.#....#..#..#", Dots.ReadPbm(_run.Place("a.pbm")));
    }

    [Fact]
    public void With_text_the_grid_is_all_that_goes_to_standard_output()
    {
        Assert.Equal(1, _run.Replay(_run.Trace($"# panel 16x8;{Text};C 00"), "--text", "--explain"));
        Assert.Equal("Hi\n", _run.Output);
        Assert.Contains("set text home", _run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Explain_lists_commands_and_runs_in_words()
    {
        _run.Replay(_run.Trace($"# panel 16x8;RESET;{Text};D 03;D 00;C 22;D 5A;C C2;C FB;C 21;C 01;C B1;R;C 24"), "--explain");
        Assert.Equal(
            """
                  2  RESET  reset: display off
                  5  C 40   set text home: 0x0000
                  8  C 41   set text area: 2 columns
                  9  C 80   mode set: OR, internal character generator
                 10  C 94   display mode: text on, graphics off, cursor off
                 13  C 24   set address pointer: 0x0000
                 14  C B0   auto write
                 15  D        2 bytes written at 0x0000-0x0001
                 17  C B2   auto reset
                 20  C 22   set offset register: 3 (character RAM at 0x1800)
                 22  C C2   data write: 0x5A at 0x0002, decrement
                 23  C FB   bit set: bit 3 at 0x0001
                 24  C 21   set cursor pointer: operands missing
                 25  C 01   undefined command
                 26  C B1   auto read
                 27  R        1 byte read at 0x0001
                 28  C 24   set address pointer: not accepted in auto mode

            """,
            _run.Output);
    }

    [Theory]
    [InlineData(";;# a comment;C B0;C 24", "line 20: violation: Command 0x24")]
    [InlineData(";D 00;D 00;C 24;C C1;R 32", "line 21: mismatch: The trace expects to read 0x32, but the chip gives 0x31.")]
    public void A_fault_names_its_line_and_the_picture_is_still_written(string fault, string report)
    {
        Assert.Equal(1, _run.Replay(_run.Trace("# panel 8x2;" + Graphics + fault), "--out", _run.Place("a.pbm")));
        Assert.Contains(report, _run.Error, StringComparison.Ordinal);
        Dots.AssertEqual("..##...#\n....####", Dots.ReadPbm(_run.Place("a.pbm")));
    }

    [Fact]
    public void A_flood_of_faults_is_cut_short_and_counted()
    {
        Assert.Equal(1, _run.Replay(_run.Trace("# panel 8x2;RESET" + string.Concat(Enumerable.Repeat(";S;R 00", 130)))));
        Assert.Equal(201, _run.Error.Count(c => c == '\n'));
        Assert.EndsWith("60 more of the same kinds are not listed.\n", _run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("# panel 8x2;S;;D GG", "a.pbm", "--seed 1", "line 4: A value is one byte")]
    [InlineData(";# panel 8x2 cell=9;S", "a.pbm", "--seed 1", "line 2: A cell is 5, 6, 7 or 8")]
    [InlineData("S", "a.pbm", "--seed 1", "line 1: No header")]
    [InlineData("# panel 8x2", "a.pbm", "--seed 1", "no bus cycles")]
    [InlineData("S", "a.pbm", "--panel big", "--panel: A panel's size looks like")]
    [InlineData("S", "a.pbm", "--panel 240x300", "lcdbake: The chip drives 1 to 128")]
    [InlineData("# panel 8x2;S", "a.pbm", "--scan both", "single or dual")]
    [InlineData("# panel 8x2;S", "a.pbm", "--frobnicate", "--frobnicate")]
    [InlineData("# panel 8x2;S", "a.pbm", "--rom-dump nothing.bin", "no such file")]
    [InlineData("# panel 8x2;S", "a.pbm", "--look green", "need --out with a .png")]
    [InlineData("# panel 8x2;S", "a.png", "--scale 0", "1 to 32")]
    [InlineData("# panel 8x2;S", "a.jpg", "--seed 1", ".png or .pbm")]
    [InlineData("# panel 8x2;S", "nowhere/a.png", "--seed 1", "does not exist")]
    public void Unusable_input_exits_with_2_and_its_cause_and_writes_nothing(string trace, string picture, string options, string cause)
    {
        Assert.Equal(2, _run.Replay([_run.Trace(trace), "--out", _run.Place(picture), .. options.Split(' ')]));
        Assert.Contains(cause, _run.Error, StringComparison.Ordinal);
        Assert.Equal(("", false), (_run.Output, File.Exists(_run.Place(picture))));
    }

    [Fact]
    public void A_longer_trace_takes_no_more_memory()
    {
        long Once(int repeats)
        {
            string trace = _run.Trace("# panel 8x2" + string.Concat(Enumerable.Repeat($";S # poll;{Graphics}", repeats)));
            return Allocated(() => Assert.Equal(0, _run.Replay(trace)));
        }

        // The least of three runs, because a run allocates a buffer whenever another test has emptied the shared pool.
        long Least(int repeats) => Enumerable.Repeat(repeats, 3).Min(Once);

        Assert.InRange(Least(10_000), 0, Least(1) + 10_000);
    }
}
