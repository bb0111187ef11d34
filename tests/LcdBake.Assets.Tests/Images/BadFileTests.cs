using LcdBake.Assets.Files;
using LcdBake.Assets.Images;
using static LcdBake.Assets.Tests.Images.ImageFiles;
using static LcdBake.Assets.Tests.Images.Pictures;

namespace LcdBake.Assets.Tests.Images;

public sealed class BadFileTests
{
    [Theory]
    [InlineData("", "an empty file")]
    [InlineData(" \r\n", "a blank file")]
    [InlineData("version https://git-lfs.github.com/spec/v1\noid sha256:0f\nsize 12\n", "a Git LFS pointer; run git lfs pull")]
    [InlineData("\xEF\xBB\xBF<?xml version=\"1.0\"?>\r\n<!-- drawn -->\r\n<vector/>", "an XML document")]
    [InlineData("\n<!DOCTYPE html><html><svg/>", "an HTML page; download the picture itself")]
    [InlineData("RIFF\x1A\0\0\0WEBPVP8L", "a WebP picture; convert it with ImageMagick's 'magick in.webp out.png'")]
    [InlineData("II*\0\b\0\0\0", "a TIFF picture; convert it with")]
    [InlineData("\0\0\0 ftypavif", "an AVIF picture; convert it with")]
    [InlineData("\0\0\0 ftypheic", "a HEIC picture; convert it with")]
    [InlineData("\0\0\x01\0\x01\0", "a Windows icon; convert it with")]
    [InlineData("\0\0\x02\0\0\0\0\0\0", "a TGA picture; convert it with")]
    [InlineData("(\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\x18\0", "a bitmap without its BMP file header; convert it with")]
    [InlineData("/* XPM */\nstatic char *a[] = {", "an XPM picture; convert it with")]
    [InlineData("P7\nWIDTH 1\n", "a PAM picture; convert it with")]
    [InlineData("%PDF-1.7", "a PDF document; convert it with")]
    [InlineData("STARTFONT 2.1\n", "a BDF font; use it with [Font]")]
    [InlineData("\0\x01\0\0\0\x0C", "a TrueType font")]
    [InlineData("Dear reader", "not a picture in a known format (PNG, SVG, BMP,")]
    public void A_foreign_file_is_named_with_a_way_to_convert_it(string content, string kind) =>
        AssertUnreadable("the file is " + kind, Bytes(content));

    [Fact]
    public void A_compressed_file_is_named_too() => AssertUnreadable("a PDF document", Gzipped(Bytes("%PDF-1.7")));

    [Theory]
    [InlineData(8193, 8192)]
    [InlineData(65535, 65535)]
    public void A_picture_past_the_limit_is_refused_from_its_header(int width, int height)
    {
        byte[] jpeg = Sample("icon-cjpeg-grey.jpg");
        byte[][] files =
        [
            Png(width, height, 8, 0, [0]),
            Bmp(width, -height, 8, 1, [0], [0, 1]),
            Gif((width, height), (0, 0, 1, 1), 0),
            Gif((1, 1), (0, 0, width, height), 0),
            Gif((1, 1), (width - 1, height - 1, 1, 1), 0),
            jpeg.Patched(jpeg.MarkerAt(0xC0) + 5, Big((height << 16) | width)),
            Bytes($"P4 {width} {height}\n"),
            Bytes($"#define a_width {width}\n#define a_height {height}\nchar a_bits[] = {{"),
        ];

        Assert.All(files, file => AssertCheapFault(FaultCode.PastLimit, $"{width} x {height}, past the limit of 64 megapixels", file));
    }

    [Fact]
    public void A_size_that_overflows_is_past_the_limit()
    {
        AssertCheapFault(FaultCode.PastLimit, "4294967295 x 4294967295", Png(-1, -1, 8, 0, [0]));
        AssertCheapFault(FaultCode.PastLimit, "1 x 2147483648", Bmp(1, int.MinValue, 24, 0, [], []));
        AssertCheapFault(FaultCode.PastLimit, "4294967296 x 4294967296", Bytes("P1 4294967296 4294967296 0"));
    }

    [Fact]
    public void No_memory_is_taken_for_pixels_that_a_binary_file_cannot_hold()
    {
        byte[] jpeg = Sample("icon-cjpeg-grey.jpg");

        AssertCheapFault(FaultCode.FileUnreadable, "too short", Png(8192, 8192, 8, 6, [0]));
        AssertCheapFault(FaultCode.FileUnreadable, "too short", Gif((8192, 8192), (0, 0, 8192, 8192), 0));
        AssertCheapFault(FaultCode.FileUnreadable, "truncated", Bmp(8192, 8192, 24, 0, [], [0]));
        AssertCheapFault(FaultCode.FileUnreadable, "truncated", Bytes("P6 8192 8192 255\n"));
        AssertCheapFault(FaultCode.FileUnreadable, "incomplete", jpeg.Patched(jpeg.MarkerAt(0xC0) + 5, 0x20, 0, 0x20, 0));
    }

    [Fact]
    public void A_picture_at_the_limit_is_read() => Assert.Equal(8192, Decode(Bmp(8192, 8192, 8, 1, [0], [0, 1])).Height);

    [Fact]
    public void A_file_past_the_limit_is_refused_packed_or_not()
    {
        byte[] large = new byte[Limits.FileBytes + 1];

        AssertCheapFault(FaultCode.PastLimit, "67,108,865 bytes, past the limit of 64 MB", large);
        AssertCheapFault(FaultCode.PastLimit, "unpacks to more than the limit of 64 MB", Gzipped(large));
    }

    [Fact]
    public void A_cut_or_damaged_gzip_file_is_refused()
    {
        byte[] file = Gzipped(Sample("icon.pbm"));

        Assert.All(Enumerable.Range(2, file.Length - 2), length => AssertUnreadable("gzip data is truncated or corrupt", file[..length]));
        AssertUnreadable("gzip data is truncated or corrupt", file.Patched(file.Length - 8, 1, 2, 3, 4));
    }

    [Fact]
    public void Cancellation_is_no_fault_of_the_file() =>
        Assert.Throws<OperationCanceledException>(() => ImageBaker.Bake(Sample("icon.pbm"), new(), new CancellationToken(canceled: true)));

    private static void AssertCheapFault(FaultCode code, string part, byte[] file) =>
        Assert.InRange(Allocated(() => AssertFault(code, part, () => Decode(file))), 0, 1 << 20);
}
