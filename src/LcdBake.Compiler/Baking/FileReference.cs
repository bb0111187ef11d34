using LcdBake.Compiler.Assets;
using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Baking;

/// <summary>A path that an attribute gave, looked up in the manifest. It has the file's hash, so it changes when the file does.</summary>
internal sealed record FileReference(Site Site, string Path, AssetFile? File, Fault? Fault)
{
    /// <summary>Looks up a path.</summary>
    /// <param name="site">The argument that has the path.</param>
    /// <param name="path">The path as written.</param>
    /// <param name="manifest">The project's files.</param>
    public static FileReference Find(Site site, string path, AssetManifest manifest)
    {
        try
        {
            return new FileReference(site, path, manifest.Find(path), null);
        }
        catch (AssetException problem)
        {
            return new FileReference(site, path, null, FaultFor(site, path, problem));
        }
    }

    /// <summary>Lays the problem on the option that it names, or else on the path.</summary>
    public static Fault FaultFor(Site site, string? path, AssetException problem) =>
        FaultFor(site, path, new AssetWarning(problem.Code, problem.Message, problem.Argument));

    /// <inheritdoc cref="FaultFor(Site, string, AssetException)"/>
    public static Fault FaultFor(Site site, string? path, AssetWarning problem) => new(
        problem.Code,
        site.At(problem.Argument ?? site.Argument),
        $"{(path is null ? "The built-in font" : Quote.Of(path))}: {problem.Message}");

    /// <summary>Decodes the file, or says why it cannot be.</summary>
    public (T? Result, Fault? Fault) Decode<T>(Func<AssetFile, byte[]> read, Func<byte[], T> decode)
    {
        try
        {
            return File is null ? (default, Fault) : (decode(read(File)), null);
        }
        catch (AssetException problem)
        {
            return (default, FaultFor(Site, Path, problem));
        }
    }
}
