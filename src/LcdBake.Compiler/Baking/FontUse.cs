using LcdBake.Compiler.Declarations;

namespace LcdBake.Compiler.Baking;

/// <summary>What one display needs of one font.</summary>
/// <param name="Font">The font.</param>
/// <param name="Characters">All that its labels, translations and formats can produce.</param>
/// <param name="ShowsAnyText">Whether it shows strings that are not known until run time.</param>
internal sealed record FontUse(AssetId Font, string Characters, bool ShowsAnyText);
