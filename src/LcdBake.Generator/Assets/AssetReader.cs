using System.Diagnostics.CodeAnalysis;
using LcdBake.Assets.Files;
using LcdBake.Compiler.Assets;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Assets;

/// <summary>The generator's only contact with the disk.</summary>
internal static class AssetReader
{
    /// <summary>Whether an additional file is the list of assets that build/LcdBake.targets writes.</summary>
    public static bool IsManifest(AdditionalText file) => AssetPath.Name(file.Path.Replace('\\', '/')) == AssetManifest.FileName;

    /// <exception cref="AssetException">The file is gone, cannot be read, or is past the limit.</exception>
    [SuppressMessage(
        "MicrosoftCodeAnalysisCorrectness",
        "RS1035:Do not use APIs banned for analyzers",
        Justification = "Roslyn has no binary input. The file's hash is in the manifest, which is an input, so a change is still seen.")]
    public static byte[] Read(AssetFile file)
    {
        try
        {
            // An editor may still hold the file that it has just saved.
            using var stream = new FileStream(file.FullPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            using var reader = new BinaryReader(stream);
            long length = stream.Length;
            return length <= Limits.FileBytes ? reader.ReadBytes((int)length) : throw Limits.FileTooLarge(length);
        }
        catch (Exception exception) when (exception is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new AssetException(FaultCode.FileNotFound, "the file is listed as an LcdAsset, but was not found");
        }
        catch (Exception exception)
            when (exception is IOException or UnauthorizedAccessException or NotSupportedException or ArgumentException)
        {
            throw new AssetException(FaultCode.FileUnreadable, $"the file cannot be read: {exception.Message.TrimEnd('.')}");
        }
    }
}
