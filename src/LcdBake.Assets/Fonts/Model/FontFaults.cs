using LcdBake.Assets.Faults;

namespace LcdBake.Assets.Fonts.Model;

/// <summary>The errors that the font readers and the packer share. Numbers in them are written alike in every culture.</summary>
internal static class FontFaults
{
    public static AssetException Unreadable(FormattableString cause) => new(FaultCode.FileUnreadable, FormattableString.Invariant(cause));

    public static AssetException PastLimit(FormattableString cause, string? argument = null) =>
        new(FaultCode.PastLimit, FormattableString.Invariant(cause), argument);

    public static AssetException BadOption(string argument, FormattableString cause) =>
        new(FaultCode.BadAssetOption, FormattableString.Invariant(cause), argument);
}
