using System.Globalization;
using System.Text.RegularExpressions;

namespace LcdBake.Emulator.Traces;

/// <summary>A panel in words, as a trace's header or a command line gives it. What is not given is null.</summary>
internal sealed partial record PanelSettings
{
    public (int Width, int Height)? Size { get; init; }

    public int? CellWidth { get; init; }

    public int? Vram { get; init; }

    public LcdScan? Scan { get; init; }

    public CharacterRom? Rom { get; init; }

    public LcdController? Controller { get; init; }

    public int? HardwareColumns { get; init; }

    /// <summary>The header for a panel. The last three settings are written only where they differ from their defaults.</summary>
    public static string Header(LcdPanel panel)
    {
        var usual = new LcdPanel(panel.Width, panel.Height) { CellWidth = panel.CellWidth };
        string header = $"# panel {panel.Width}x{panel.Height} cell={panel.CellWidth} vram={panel.Vram} scan={panel.Scan}"
            + (panel.Rom == usual.Rom ? "" : $" rom={panel.Rom}")
            + (panel.Controller == usual.Controller ? "" : $" controller={panel.Controller}")
            + (panel.HardwareColumns == usual.HardwareColumns ? "" : $" columns={panel.HardwareColumns}");
        return header.ToLowerInvariant();
    }

    /// <summary>Reads a comment as a header, or gives null for one that does not start with "panel" and a digit.</summary>
    /// <exception cref="FormatException">It starts as a header and goes wrong.</exception>
    public static PanelSettings? FromComment(string comment)
    {
        if (HeaderStart().Match(comment) is not { Success: true } start)
        {
            return null;
        }

        string text = SpacesInSetting().Replace(comment[start.Length..].Split('#')[0], "");
        string[] words = text.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        return words.Skip(1).Aggregate(
            new PanelSettings().With("panel", words[0]),
            (settings, word) => word.Split('=') is [var name, var value]
                ? settings.With(name, value)
                : throw new FormatException($"A setting in the header looks like cell=6, not {Excerpt.Of(word)}."));
    }

    /// <summary>Changes one setting.</summary>
    /// <exception cref="FormatException">The name or the value is wrong.</exception>
    public PanelSettings With(string name, string value) => name.ToLowerInvariant() switch
    {
        "panel" => this with { Size = ParseSize(value) },
        "cell" => this with { CellWidth = ParseNumber(name, value) },
        "vram" => this with { Vram = ParseNumber(name, value) },
        "scan" => this with { Scan = ParseName<LcdScan>(name, value) },
        "rom" => this with { Rom = ParseName<CharacterRom>(name, value) },
        "controller" => this with { Controller = ParseName<LcdController>(name, value) },
        "columns" => this with { HardwareColumns = ParseNumber(name, value) },
        _ => throw new FormatException($"The header's settings are cell, vram, scan, rom, controller and columns, not {Excerpt.Of(name)}."),
    };

    /// <summary>The panel, which may be an impossible one, or null if no size was given.</summary>
    public LcdPanel? ToPanel()
    {
        if (Size is not var (width, height))
        {
            return null;
        }

        var usual = new LcdPanel(width, height);
        LcdPanel panel = usual with
        {
            CellWidth = CellWidth ?? usual.CellWidth,
            Vram = Vram ?? usual.Vram,
            Scan = Scan ?? usual.Scan,
            Rom = Rom ?? usual.Rom,
            Controller = Controller ?? usual.Controller,
        };
        return HardwareColumns is { } columns ? panel with { HardwareColumns = columns } : panel;
    }

    private static (int, int) ParseSize(string value) =>
        value.Split('x', 'X', '×') is [var width, var height] && ToNumber(width) is { } across && ToNumber(height) is { } down
            ? (across, down)
            : throw new FormatException($"A panel's size looks like 240x128, not {Excerpt.Of(value)}.");

    private static int ParseNumber(string name, string value) =>
        ToNumber(value) ?? throw new FormatException($"The value of {name} is a whole number, not {Excerpt.Of(value)}.");

    /// <summary>Reads a whole number in decimal, or in hex after 0x.</summary>
    public static int? ToNumber(string text)
    {
        bool hex = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        NumberStyles style = hex ? NumberStyles.AllowHexSpecifier : NumberStyles.None;
        return int.TryParse(hex ? text[2..] : text, style, CultureInfo.InvariantCulture, out int number) && number >= 0 ? number : null;
    }

    private static T ParseName<T>(string name, string value)
        where T : struct, Enum
    {
        string[] names = [.. Enum.GetNames<T>().Select(known => known.ToLowerInvariant())];
        return names.Contains(value, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(value, ignoreCase: true)
            : throw new FormatException($"The value of {name} is {string.Join(" or ", names)}, not {Excerpt.Of(value)}.");
    }

    [GeneratedRegex(@"\A#+ ?panel:? (?=[0-9])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex HeaderStart();

    [GeneratedRegex(@" (?==)|(?<==) |(?<=[0-9]) (?=[xX×] ?[0-9])|(?<=[0-9] ?[xX×]) ")]
    private static partial Regex SpacesInSetting();
}
