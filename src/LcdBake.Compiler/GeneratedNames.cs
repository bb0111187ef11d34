namespace LcdBake.Compiler;

/// <summary>The field behind a generated property is named one of these, and then as the property. The tool finds it so.</summary>
internal static class GeneratedNames
{
    public const string AssetField = "s_lcd";
    public const string ElementField = "_lcd";
}
