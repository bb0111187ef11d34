using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Screens;

/// <summary>The source of a display with one screen, <c>Main</c>, for tests that are about what is on it.</summary>
/// <param name="Fixed">The screen's attributes.</param>
/// <param name="Live">The screen's members.</param>
internal sealed record OneScreen(string Fixed = "", string Live = "")
{
    /// <summary>Gets the arguments of <c>[Lcd]</c>. The default panel has 16 columns and 4 rows.</summary>
    public string Lcd { get; init; } = "128, 32";

    /// <summary>Gets further attributes of the display.</summary>
    public string Map { get; init; } = "";

    /// <summary>Gets further members of the display.</summary>
    public string Members { get; init; } = "";

    /// <summary>Declares a settable partial property.</summary>
    public static string Property(string attribute, string type, string name = "Value") =>
        $"[{attribute}] public partial {type} {name} {{ get; set; }}\n";

    public Project ToProject() => new($$"""
        [Lcd({{Lcd}})] {{Map}} public partial class Display
        {
            public enum Mode { Off, Heating, Cool = 5 }
            [Flags] public enum Alarms { None = 0, Hot = 1, Dry = 2 }
            [Font(Scale = 2)] public static partial BakedFont Big { get; }
            {{Members}}
            [Screen] {{Fixed}} public partial class MainScreen { {{Live}} }
        }
        """);

    /// <summary>Builds the display, connects it and shows the screen.</summary>
    public TestDisplay Show(Func<Project, Project>? addAssets = null)
    {
        using Project project = ToProject();
        TestDisplay test = (addAssets?.Invoke(project) ?? project).Build().Connect();
        test.Show();
        return test;
    }
}
