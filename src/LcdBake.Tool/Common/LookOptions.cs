using System.CommandLine;
using LcdBake.Emulator;

namespace LcdBake.Tool.Common;

/// <summary>The options that say how a PNG looks.</summary>
/// <param name="usual">The look when none is given.</param>
internal sealed class LookOptions(string usual)
{
    private readonly Option<string> _look =
        new("--look") { HelpName = "plain|green|blue|gray", Description = $"The colours of a PNG ({usual})." };
    private readonly Option<int?> _scale =
        new("--scale") { HelpName = "N", Description = "The pixels a dot in a PNG (1 if plain, else 4)." };

    public IReadOnlyList<Option> All => [_look, _scale];

    public LcdLook Read(ParseResult parsed)
    {
        LcdLook look = (parsed.GetValue(_look)?.ToLowerInvariant() ?? usual) switch
        {
            "plain" => LcdLook.Plain,
            "green" => LcdLook.Green,
            "blue" => LcdLook.Blue,
            "gray" or "grey" => LcdLook.Gray,
            var other => throw new InputException($"--look: The look is plain, green, blue or gray, not '{other}'."),
        };
        return parsed.GetValue(_scale) switch
        {
            null => look,
            >= 1 and <= LcdLook.MaxScale and int scale => look with { Scale = scale },
            _ => throw new InputException($"--scale: The scale is 1 to {LcdLook.MaxScale}."),
        };
    }
}
