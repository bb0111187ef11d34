using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using LcdBake.Assets.Files;
using LcdBake.Assets.Images;
using LcdBake.Assets.Images.Model;
using static LcdBake.Assets.Tests.Images.ImageFiles;
using static LcdBake.Assets.Tests.Images.Pictures;

namespace LcdBake.Assets.Tests.Images;

/// <summary>These call the readers directly, because the baker would turn a stray exception into a fault.</summary>
public sealed class FuzzTests
{
    /// <summary>A few bytes may validly describe a blank picture at the limit. Nothing may take much more.</summary>
    private const long Budget = Limits.ImagePixels + (8 << 20);

    [Theory]
    [MemberData(nameof(SampleTests.Names), MemberType = typeof(SampleTests))]
    public void A_mutated_sample_is_read_or_refused(string name) => Fuzz(name, Sample(name), 200);

    [Fact]
    public void A_mutated_rarity_is_read_or_refused()
    {
        Fuzz("RLE4", Bmp(8, 2, 4, 2, [0, 0xFFFFFF], [5, 0x01, 0, 3, 0x10, 0, 0, 0, 0, 2, 1, 0, 2, 0x11, 0, 1]), 200);
        Fuzz("PNG in BMP", Bmp(17, 13, 0, 5, [], Sample("icon-magick-grey-alpha.png")), 100);
        Fuzz("colour key", Png(2, 2, 16, 0, [1, 1, 2, 1, 3, 4, 9, 9, 9, 9], ("tRNS", [1, 2])), 200);
        Fuzz("gzip", Gzipped(Sample("icon.pbm")), 100);
        Fuzz("UTF-16", Encoding.Unicode.GetBytes(Encoding.ASCII.GetString(Sample("icon-magick.xbm"))), 200);
    }

    [Fact]
    public void A_mutated_animation_is_read_or_refused()
    {
        Frame[] frames = [new("#._# _#.#"), new("#_", X: 1, Disposal: 2), new(". #", X: 3, Disposal: 1), new("_#", Y: 1, Blends: false)];
        byte[][] files =
        [
            AnimatedGif(4, 2, frames), Chunks([.. ApngChunks(4, 2, frames)]),
            Sample("icon-magick-animated.gif"), Sample("icon-pillow-animated.png"),
        ];

        // The canvas may have a saved copy.
        Assert.All(files, file => Fuzzer.Run("animation", 300, 2 * Budget, random => Mutant(file, random), ReadFrames));

        static void ReadFrames(byte[] file)
        {
            ImageFrames opened = ImageReader.Open(file, new ImageRequest(new() { IsAnimation = true }, CancellationToken.None));
            Assert.Equal(opened.Count, opened.Frames.Count(frame => frame.Picture.Width == opened.Width));
        }
    }

    [Fact]
    public void A_mutated_C_array_is_read_or_refused()
    {
        Fuzz("comment", Bytes("// 'a', 9x2px\nconst uint8_t a[] PROGMEM = { 0x80, B1, 0b11, 017 };\nchar *all[1] = { a };"), 500);
        Fuzz("rows", Bytes("#define A_W (20)\nconst int a_h = 2;\nuint16_t a[2][2] = { { 1, 2 }, /* c */ { 0xFFFF, 4u } };"), 500);
    }

    [Theory]
    [MemberData(nameof(SvgDrawingTests.Names), MemberType = typeof(SvgDrawingTests))]
    public void A_mutated_drawing_is_read_or_refused(string name)
    {
        string text = Encoding.UTF8.GetString(Sample($"svg/{name}.svg"));
        Fuzzer.Run(name, 100, 2 * Budget, random => SvgMutator.Mutate(text, random), file => Decode(file, new(Width: 24, Height: 24)));
    }

    [SharedDataFact]
    public void A_mutated_picture_of_the_corpus_is_read_or_refused() => Assert.All(
        Directory.GetFiles(Repository.Shared("corpus/images"), "*", SearchOption.AllDirectories).Order().GroupBy(Path.GetExtension),
        kind =>
        {
            byte[][] files = [.. kind.Select(File.ReadAllBytes)];
            Fuzzer.Run(kind.Key!, 60, Budget, random => Mutant(files[random.Next(files.Length)], random), Read);
        });

    private static void Fuzz(string name, byte[] file, int rounds) =>
        Fuzzer.Run(name, rounds, Budget, random => Mutant(file, random), Read);

    private static void Read(byte[] file)
    {
        byte[] pixels = Decode(file).Pixels;

        // JPEG is decoded in unmanaged memory. Reading any that was never written would show as a difference.
        Assert.True(file is not [0xFF, 0xD8, ..] || pixels.AsSpan().SequenceEqual(Decode(file).Pixels));
    }

    /// <summary>Most mutants of a PNG get right checksums again, or they would never reach the code behind those.</summary>
    private static byte[] Mutant(byte[] file, Random random)
    {
        if (file[0] != 0x89 || random.Next(4) == 0)
        {
            return Fuzzer.Mutate(file, random);
        }

        List<(string Type, byte[] Content)> chunks = [];
        for (int at = 8; at < file.Length; at += 12 + chunks[^1].Content.Length)
        {
            int length = BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(at));
            chunks.Add((Encoding.ASCII.GetString(file, at + 4, 4), file[(at + 8)..(at + 8 + length)]));
        }

        int chosen = random.Next(chunks.Count - 1);
        (string type, byte[] content) = chunks[chosen];
        bool inside = type == "IDAT" && chunks.Count(chunk => chunk.Type == type) == 1 && random.Next(2) == 0;
        chunks[chosen] = (type, inside ? Zlib(Fuzzer.Mutate(Inflate(content), random)) : Fuzzer.Mutate(content, random));
        return Chunks([.. chunks]);
    }

    private static byte[] Inflate(byte[] data)
    {
        using var stream = new ZLibStream(new MemoryStream(data), CompressionMode.Decompress);
        using var rows = new MemoryStream();
        stream.CopyTo(rows);
        return rows.ToArray();
    }
}
