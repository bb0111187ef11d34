using System.IO.Compression;

namespace LcdBake.TestSupport;

/// <summary>Keeps a picture in docs/images as the product draws it today. Set LCDBAKE_UPDATE to 1 to draw it again.</summary>
public static class ManualPicture
{
    public static void AssertCurrent(string name, byte[] png)
    {
        string path = Repository.File($"docs/images/{name}");
        if (Environment.GetEnvironmentVariable("LCDBAKE_UPDATE") == "1")
        {
            File.WriteAllBytes(path, png);
        }

        Xunit.Assert.True(Pixels(File.ReadAllBytes(path)).SequenceEqual(Pixels(png)), $"{path} is out of date. Set LCDBAKE_UPDATE to 1.");
    }

    // The compressed bytes depend on the version of zlib.
    private static byte[] Pixels(byte[] png)
    {
        using var inflated = new ZLibStream(new MemoryStream(png[(png.AsSpan().IndexOf("IDAT"u8) + 4)..]), CompressionMode.Decompress);
        using var pixels = new MemoryStream();
        inflated.CopyTo(pixels);
        return pixels.ToArray();
    }
}
