using System.Text;
using LcdBake.Text;

namespace LcdBake.Compiler.Assets;

/// <summary>Paths as text. <see cref="System.IO.Path"/> will not do: its separators and roots depend on the system.</summary>
internal static class AssetPath
{
    /// <summary>A path, absolute or relative to <paramref name="folder"/>, in its shortest form relative to that folder.</summary>
    public static string Relative(string folder, string path)
    {
        List<string> from = Parts(folder);
        List<string> to = Parts(IsRooted(path) ? path : $"{folder}/{path}");
        int common = from.Zip(to, (left, right) => Same(left, right)).TakeWhile(same => same).Count();
        return string.Join("/", Enumerable.Repeat("..", from.Count - common).Concat(to.Skip(common)));
    }

    /// <summary>The form in which two names that look alike are equal: macOS hands out accents as separate marks.</summary>
    public static string Composed(string path)
    {
        try
        {
            // Normalize knows every script, but does nothing where the compiler runs with invariant globalization.
            return CodePoints.Compose(path.Normalize(NormalizationForm.FormC));
        }
        catch (ArgumentException)
        {
            // Half of a surrogate pair.
            return path;
        }
    }

    public static string Name(string path) => path[(path.LastIndexOf('/') + 1)..];

    public static bool IsRooted(string path) => path is ['/' or '\\', ..] or [_, ':', '/' or '\\', ..];

    private static bool Same(string left, string right) => string.Equals(Composed(left), Composed(right), StringComparison.Ordinal);

    private static List<string> Parts(string path)
    {
        List<string> parts = [];
        foreach (string part in path.Split('/', '\\').Where(part => part is not ("" or ".")))
        {
            if (part == ".." && parts is [.., not ".."])
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else
            {
                parts.Add(part);
            }
        }

        return parts;
    }
}
