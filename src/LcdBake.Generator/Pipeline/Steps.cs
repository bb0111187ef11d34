namespace LcdBake.Generator.Pipeline;

/// <summary>Names for the steps that tests watch, to see what an edit makes the generator do again.</summary>
internal static class Steps
{
    public const string ReadDisplay = nameof(ReadDisplay);
    public const string ReadAsset = nameof(ReadAsset);
    public const string ReadStray = nameof(ReadStray);
    public const string LoadStrings = nameof(LoadStrings);
    public const string LoadFont = nameof(LoadFont);
    public const string PackFont = nameof(PackFont);
    public const string BakeImage = nameof(BakeImage);
    public const string CompileDisplay = nameof(CompileDisplay);
    public const string CheckExport = nameof(CheckExport);
    public const string Write = nameof(Write);
}
