namespace LcdBake.Export.Arduino;

/// <summary>A sketch that does over the serial port what <c>lcdbake check</c> does.</summary>
internal static class CheckSketch
{
    /// <summary>It checks the first display's module, and has the others in comments.</summary>
    /// <param name="library">The library's name.</param>
    /// <param name="displays">Each display's name in the library, and its module.</param>
    public static string Of(string library, IReadOnlyList<(string Name, LcdPanel Panel)> displays)
    {
        IEnumerable<string> wiring = Template.Wiring("LcdBakeDigitalPins").Split('\n')
            .Where(line => !line.Contains("buttonPins"));
        IEnumerable<string> others = displays.Skip(1).SelectMany(Declare).Select(line => "// " + line);
        return Template.Fill("Check.ino", new()
        {
            ["LIBRARY"] = library,
            ["WIRING"] = string.Join("\n", wiring),
            ["PANELS"] = string.Join("\n", Declare(displays[0]).Concat(others)),
        });
    }

    private static string[] Declare((string Name, LcdPanel Panel) display)
    {
        (string name, LcdPanel panel) = display;
        string size = Invariant($"{panel.Width}, {panel.Height}, {panel.CellWidth}, {panel.HardwareColumns}, {panel.Halves}, {panel.Vram}");
        return [$"const LcdBakePanel panel = {{ {size} }};", $"const LcdBakeTiming timing = {name}Timing;"];
    }
}
