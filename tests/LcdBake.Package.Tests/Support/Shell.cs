using System.Diagnostics;
using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;

namespace LcdBake.Package.Tests.Support;

/// <summary>Runs commands as a user would. Their builds share a compiler server of their own, which ends with the shell.</summary>
public sealed partial class Shell : IDisposable
{
    /// <summary>Far more than any step needs: it only turns a hang into a failure.</summary>
    private static readonly TimeSpan Timeout = TimeSpan.FromMinutes(15);

    private readonly string _serverName = $"lcdbake-{Guid.NewGuid():N}";

    /// <summary>Gets a value that the test project's build recorded.</summary>
    public static string BuildFact(string key) =>
        typeof(Shell).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(fact => fact.Key == key).Value!;

    public Outcome Dotnet(string folder, params string[] arguments) => Run(folder, "dotnet", arguments);

    public Outcome Run(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        SetEnvironment(start.Environment);

        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Timeout))
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
        }

        string text = (output.Result + error.Result).ReplaceLineEndings("\n");
        return new Outcome($"{program} {string.Join(' ', arguments)}", process.ExitCode, text);
    }

    public void Dispose() => Dotnet(Path.GetTempPath(), "exec", BuildFact("CompilerServer"), "-shutdown", $"-pipename:{_serverName}");

    [GeneratedRegex("^(MSBuild|GIT_|NUGET_PACKAGES$)", RegexOptions.IgnoreCase)]
    private static partial Regex Inherited();

    private void SetEnvironment(IDictionary<string, string?> variables)
    {
        // The build or the git hook that started the tests describes itself in these, and NUGET_PACKAGES would overrule a nuget.config.
        foreach (string name in variables.Keys.Where(name => Inherited().IsMatch(name)).ToList())
        {
            variables.Remove(name);
        }

        variables["SharedCompilationId"] = _serverName;
        variables["MSBUILDDISABLENODEREUSE"] = "1";
        variables["MSBUILDTERMINALLOGGER"] = "off";
        variables["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";
        variables["DOTNET_CLI_UI_LANGUAGE"] = "en";
        variables["DOTNET_NOLOGO"] = "1";
        variables["DOTNET_ROLL_FORWARD"] = "Major";

        // These processes end before a profile could pay for its collection.
        variables["DOTNET_TieredPGO"] = "0";
    }
}
