using Stamps = System.Collections.Generic.Dictionary<string, (System.DateTime Written, long Length)>;

namespace LcdBake.Tool.Building;

/// <summary>Waits for a project's files to change.</summary>
/// <remarks>It compares dates and lengths, because change notifications do not reach into containers or across network mounts.</remarks>
/// <param name="inputs">Gives the files to watch, which each build may add to.</param>
/// <param name="isOutput">Whether a file is the watch's own work, which must not set it off.</param>
internal sealed class ChangeWatcher(Func<ProjectInputs> inputs, Func<string, bool> isOutput)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    /// <summary>Runs a build, and returns the path of a file that has changed since it started, once nothing is being written.</summary>
    public string RunThenWait(Action build, CancellationToken cancellation)
    {
        DateTime started = DateTime.UtcNow;
        ProjectInputs known = inputs();
        Stamps before = Scan(known);
        build();

        // A file that only this build has made known has no earlier stamp, so its date must tell.
        Stamps latest = Scan(inputs());
        string? changed = Difference(before, Scan(known)) ?? latest.Keys.FirstOrDefault(
            path => !before.ContainsKey(path) && latest[path].Written > started && latest[path].Written <= DateTime.UtcNow);
        while (true)
        {
            cancellation.WaitHandle.WaitOne(Interval);
            cancellation.ThrowIfCancellationRequested();
            (Stamps earlier, latest) = (latest, Scan(inputs()));
            string? difference = Difference(earlier, latest);
            if (changed is not null && difference is null)
            {
                return changed;
            }

            changed ??= difference;
        }
    }

    private static string? Difference(Stamps earlier, Stamps later) =>
        later.Except(earlier).Concat(earlier.Except(later)).FirstOrDefault().Key;

    private Stamps Scan(ProjectInputs files) => files.Scan().Where(file => !isOutput(file.Key)).ToDictionary();
}
