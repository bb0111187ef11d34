using System.Globalization;
using static LcdBake.Assets.Tests.Images.Pictures;

namespace LcdBake.Assets.Tests.Images;

/// <summary>Files as other programs write them.</summary>
public sealed class SampleTests
{
    public static TheoryData<string> Names => [.. Samples];

    [SharedDataFact]
    public void Every_picture_of_the_corpus_gives_its_expected_dots()
    {
        string[][] rows = [.. File.ReadLines(Repository.Shared("corpus/expected/images.tsv")).Skip(1).Select(line => line.Split('\t'))];
        Assert.NotEmpty(rows);
        foreach (string[] row in rows)
        {
            string expected = Dots.ReadPbm(Repository.Shared($"corpus/expected/{row[1]}"));
            BakedImage image = Bake(File.ReadAllBytes(Repository.Shared($"corpus/{row[0]}")));

            // Decoders may round these two kinds differently, which moves only the pixels that are next to the threshold.
            bool rounded = row[0].EndsWith(".jpg", StringComparison.Ordinal)
                || row[0].Contains("bmpsuite/rgb16", StringComparison.Ordinal);
            int wrong = expected.Zip(image.Art()).Count(pair => pair.First != pair.Second);
            Assert.Equal((Number(row[2]), Number(row[3])), (image.Width, image.Height));
            Assert.True(wrong <= (rounded ? Number(row[5]) : 0), $"{row[0]} has {wrong} wrong dots");
        }

        static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_program_and_format_gives_the_same_icon(string name) => AssertBakes(Icon, Sample(name));

    [Theory]
    [MemberData(nameof(Names))]
    public void A_file_that_is_cut_anywhere_is_refused_unless_no_pixel_is_lost(string name)
    {
        byte[] file = Sample(name);
        for (int length = 0; length < file.Length; length += 1 + (Math.Min(length, file.Length - length) / 16))
        {
            byte[] cut = file[..length];
            if (Record.Exception(() => Decode(cut)) is { } refusal)
            {
                Assert.Equal(FaultCode.FileUnreadable, Assert.IsType<AssetException>(refusal).Code);
            }
            else if (name != "icon-magick-plain.ppm" || length < file.Length - "65535\n".Length - 1)
            {
                // Nothing tells a plain file that is cut inside its last number from a whole one.
                Dots.AssertEqual(Icon, Bake(cut).Art(), $"Cut to {length} bytes.");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Half_a_file_is_said_to_be_truncated(string name) =>
        AssertUnreadable("truncated", Sample(name)[..(Sample(name).Length / 2)]);

    [Fact]
    public void Padding_after_the_end_changes_nothing() =>
        Assert.All(Samples, name => AssertBakes(Icon, [.. Sample(name), .. new byte[100]]));

    [Fact]
    public void A_gzipped_picture_is_unpacked() => Assert.All(Samples, name => AssertBakes(Icon, ImageFiles.Gzipped(Sample(name))));
}
