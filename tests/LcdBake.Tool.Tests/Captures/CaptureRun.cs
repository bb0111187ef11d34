using LcdBake.Tool.Tests.Replay;

namespace LcdBake.Tool.Tests.Captures;

internal static class CaptureRun
{
    /// <summary>Replays a file whose name says nothing of its format, and saves the picture. Options are separated by spaces.</summary>
    public static int Capture(this ReplayRun run, byte[] file, string options = "", params string[] more)
    {
        File.WriteAllBytes(run.Place("capture"), file);
        return run.Replay(
            [run.Place("capture"), "--out", run.Place("a.pbm"), .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more]);
    }

    public static int Capture(this ReplayRun run, Waveform wave, string options = "", params string[] more) =>
        run.Capture(wave.Write(CaptureFormat.Logic1), options, more);

    public static string Picture(this ReplayRun run) => Dots.ReadPbm(run.Place("a.pbm"));

    /// <summary>The cycles of a capture, as <c>--save-trace</c> writes them.</summary>
    public static string[] Cycles(this ReplayRun run, byte[] file, string options = "")
    {
        Assert.True(run.Capture(file, options, "--save-trace", run.Place("saved.trace")) < 2, run.Error);
        return File.ReadAllLines(run.Place("saved.trace"))[1..];
    }

    public static void AssertSays(this ReplayRun run, string text) =>
        Assert.True(run.Error.Contains(text), $"No '{text}' in:\n{run.Error}");

    public static void AssertOmits(this ReplayRun run, string text) => Assert.False(run.Error.Contains(text), $"'{text}' in:\n{run.Error}");
}
