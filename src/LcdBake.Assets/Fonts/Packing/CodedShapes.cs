using LcdBake.Fonts;

namespace LcdBake.Assets.Fonts.Packing;

/// <summary>A font's bitmaps, compressed.</summary>
/// <param name="Context">The neighbours that predict a dot.</param>
/// <param name="Model">The odds of ink for each pattern of neighbours.</param>
/// <param name="Code">The shapes, one after another.</param>
/// <param name="Offsets">Where each shape starts in <paramref name="Code"/>.</param>
internal sealed record CodedShapes(DotContext Context, byte[] Model, List<byte> Code, int[] Offsets);
