using LcdBake.Compiler.Declarations;

namespace LcdBake.Compiler.Baking;

/// <summary>What one display needs of one font. Each string is a set of characters.</summary>
/// <param name="Font">The font.</param>
/// <param name="Shown">What its labels, translations and formats are known to show.</param>
/// <param name="Optional">What they can produce besides, such as signs and the ellipsis.</param>
/// <param name="Defaults">What to hold for strings that are not known until run time, unless the font names its characters.</param>
internal sealed record FontUse(AssetId Font, string Shown, string Optional, string Defaults);
