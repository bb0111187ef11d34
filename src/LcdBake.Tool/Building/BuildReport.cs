using System.Text.Json.Nodes;

namespace LcdBake.Tool.Building;

/// <summary>What one run of MSBuild said.</summary>
/// <param name="Succeeded">Whether it exited with 0.</param>
/// <param name="Lines">What it printed.</param>
/// <param name="Answers">The properties and items that were asked for, if it came so far.</param>
internal sealed record BuildReport(bool Succeeded, IReadOnlyList<string> Lines, JsonNode? Answers)
{
    /// <summary>Gets the errors, or where none has MSBuild's usual form, all that was printed.</summary>
    public IReadOnlyList<string> Errors =>
        Lines.Where(line => line.Contains(": error ", StringComparison.Ordinal)).ToArray() is [_, ..] errors ? errors : Lines;

    public string Property(string name) => (string?)Answers?["Properties"]?[name] ?? "";

    public IEnumerable<string> Items(string type, string metadata = "FullPath") =>
        (Answers?["Items"]?[type]?.AsArray() ?? []).Select(item => (string?)item?[metadata]).OfType<string>();
}
