namespace LcdBake.Assets.Fonts.TrueType;

/// <summary>A font's instructions are faulty or run too long. The outline is still good, so the grid fitter takes over.</summary>
internal sealed class HintException : Exception;
