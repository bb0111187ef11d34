using LcdBake.Assets.Images.Model;
using LcdBake.Drawing;

namespace LcdBake.Assets.Images.Png;

/// <summary>A frame of an animated PNG, still compressed.</summary>
/// <param name="Area">Its place on the canvas.</param>
/// <param name="Milliseconds">Its delay.</param>
/// <param name="Disposal">What becomes of its area afterwards.</param>
/// <param name="Blends">Whether it is laid over the canvas. Otherwise it replaces its area, with its transparency too.</param>
internal sealed record ApngFrame(Rect Area, int Milliseconds, Disposal Disposal, bool Blends)
{
    /// <summary>Gets the zlib stream, joined from the frame's chunks.</summary>
    public List<byte> Data { get; } = [];
}
