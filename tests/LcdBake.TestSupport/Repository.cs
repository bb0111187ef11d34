namespace LcdBake.TestSupport;

/// <summary>Paths in the checkout, and in the folder of outside test data beside it.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>Gets whether the outside data (traces, corpus, workloads) is present. It is no part of the repository.</summary>
    public static bool HasSharedData => Directory.Exists(Shared("corpus"));

    public static string File(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath));

    public static string Shared(string relativePath) => Path.GetFullPath(Path.Combine(Root, "..", "shared", relativePath));

    private static string FindRoot()
    {
        for (DirectoryInfo? folder = new(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (System.IO.File.Exists(Path.Combine(folder.FullName, "Generators.sln")))
            {
                return folder.FullName;
            }
        }

        throw new InvalidOperationException("The tests must run inside the checkout.");
    }
}
