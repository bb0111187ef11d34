using System.Text;
using LcdBake.Assets.Images;
using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Tests.Images;

/// <summary>The path from a picture file to dots, and the files that the tests start from.</summary>
internal static class Pictures
{
    private static readonly string s_folder = Repository.File("tests/LcdBake.Assets.Tests/Images/Files");

    /// <summary>Gets what each of the <see cref="Samples"/> shows: 17 x 13 dots, with no symmetry.</summary>
    public static string Icon { get; } = Dots.ReadPbm(Path.Combine(s_folder, "icon.pbm"));

    /// <summary>Gets the names of the files in which Files/make.sh has had other programs save the icon.</summary>
    public static string[] Samples { get; } = [.. new DirectoryInfo(s_folder).GetFiles("icon*").Select(file => file.Name).Order()];

    public static byte[] Sample(string name) => File.ReadAllBytes(Path.Combine(s_folder, name));

    /// <summary>A file with one byte for each character.</summary>
    public static byte[] Bytes(string text) => Encoding.Latin1.GetBytes(text);

    public static byte[] Pgm(int width, int height, Func<int, int, int> level) =>
        [.. Bytes($"P5 {width} {height} 255\n"), .. Enumerable.Range(0, width * height).Select(at => (byte)level(at % width, at / width))];

    public static GreyImage Decode(byte[] file, ImageOptions? options = null) =>
        ImageReader.Open(file, new ImageRequest(options ?? new(), CancellationToken.None)).Frames.First().Picture;

    public static IReadOnlyList<AssetWarning> Warnings(byte[] file, ImageOptions? options = null) =>
        ImageBaker.Bake(file, options ?? new(), CancellationToken.None).Warnings;

    public static BakedAnimation BakeAnimation(byte[] file, ImageOptions? options = null)
    {
        byte[] table = ImageBaker.Bake(file, (options ?? new()) with { IsAnimation = true }, CancellationToken.None).Table;
        return new BakedAnimation(() => table);
    }

    public static BakedImage Bake(byte[] file, ImageOptions? options = null)
    {
        byte[] table = ImageBaker.Bake(file, options ?? new(), CancellationToken.None).Table;
        return new BakedImage(() => table);
    }

    public static string Art(this BakedImage image) => Dots.Art(image.Width, image.Height, (x, y) => image[x, y]);

    /// <summary>The frames, each with its rows separated by spaces.</summary>
    public static string[] FrameArt(BakedAnimation animation) =>
        [.. Enumerable.Range(0, animation.Count).Select(frame => animation[frame].Art().Trim().Replace('\n', ' '))];

    public static double[] Delays(BakedAnimation animation) =>
        [.. Enumerable.Range(0, animation.Count).Select(frame => animation.GetDelay(frame).TotalMilliseconds)];

    /// <summary>The dots that are light where a reference is under 64, or dark where it is over 192.</summary>
    public static int WrongDots(this BakedImage image, GreyImage reference)
    {
        Assert.Equal((reference.Width, reference.Height), (image.Width, image.Height));
        return reference.Pixels.Where((level, at) => image[at % image.Width, at / image.Width] ? level > 192 : level < 64).Count();
    }

    public static int Ink(this BakedImage image) => image.Art().Count('#');

    /// <summary>Compares with rows that are separated by spaces or line breaks.</summary>
    public static void AssertBakes(string expected, byte[] file, ImageOptions? options = null) =>
        Dots.AssertEqual(expected.Replace(' ', '\n'), Bake(file, options).Art());

    /// <summary>Asserts that the reader itself refuses the file, and not the baker's net for stray exceptions.</summary>
    public static void AssertUnreadable(string part, byte[] file) => AssertFault(FaultCode.FileUnreadable, part, () => Decode(file));

    public static byte[] Patched(this byte[] file, int at, params byte[] bytes) =>
        [.. file[..at], .. bytes, .. file[(at + bytes.Length)..]];
}
