using System.IO.Compression;
using System.Text;
using LcdBake.Assets.Files;
using LcdBake.Tables;
using static LcdBake.Assets.Tests.Fonts.Files.Binary;
using BrotliData = LcdBake.Assets.Brotli.BrotliData;
using Decoder = LcdBake.Assets.Brotli.BrotliDecoder;

namespace LcdBake.Assets.Tests.Brotli;

/// <summary>The decoder, against .NET's encoder and decoder.</summary>
public sealed class BrotliTests
{
    /// <summary>Words of the format's dictionary in several cases and scripts, prose, numbers, noise and a long run.</summary>
    private static readonly byte[] s_mixed = Mixed();

    [Fact]
    public void The_tables_have_the_checksums_that_RFC_7932_gives()
    {
        Assert.Equal(0x5136CB04u, Crc32.Of(BrotliData.Dictionary));
        Assert.Equal([0x8E91EFB7, 0xD01A32F4, 0x0DD7A0D6], BrotliData.ContextTables.ToArray().Chunk(256).Select(table => Crc32.Of(table)));
        Assert.Equal(0x3D965F81u, Crc32.Of(BrotliData.Transforms));
    }

    [Theory]
    [InlineData(0, 22)]
    [InlineData(1, 16)]
    [InlineData(2, 10)]
    [InlineData(5, 17)]
    [InlineData(9, 24)]
    [InlineData(11, 12)]
    [InlineData(11, 22)]
    public void What_any_setting_of_the_encoder_writes_is_read_back(int quality, int window) => Assert.All(
        [0, 1, 100, 5_000, s_mixed.Length],
        length => Assert.Equal(s_mixed[..length], Decode(Brotlied(s_mixed[..length], quality, window))));

    [Fact]
    public void A_stream_that_was_flushed_between_writes_is_read_back()
    {
        using var packed = new MemoryStream();
        using (var stream = new BrotliStream(packed, CompressionLevel.Optimal))
        {
            foreach (byte[] chunk in s_mixed.Chunk(7_001))
            {
                stream.Write(chunk);
                stream.Flush();
            }
        }

        Assert.Equal(s_mixed, Decode(packed.ToArray()));
    }

    [Fact]
    public void A_damaged_stream_is_refused_or_read_as_the_reference_reads_it()
    {
        byte[] packed = Brotlied(s_mixed[..6_000], 11, 16);
        byte[] buffer = new byte[1 << 20];

        Fuzzer.Run("Brotli", 1_000, 128 << 20, random => Fuzzer.Mutate(packed, random), mutant =>
        {
            bool isValid = BrotliDecoder.TryDecompress(mutant, buffer, out int length);
            try
            {
                byte[] ours = Decode(mutant);
                Assert.True(!isValid || ours.AsSpan().SequenceEqual(buffer.AsSpan(0, length)));
            }
            catch (InvalidDataException) when (!isValid)
            {
                throw new AssetException(FaultCode.FileUnreadable, "corrupt");
            }
        });
    }

    private static byte[] Decode(byte[] packed) => [.. Decoder.Decompress(packed, Limits.FileBytes, CancellationToken.None)];

    private static byte[] Mixed()
    {
        var random = new Random(1);
        IEnumerable<byte[]> words = Enumerable.Range(0, 3_000).Select(_ => BrotliData.Word(random.Next(4, 25), random.Next(121 * 32)));
        byte[] noise = new byte[3_000];
        random.NextBytes(noise);
        return
        [
            .. Join(words), .. File.ReadAllBytes(Repository.File("LICENSE")), .. noise, .. new byte[70_000],
            .. Words(Enumerable.Range(0, 8_000).Select(index => (index * 3) + random.Next(-9, 9))),
            .. Encoding.UTF8.GetBytes("ГОРОД Город КОТОРЫЙ Который The Time THE TIME"),
        ];
    }
}
