using System.CommandLine;
using LcdBake.Emulator.Traces;

namespace LcdBake.Tool.Check;

/// <summary>The options that name the module, and override what its preset assumes.</summary>
internal sealed class ModuleOptions
{
    private readonly Option<string> _module = new("--module")
    {
        HelpName = "NAME|WxH",
        Description = "A member of LcdModule, such as Hdm128Gs24, or a size in dots, such as 240x128.",
        Required = true,
    };

    // Each has the name of a setting in a trace's header.
    private readonly Option<string>[] _overrides =
    [
        new("--cell") { HelpName = "N", Description = "The cell width, 5 to 8 dots." },
        new("--vram") { HelpName = "N", Description = "The display RAM in bytes." },
        new("--scan") { HelpName = "single|dual", Description = "How the glass is scanned." },
        new("--columns") { HelpName = "N", Description = "The strapped columns: 32, 40, 64 or 80." },
    ];

    public IReadOnlyList<Option> All => [_module, .. _overrides];

    public LcdPanel Read(ParseResult parsed)
    {
        string name = parsed.GetRequiredValue(_module);
        PanelSettings settings = FindPreset(name) is { } preset ? PanelSettings.FromComment(PanelSettings.Header(preset))!
            : name is [>= '0' and <= '9', ..] ? Apply(new PanelSettings(), _module, "panel", name)
            : throw new InputException(
                $"--module: There is no module '{name}'. Give a size such as 240x128, or one of: "
                + $"{string.Join(", ", Enum.GetNames<LcdModule>())}.");
        foreach (Option<string> option in _overrides)
        {
            if (parsed.GetValue(option) is { } value)
            {
                settings = Apply(settings, option, option.Name.TrimStart('-'), value);
            }
        }

        LcdPanel panel = settings.ToPanel()!;
        string? problem = PanelRules.Check(panel)?.Message
            ?? (panel.Columns > panel.HardwareColumns ? $"The panel needs {panel.Columns} columns, not {panel.HardwareColumns}" : null)
            ?? (panel.Columns * panel.Rows > panel.Vram ? $"The panel's text alone needs {panel.Columns * panel.Rows} bytes of RAM" : null);
        return problem is null ? panel : throw new InputException(problem + ".");
    }

    // A part number may be typed as it is printed, such as TLX-711A.
    private static LcdPanel? FindPreset(string name)
    {
        string plain = string.Concat(name.Where(char.IsAsciiLetterOrDigit));
        return Enum.GetValues<LcdModule>()
            .Where(module => new[] { plain, "Size" + plain }.Contains(module.ToString(), StringComparer.OrdinalIgnoreCase))
            .Select(ModulePresets.Panel)
            .FirstOrDefault();
    }

    private static PanelSettings Apply(PanelSettings settings, Option option, string setting, string value)
    {
        try
        {
            return settings.With(setting, value);
        }
        catch (FormatException fault)
        {
            throw new InputException($"{option.Name}: {fault.Message}");
        }
    }
}
