using Microsoft.CodeAnalysis.Diagnostics;

namespace LcdBake.Symbols;

/// <summary>The project's properties that build/LcdBake.props shows to the compiler.</summary>
internal static class BuildOptions
{
    /// <summary>
    /// Whether a build skips the analyzers, by MSBuild's own rule. The generator then reports the faults of maps and shapes,
    /// and the analyzers, which an editor may still run, do not.
    /// </summary>
    public static bool SkipsAnalyzers(this AnalyzerConfigOptionsProvider options) => string.Equals(
        Property(options, "RunAnalyzers") ?? Property(options, "RunAnalyzersDuringBuild"), "false", StringComparison.OrdinalIgnoreCase);

    public static bool ExportsToC(this AnalyzerConfigOptionsProvider options) => Property(options, "LcdBakeExport") is not null;

    public static string? ExportRanges(this AnalyzerConfigOptionsProvider options) => Property(options, "LcdBakeExportRanges");

    private static string? Property(AnalyzerConfigOptionsProvider options, string name) =>
        options.GlobalOptions.TryGetValue("build_property." + name, out string? value) && value.Length > 0 ? value : null;
}
