namespace LcdBake.Tool.Loading;

/// <summary>How the generator names the field behind a property: one of these, and then the property's name.</summary>
internal static class GeneratedNames
{
    public const string AssetField = "s_lcd";
    public const string ElementField = "_lcd";
}
