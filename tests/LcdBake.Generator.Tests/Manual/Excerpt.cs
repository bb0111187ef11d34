using System.Text.RegularExpressions;

namespace LcdBake.Generator.Tests.Manual;

/// <summary>A diagnostic's example shows only the lines that matter. This writes the rest of the program around them.</summary>
internal static partial class Excerpt
{
    private const string Driver = "var panel = new LcdPanel(240, 128); var chip = new T6963C(new LcdEmulator(panel), panel);";

    public static string Complete(string code)
    {
        bool lacksTarget = code.EndsWith(']');
        return FirstWord().Match(code).Value switch
        {
            "chip" => Driver + code,
            "Lcd" when lacksTarget => code + "public partial class Meter;",
            "Lcd" => code,
            "Label" => InDisplay($"[Screen] {code} public partial class HomeScreen;"),
            "Field" or "Button" => InDisplay($"[Screen] public partial class HomeScreen {{ {code} }}"),
            "MenuItem" => InDisplay($"[Screen, Menu] public partial class HomeScreen {{ {code} }}"),
            _ when !lacksTarget => InDisplay(code),
            _ when code.Contains("[Screen", StringComparison.Ordinal) => InDisplay(code + "public partial class HomeScreen;"),
            var kind => InDisplay(code + $"public static partial Baked{kind} Asset {{ get; }}"),
        };
    }

    private static string InDisplay(string members) => $"[Lcd(240, 64)] public partial class Meter {{ {members} }}";

    [GeneratedRegex(@"\w+")]
    private static partial Regex FirstWord();
}
