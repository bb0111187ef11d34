namespace LcdBake.Tool.Tests.Support;

/// <summary>A fact that is skipped where none of the programs is on the PATH, except in CI, where it runs and so fails.</summary>
public sealed class NeedsProgramFactAttribute : FactAttribute
{
    public NeedsProgramFactAttribute(params string[] anyOf) => Skip = SkipReason(anyOf);

    /// <summary>The path of the first of the programs that is installed, or null.</summary>
    public static string? Find(params string[] anyOf) =>
        (from program in anyOf
         from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
         select Path.Combine(folder, program + (OperatingSystem.IsWindows() ? ".exe" : ""))).FirstOrDefault(File.Exists);

    internal static string? SkipReason(string[] anyOf) =>
        Find(anyOf) is not null || Environment.GetEnvironmentVariable("CI") == "true"
            ? null
            : $"{string.Join(" or ", anyOf)} is not installed.";
}

/// <summary>A theory that is skipped as a <see cref="NeedsProgramFactAttribute"/> is.</summary>
public sealed class NeedsProgramTheoryAttribute : TheoryAttribute
{
    public NeedsProgramTheoryAttribute(params string[] anyOf) => Skip = NeedsProgramFactAttribute.SkipReason(anyOf);
}
