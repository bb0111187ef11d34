using System.CommandLine;
using LcdBake.Emulator;

namespace LcdBake.Tool.Replay;

/// <summary>The options that say where the last frame goes and how it looks.</summary>
internal sealed class PictureOptions
{
    private readonly Option<string> _out =
        new("--out", "-o") { HelpName = "PICTURE", Description = "Write the last frame as .png or .pbm." };
    private readonly Option<string> _look =
        new("--look") { HelpName = "plain|green|blue|gray", Description = "The colours of a PNG (plain)." };
    private readonly Option<int?> _scale =
        new("--scale") { HelpName = "N", Description = "The pixels a dot in a PNG (1 if plain, else 4)." };

    public IReadOnlyList<Option> All => [_out, _look, _scale];

    /// <summary>Checks the options before the work starts, and gives what saves the picture, or null if none is wanted.</summary>
    public Action<LcdFrame>? Saver(ParseResult parsed)
    {
        string? path = parsed.GetValue(_out);
        string? extension = Path.GetExtension(path)?.ToLowerInvariant();
        LcdLook look = Look(parsed);
        if (look != LcdLook.Plain && extension != ".png")
        {
            throw new InputException("--look and --scale need --out with a .png file.");
        }

        return (path, extension) switch
        {
            (null, _) => null,
            (_, not (".png" or ".pbm")) => throw new InputException($"--out: The picture's name ends in .png or .pbm, unlike '{path}'."),
            _ when !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) =>
                throw new InputException($"--out: The folder of '{path}' does not exist."),
            (_, ".png") => frame => frame.SavePng(path, look),
            _ => frame => frame.SavePbm(path),
        };
    }

    private LcdLook Look(ParseResult parsed)
    {
        LcdLook look = parsed.GetValue(_look)?.ToLowerInvariant() switch
        {
            null or "plain" => LcdLook.Plain,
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
