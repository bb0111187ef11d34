using System.Globalization;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Tests.Fonts.Files;
using static LcdBake.Assets.Tests.Fonts.Baking;
using static LcdBake.Assets.Tests.Fonts.Files.LayoutTables;

namespace LcdBake.Assets.Tests.Fonts;

/// <summary>Damaged fonts must bake or give a diagnostic. LCDBAKE_FUZZ_ROUNDS sets how many of each kind are tried.</summary>
public sealed class FuzzTests
{
    /// <summary>Twice the largest table that a font may unpack to. Garbage counts too.</summary>
    private const long MostBytes = 128 << 20;

    private static readonly int Rounds =
        int.Parse(Environment.GetEnvironmentVariable("LCDBAKE_FUZZ_ROUNDS") ?? "300", CultureInfo.InvariantCulture);

    private static readonly byte[][] Extremes =
    [
        [0], [0xFF], [0x7F], [0x80], [0, 0], [0xFF, 0xFF], [0x7F, 0xFF], [0x80, 0], [0xFF, 0xFF, 0xFF, 0xFF], [0x7F, 0xFF, 0xFF, 0xFF],
        [0x80, 0, 0, 0], [0xFF, 0xFF, 0xFF, 0x7F], [.. "-"u8], [.. "\n"u8], [.. "999"u8], [.. "2147483648"u8],
    ];

    public static TheoryData<string> Formats { get; } = [.. Specimens.Formats.Cast<object[]>().Select(row => (string)row[0]), "hinted"];

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_damaged_specimen_never_crashes_its_reader(string format)
    {
        (byte[] file, int? size) = Specimens.In(format);

        Fuzz(file, size is not null, Specimens.Text, Rounds, edits: 4);
    }

    [SharedDataTheory]
    [InlineData("tom-thumb.bdf", false)]
    [InlineData("6x10.pcf.gz", false)]
    [InlineData("Uni2-Terminus16.psf.gz", false)]
    [InlineData("PressStart2P.ttf", true)]
    [InlineData("DejaVuSans.ttf", true)]
    [InlineData("LeagueSpartan-Regular.otf", true)]
    public void A_damaged_real_font_never_crashes_its_reader(string name, bool isScalable)
    {
        byte[] file = Gzip.Unwrap(Corpus(name));

        // Only a little of an outline font is read for one text, so it takes many edits to hit that little.
        Fuzz(file, isScalable, "Hag&8%éÅ", Rounds / 10, edits: isScalable ? file.Length / 400 : 4);
    }

    [Theory]
    [InlineData("TrueType variations")]
    [InlineData("CFF2")]
    [InlineData("layout")]
    [InlineData("kern")]
    [InlineData("collection")]
    public void A_damaged_optional_table_never_crashes_its_reader(string kind)
    {
        Sfnt plain = TrueTypeFile.Traced(('H', "#"), ('Ж', "##"), ('1', "#"));
        (byte[] file, FontOptions options) = kind switch
        {
            "TrueType variations" =>
                (VariableFile.TrueType().With("avar", Binary.Words(1, 0, 0, 2, 0, 1, 0, 0)).Plain(), new FontOptions(8, 650)),
            "CFF2" => (VariableFile.PostScript().Plain(), new FontOptions(8, 650)),
            "layout" => (
                plain.With("GPOS", Layout("kern", (2, [GlyphPairs(1, false, (2, -9))]), (9, [Extension(2, ClassPairs((1, 2), (2, 3), 8))])))
                    .With("GSUB", Layout("tnum", (1, [Single(3, 2)]), (4, [Ligature(2, 1, 3)]))).With("post", Post("a", 5, "c")).Plain(),
                new FontOptions(8)),
            "kern" => (plain.With("kern", Kern(isApple: false, (1, 2, -100))).Plain(), new FontOptions(8)),
            _ => (
                Sfnt.Collection(plain.With("name", Names("A", "B")), VariableFile.TrueType().With("name", Names("C", "D"))),
                new FontOptions(8, Face: "C")),
        };

        Fuzzer.Run(kind, 500, MostBytes, random => Mutate(file, random, random.Next(1, 4)), mutant => UseEverything(mutant, options));
    }

    [SharedDataTheory]
    [InlineData("montserrat-latin-wght-normal.woff2", 700)]
    [InlineData("montserrat-700.ttf", null)]
    public void A_damaged_modern_font_never_crashes_its_reader(string name, int? weight)
    {
        byte[] file = Everyday(name);

        Fuzzer.Run(
            name,
            20,
            MostBytes,
            random => Mutate(file, random, weight is null ? 100 : 1),
            mutant => UseEverything(mutant, new(11, weight)));
    }

    [Fact]
    public void Random_instructions_never_crash_the_interpreter()
    {
        for (int seed = 0; seed < 3 * Rounds; seed++)
        {
            var random = new Random(seed);
            byte[] glyph = TrueTypeFile.Glyph(Program(random), TrueTypeFile.Box(130, 0, 370, 280), [400, 20, 470, 290, 550, 130]);
            Sfnt font = TrueTypeFile.Of(('H', 600, glyph)).With("cvt ", Binary.Words(240, -32_768, 32_767));
            Survives(font.With("prep", random.Next(4) == 0 ? Program(random) : []).Plain(), random.Next(1, 40), "H", seed);
        }

        static byte[] Program(Random random) => TrueTypeFile.Code([.. Enumerable.Range(0, random.Next(2, 30)).Select(_ => Word(random))]);

        static object Word(Random random) => random.Next(10) switch
        {
            < 5 => random.Next(7),
            5 => random.GetItems([-32_768, -64, -1, 64, 16_384, 32_767], 1)[0],
            6 => new[] { (byte)random.Next(0xC0, 0x100) },
            _ => new[] { (byte)random.Next(0x8F) },
        };
    }

    private static void UseEverything(byte[] file, FontOptions options)
    {
        FontSource font = Read(file, options);
        font.Bake(new FontRequest(Optional: "HЖ1AVé") { Kerning = true, TabularDigits = true }).Picture("HЖ1AVé", 64, 32);
        _ = font.Names(CancellationToken.None).Count();
    }

    private static void Fuzz(byte[] file, bool isScalable, string text, int rounds, int edits)
    {
        for (int seed = 0; seed < rounds; seed++)
        {
            var random = new Random(seed);
            int? size = isScalable ? random.GetItems([1, 8, 8, 9, 11, 16, 16, 33, 100], 1)[0] : null;
            Survives(Mutate(file, random, random.Next(1, edits + 1)), size, text, seed);
        }
    }

    private static byte[] Mutate(byte[] original, Random random, int edits)
    {
        byte[] file = [.. original];
        for (; edits > 0; edits--)
        {
            // The first edits favour the headers, and may move what follows.
            int at = random.Next(edits == 1 && random.Next(3) == 0 ? Math.Min(file.Length, 300) : file.Length);
            byte[] patch = random.Next(4) switch
            {
                0 => [(byte)(file[at] ^ (1 << random.Next(8)))],
                1 => [(byte)random.Next(256)],
                2 => [.. original.Skip(random.Next(original.Length)).Take(random.Next(1, 9))],
                _ => Extremes[random.Next(Extremes.Length)],
            };

            if (edits == 1 && random.Next(6) == 0)
            {
                return [.. file[..at], .. patch, .. file.Skip(at + random.Next(12))];
            }

            patch.AsSpan(0, Math.Min(patch.Length, file.Length - at)).CopyTo(file.AsSpan(at));
        }

        return file;
    }

    private static void Survives(byte[] file, int? size, string text, int seed)
    {
        Exception? thrown = null;
        long bytes = Allocated(() => thrown = Record.Exception(() => Read(file, size).Bake(new(Optional: text)).Picture(text, 64, 32)));

        Assert.True(thrown is null or AssetException, $"Seed {seed}: {thrown}");
        Assert.True(bytes <= MostBytes, $"Seed {seed} allocated {bytes:N0} bytes");
    }
}
