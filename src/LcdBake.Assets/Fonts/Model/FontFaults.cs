using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;

namespace LcdBake.Assets.Fonts.Model;

/// <summary>The errors that the font readers and the packer share. Numbers in them are written alike in every culture.</summary>
internal static class FontFaults
{
    public static AssetException Unreadable(FormattableString cause) => new(FaultCode.FileUnreadable, FormattableString.Invariant(cause));

    /// <summary>A reader for a part of a font, which <paramref name="name"/> describes as in "its header".</summary>
    public static ByteReader Reader(byte[] bytes, string name) =>
        new(bytes, name, part => Unreadable($"the font is cut short or damaged in {part}"));

    public static AssetException PastLimit(FormattableString cause, string? argument = null) =>
        new(FaultCode.PastLimit, FormattableString.Invariant(cause), argument);

    public static AssetException BadOption(string argument, FormattableString cause) =>
        new(FaultCode.BadAssetOption, FormattableString.Invariant(cause), argument);

    /// <param name="glyphs">The names of the glyphs.</param>
    public static AssetWarning Clipped(string glyphs) => new(
        FaultCode.InkCutOff,
        $"the bitmap of {glyphs} has dots to the right of its BBX, which are left out; widen the BBX in the file, or clear those bits");
}
