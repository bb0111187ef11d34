using System.CommandLine;
using LcdBake.Emulator.Traces;

namespace LcdBake.Tool.Replay;

/// <summary>The options that describe the panel. Each has the name of a setting in a trace's header, and overrides it.</summary>
internal sealed class PanelOptions
{
    public IReadOnlyList<Option<string>> All { get; } =
    [
        new("--panel") { HelpName = "WxH", Description = "The size in dots. Needed if a trace has no header; inferred from a capture." },
        new("--cell") { HelpName = "N", Description = "The cell width, 5 to 8 dots (8)." },
        new("--vram") { HelpName = "N", Description = "The display RAM in bytes (8192)." },
        new("--scan") { HelpName = "single|dual", Description = "How the panel is scanned (single)." },
        new("--rom") { HelpName = "latin|katakana", Description = "The character ROM (latin)." },
        new("--controller") { HelpName = "t6963c|ra6963", Description = "The controller (t6963c)." },
        new("--columns") { HelpName = "N", Description = "The strapped columns: 32, 40, 64 or 80 (the fewest that cover the panel)." },
    ];

    public PanelSettings Apply(ParseResult parsed, PanelSettings settings)
    {
        foreach (Option<string> option in All)
        {
            try
            {
                if (parsed.GetValue(option) is { } value)
                {
                    settings = settings.With(option.Name.TrimStart('-'), value);
                }
            }
            catch (FormatException fault)
            {
                throw new InputException($"{option.Name}: {fault.Message}");
            }
        }

        return settings;
    }
}
