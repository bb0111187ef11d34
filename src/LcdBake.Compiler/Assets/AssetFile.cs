namespace LcdBake.Compiler.Assets;

/// <summary>A file that the build offers for baking.</summary>
/// <param name="Path">Relative to the project, with forward slashes. The only path that may appear in generated code.</param>
/// <param name="FullPath">Where to read it.</param>
/// <param name="Hash">Changes whenever the content does, so that what was baked from the file can be cached by this record.</param>
internal sealed record AssetFile(string Path, string FullPath, string Hash);
