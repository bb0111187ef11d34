using LcdBake.Assets.Tests.Fonts.Files;
using static LcdBake.Assets.Tests.Fonts.Baking;
using static LcdBake.Assets.Tests.Fonts.Files.Binary;

namespace LcdBake.Assets.Tests.Fonts;

public sealed class Woff2Tests
{
    [Fact]
    public void A_directory_that_claims_too_much_is_refused_before_anything_is_unpacked()
    {
        byte[] file = [.. "wOF2"u8, .. Longs(0x10000, 0), .. Words(2, 0), .. new byte[32], 0, 0x98, 0x80, 0x80, 0, 1, 0x98, 0x80, 0x80, 0];

        long allocated = Allocated(() => AssertFault(FaultCode.PastLimit, "unpacks to more than the limit of 64 MB", () => Read(file, 8)));

        Assert.InRange(allocated, 0, 100_000);
    }

    [Fact]
    public void A_small_file_that_unpacks_without_end_is_refused()
    {
        byte[] file = Woff2File.Of([("head", new byte[54], null)], packed: Brotlied(new byte[20 << 20], quality: 2, window: 24));

        long allocated = Allocated(() => AssertFault(FaultCode.PastLimit, "more than it states", () => Read(file, 8)));

        Assert.InRange(file.Length, 0, 20_000);
        Assert.InRange(allocated, 0, 3 << 20);
    }

    [Fact]
    public void Data_of_another_length_than_the_directory_says_is_damaged() => AssertFault(
        FaultCode.FileUnreadable,
        "damaged in its compressed data",
        () => Read(Woff2File.Of([("head", new byte[54], null)], packed: Brotlied(new byte[55], quality: 2, window: 16)), 8));

    /// <summary>Brotli has no checksum, so most damage to the file never reaches the tables. This damages them before packing.</summary>
    [Fact]
    public void Damaged_transformed_tables_never_crash_the_reader()
    {
        byte[] file = Woff2File.Transformed(Specimens.Glyphs);
        int packedLength = (file[22] << 8) | file[23];
        byte[] tables = [.. Assets.Brotli.BrotliDecoder.Decompress(file[^packedLength..], 1 << 20, CancellationToken.None)];

        Fuzzer.Run("WOFF2 tables", 1_000, 128 << 20, Mutant, mutant => Read(mutant, 8).Bake(new(Optional: Specimens.Text)));

        byte[] Mutant(Random random)
        {
            byte[] damaged = Fuzzer.Mutate(tables, random);
            Array.Resize(ref damaged, tables.Length);
            byte[] packed = Brotlied(damaged, quality: 1, window: 16);
            return [.. file[..20], .. Longs(packed.Length), .. file[24..^packedLength], .. packed];
        }
    }
}
