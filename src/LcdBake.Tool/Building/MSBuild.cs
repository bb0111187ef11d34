using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace LcdBake.Tool.Building;

/// <summary>Runs the user's own SDK, so that a project builds exactly as it does for them.</summary>
internal static partial class MSBuild
{
    /// <summary>Runs <c>dotnet VERB PROJECT</c> with arguments that ask for properties or items, and passes on what it prints.</summary>
    public static BuildReport Run(
        string verb, string project, IEnumerable<string> arguments, TextWriter log, CancellationToken cancellation)
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("lcdbake-");
        try
        {
            // A node that stayed behind for reuse would keep the pipes open.
            string answers = Path.Combine(scratch.FullName, "answers.json");
            string[] common = ["-nologo", "-tl:off", "-v:minimal", "-nodeReuse:false", $"-getResultOutputFile:{answers}"];
            List<string> lines = [];
            using Process process = Start(project, [verb, project, .. common, .. arguments]);
            process.OutputDataReceived += Relay;
            process.ErrorDataReceived += Relay;
            process.BeginOutputReadLine();
            process.BeginErrorReadLine();
            using (cancellation.Register(() => process.Kill(entireProcessTree: true)))
            {
                process.WaitForExit();
            }

            cancellation.ThrowIfCancellationRequested();
            string json = File.Exists(answers) ? File.ReadAllText(answers) : "";
            return new BuildReport(process.ExitCode == 0, lines, string.IsNullOrWhiteSpace(json) ? null : JsonNode.Parse(json));

            void Relay(object sender, DataReceivedEventArgs received)
            {
                string line = ProjectSuffix().Replace(received.Data ?? "", "");
                lock (lines)
                {
                    if (!string.IsNullOrWhiteSpace(line) && !lines.Contains(line))
                    {
                        lines.Add(line);
                        log.WriteLine(line);
                    }
                }
            }
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static Process Start(string project, string[] arguments)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") is { Length: > 0 } path ? path : "dotnet";
        try
        {
            return Process.Start(new ProcessStartInfo(host, arguments)
            {
                // The SDK is chosen by the global.json above the working directory.
                WorkingDirectory = Path.GetDirectoryName(project),
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = Encoding.UTF8,
                StandardErrorEncoding = Encoding.UTF8,
                Environment = { ["DOTNET_NOLOGO"] = "true" },
            })!;
        }
        catch (Win32Exception fault)
        {
            throw new InputException($"The project cannot be built without the .NET SDK on PATH. {fault.Message}");
        }
    }

    [GeneratedRegex(@" \[[^\[]*proj(::[^\[]*)?\]$")]
    private static partial Regex ProjectSuffix();
}
