using System.Text.RegularExpressions;

namespace LcdBake.Package.Tests.Support;

/// <summary>How a command ended, with its standard output and then its standard error.</summary>
public sealed partial record Outcome(string Command, int ExitCode, string Output)
{
    /// <summary>Gets each error and warning of a build once. MSBuild repeats them in its summary.</summary>
    public IReadOnlyList<string> Diagnostics =>
        [.. Output.Split('\n').Select(line => line.Trim()).Where(line => Diagnostic().IsMatch(line)).Distinct()];

    /// <summary>Fails unless the command succeeded with no warning.</summary>
    public Outcome Clean()
    {
        Assert.True(ExitCode == 0 && Diagnostics.Count == 0, ToString());
        return this;
    }

    public Outcome Failed()
    {
        Assert.True(ExitCode != 0, ToString());
        return this;
    }

    public override string ToString() => $"{Command} ended with {ExitCode}:\n{Output}";

    [GeneratedRegex(@"(^|: )(error|warning|\w+ analysis warning) ?[A-Z]*\d*:")]
    private static partial Regex Diagnostic();
}
