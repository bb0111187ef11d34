using LcdBake.Emulator;

namespace LcdBake.Generator.Tests.Harness;

/// <summary>A generated display on an emulator.</summary>
internal sealed class TestDisplay
{
    /// <summary>Connects a display, through <paramref name="wiring"/> if it is given.</summary>
    public TestDisplay(Type display, LcdEmulatorOptions options, Func<LcdEmulator, LcdBus>? wiring = null)
    {
        Glass = new LcdEmulator((LcdPanel)display.GetProperty("Panel")!.GetValue(null)!, options);
        Display = (LcdDisplay)Activator.CreateInstance(display, wiring?.Invoke(Glass) ?? Glass)!;
    }

    public LcdEmulator Glass { get; }

    public LcdDisplay Display { get; }

    /// <summary>Gets the display, with its generated members.</summary>
    public dynamic Lcd => Display;

    /// <summary>Gets the rows of ROM text on the glass, without their trailing spaces.</summary>
    public string[] Text => [.. Glass.CaptureText().TrimEnd('\n').Split('\n').Select(row => row.TrimEnd())];

    /// <summary>The bus writes that an action makes.</summary>
    public long Cost(Action action)
    {
        long before = Glass.Writes;
        action();
        return Glass.Writes - before;
    }

    public long Flush() => Cost(Display.Flush);

    public long Show(string screen = "Main") => Cost(() => Display.Show(Screen(screen)));

    public LcdScreen Screen(string name) => (LcdScreen)Display.GetType().GetProperty(name)!.GetValue(Display)!;

    public T Static<T>(string name) => (T)Display.GetType().GetProperty(name)!.GetValue(null)!;

    public int Layout(string name) => (int)Display.GetType().GetNestedType("Layout")!.GetField(name)!.GetValue(null)!;

    public ExpectedPicture Blank() => new(Glass.Panel);

    /// <summary>Asserts the whole picture, and that the chip has not been misused.</summary>
    public void AssertShows(ExpectedPicture expected, string? context = null) => AssertShows(expected.ToString(), context);

    public void AssertShows(string expected, string? context = null)
    {
        Dots.AssertEqual(expected, Glass.Capture().ToString().TrimEnd('\n'), context);
        Assert.True(Glass.Violations.Count == 0, $"{context} {string.Join('\n', Glass.Violations)}");
    }
}
