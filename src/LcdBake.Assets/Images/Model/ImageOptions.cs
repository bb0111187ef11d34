using LcdBake.Assets.Faults;
using LcdBake.Images;
using static System.FormattableString;

namespace LcdBake.Assets.Images.Model;

/// <summary>The named arguments of <see cref="ImageAttribute"/>. A size that the user did not write is null.</summary>
internal sealed record ImageOptions(
    int? Width = null,
    int? Height = null,
    int Threshold = ImageOptions.DefaultThreshold,
    Dither Dither = Dither.None,
    bool Invert = false,
    ImageInk Ink = ImageInk.Dark)
{
    public const int DefaultThreshold = Halftone.DefaultThreshold;

    /// <summary>Gets whether the property is a <see cref="BakedAnimation"/>, which takes every frame of its file.</summary>
    public bool IsAnimation { get; init; }

    /// <summary>Gets the glyph to bake, if the file is a font.</summary>
    public string? Glyph { get; init; }

    /// <summary>Gets that font's size in pixels per em.</summary>
    public int? Size { get; init; }

    /// <exception cref="AssetException">An option is out of range.</exception>
    public void Check()
    {
        Require(Size is null || Glyph is not null, nameof(Size), Size, "it with Glyph for a font, or Width or Height for a picture");
        Require(Width is null or > 0, nameof(Width), Width, "1 or more, or leave it out");
        Require(Height is null or > 0, nameof(Height), Height, "1 or more, or leave it out");
        Require(Threshold is >= 0 and <= Halftone.MaxThreshold, nameof(Threshold), Threshold, "0 to 256");
        Require(Enum.IsDefined(typeof(Dither), Dither), nameof(Dither), (int)Dither, "Dither.None, FloydSteinberg, Atkinson or Ordered");
        Require(Ink is ImageInk.Dark or ImageInk.Opaque, nameof(Ink), (int)Ink, "ImageInk.Dark or Opaque");

        static void Require(bool valid, string argument, int? value, string allowed)
        {
            if (!valid)
            {
                throw new AssetException(FaultCode.BadAssetOption, Invariant($"{argument} is {value}; use {allowed}"), argument);
            }
        }
    }
}
