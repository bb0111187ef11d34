using System.Globalization;
using System.Text;
using BenchmarkDotNet.Attributes;
using LcdBake.Assets.Fonts;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Benchmarks;

/// <summary>Baking 16x16 ideographs, from the bytes of a BDF file to the table, and drawing them from it.</summary>
/// <remarks>
/// The glyphs are made up. LCDBAKE_CJK_FONT may name a real 16x16 font, whose glyphs from U+4E00 are used in their place.
/// </remarks>
public class FontBenchmarks
{
    private const int First = 0x20000;
    private const int Line = 15;

    private readonly LcdCanvas _canvas = new(240, 16);
    private byte[] _file = [];
    private string _text = "";
    private BakedFont? _font;

    [Params(3_000, 30_000)]
    public int Glyphs { get; set; }

    /// <summary>A BDF file of ideographs from U+20000.</summary>
    public static byte[] MakeFont(int glyphs)
    {
        byte[][] shapes = Environment.GetEnvironmentVariable("LCDBAKE_CJK_FONT") is { } path ? ReadShapes(path) : MakeShapes();
        var bdf = new StringBuilder("STARTFONT 2.1\nFONTBOUNDINGBOX 16 16 0 -2\n");
        for (int index = 0; index < glyphs; index++)
        {
            // Each time round, the rows start at another, so that the packer finds no equal glyphs.
            byte[] shape = shapes[index % shapes.Length];
            int turn = 2 * (index / shapes.Length % 16);
            bdf.Append(CultureInfo.InvariantCulture, $"STARTCHAR c\nENCODING {First + index}\nSWIDTH 1000 0\nDWIDTH 16 0\n");
            bdf.Append("BBX 16 16 0 -2\nBITMAP\n");
            bdf.AppendJoin('\n', shape[turn..].Concat(shape[..turn]).Chunk(2).Select(Convert.ToHexString)).Append("\nENDCHAR\n");
        }

        return Encoding.ASCII.GetBytes(bdf.Append("ENDFONT\n").ToString());
    }

    [GlobalSetup]
    public void Prepare()
    {
        _file = MakeFont(Glyphs);
        byte[] table = Bake();
        _font = new BakedFont(() => table);
        _text = string.Concat(Enumerable.Range(0, Line).Select(index => char.ConvertFromUtf32(First + (index * Glyphs / Line))));
    }

    [Benchmark]
    public byte[] Bake() => FontPacker.Pack(
        FontReader.Read(_file, new FontOptions(), CancellationToken.None),
        new FontRequest(Ranges: $"{First:X}-{First + Glyphs - 1:X}"),
        [],
        CancellationToken.None);

    [Benchmark(OperationsPerInvoke = Line)]
    public void DrawGlyph() => _canvas.DrawText(_font!, _text, 0, 0);

    private static byte[][] ReadShapes(string path)
    {
        FontSource font = FontReader.Read(File.ReadAllBytes(path), new FontOptions(), CancellationToken.None);
        return [.. Enumerable.Range(0x4E00, 3_000).Select(font.Find).OfType<Glyph>().Select(glyph => glyph.Dots.Bits)];
    }

    /// <summary>A dozen strokes across, down and aslant, as an ideograph has.</summary>
    private static byte[][] MakeShapes()
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, 3_000).Select(_ =>
        {
            var dots = new Drawing.Bitmap(16, 16);
            var pen = new Drawing.Pen(dots);
            for (int stroke = 0; stroke < 12; stroke++)
            {
                (int dx, int dy) = random.GetItems([(1, 0), (1, 0), (0, 1), (0, 1), (1, 1), (-1, 1)], 1)[0];
                (int x, int y) = (random.Next(16), random.Next(16));
                for (int step = -random.Next(2, 7), end = random.Next(2, 7); step < end; step++)
                {
                    pen.Dot(x + (step * dx), y + (step * dy));
                }
            }

            return dots.Bits;
        })];
    }
}
