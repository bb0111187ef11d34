using Xunit;

namespace LcdBake.TestSupport;

/// <summary>A fact that is skipped where none of the programs is on the PATH, except in CI, where it runs and so fails.</summary>
/// <remarks>Programs that are needed together are joined: <c>"cmake and chromium"</c>.</remarks>
public sealed class NeedsProgramFactAttribute : FactAttribute
{
    public NeedsProgramFactAttribute(params string[] anyOf) => Skip = SkipReason(anyOf);

    internal static string? SkipReason(string[] anyOf)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string suffix = OperatingSystem.IsWindows() ? ".exe" : "";
        bool found = anyOf.Any(together => together.Split(" and ").All(
            program => folders.Any(folder => File.Exists(Path.Combine(folder, program + suffix)))));
        return found || Environment.GetEnvironmentVariable("CI") == "true" ? null : $"{string.Join(" or ", anyOf)} is not installed.";
    }
}

/// <summary>A theory that is skipped as a <see cref="NeedsProgramFactAttribute"/> is.</summary>
public sealed class NeedsProgramTheoryAttribute : TheoryAttribute
{
    public NeedsProgramTheoryAttribute(params string[] anyOf) => Skip = NeedsProgramFactAttribute.SkipReason(anyOf);
}
