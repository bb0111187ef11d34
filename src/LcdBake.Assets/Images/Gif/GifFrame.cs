using LcdBake.Assets.Images.Model;
using LcdBake.Drawing;

namespace LcdBake.Assets.Images.Gif;

/// <summary>What a graphic control extension says about the frame after it.</summary>
internal readonly record struct GifControl(int? Transparent, int Milliseconds, Disposal Disposal);

/// <summary>A frame of a GIF, still compressed. <c>Colours</c> holds the grey levels of its palette.</summary>
internal sealed record GifFrame(Rect Area, bool IsInterlaced, byte[]? Colours, GifControl Control, int RootBits, byte[] Data);
