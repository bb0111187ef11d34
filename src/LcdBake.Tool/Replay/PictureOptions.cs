using System.CommandLine;
using LcdBake.Emulator;

namespace LcdBake.Tool.Replay;

/// <summary>The options that say where the last frame goes and how it looks.</summary>
internal sealed class PictureOptions
{
    private readonly Option<string> _out =
        new("--out", "-o") { HelpName = "PICTURE", Description = "Write the last frame as .png or .pbm." };
    private readonly LookOptions _look = new("plain");

    public IReadOnlyList<Option> All => [_out, .. _look.All];

    public LcdLook Look(ParseResult parsed) => _look.Read(parsed);

    /// <summary>Checks the options before the work starts, and gives what saves the picture, or null if none is wanted.</summary>
    public Action<LcdFrame>? Saver(ParseResult parsed, bool writesFrames)
    {
        string? path = parsed.GetValue(_out);
        string? extension = Path.GetExtension(path)?.ToLowerInvariant();
        LcdLook look = _look.Read(parsed);
        if (look != LcdLook.Plain && extension != ".png" && !writesFrames)
        {
            throw new InputException("--look and --scale need --out with a .png file, or --frames.");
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
}
