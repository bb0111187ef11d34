using System.Diagnostics;
using LcdBake.Assets.Images.Model;
using Xunit.Abstractions;
using static LcdBake.Assets.Tests.Images.Pictures;

namespace LcdBake.Assets.Tests.Images;

/// <summary>Compares a whole icon set with rsvg-convert. It runs when LCDBAKE_ICONS names a folder of SVG files.</summary>
public sealed class IconSetTests(ITestOutputHelper output)
{
    private const int Icons = 250;

    private static string? Folder => Environment.GetEnvironmentVariable("LCDBAKE_ICONS");

    [IconSetTheory]
    [InlineData(16)]
    [InlineData(32)]
    public void No_dot_is_clearly_wrong(int height)
    {
        string[] all = [.. Directory.GetFiles(Folder!, "*.svg").Order(StringComparer.Ordinal)];
        int count = Math.Min(Icons, all.Length);
        Comparison[] results = [.. Enumerable.Range(0, count).Select(index => Compare(all[index * all.Length / count], height))];

        output.WriteLine(
            $"{count} of {all.Length} icons at {height} dots: "
            + $"{results.Sum(each => each.Different)} of {results.Sum(each => each.Dots)} dots "
            + $"differ, {results.Sum(each => each.Wrong)} clearly; {results.Count(each => each.Different == 0)} icons are identical.");
        foreach (Comparison worst in results.OrderByDescending(each => each.Different).Take(5))
        {
            output.WriteLine($"{worst.Name}: {worst.Different} dots (+ only here, - only in rsvg-convert)\n{worst.Art}");
        }

        Assert.All(results, each => Assert.Equal((each.Name, 0, 0), (each.Name, each.Wrong, each.Warnings)));
    }

    private static Comparison Compare(string path, int height)
    {
        var start = new ProcessStartInfo("rsvg-convert", ["-h", $"{height}", path]) { RedirectStandardOutput = true };
        using Process rsvg = Process.Start(start)!;
        using var png = new MemoryStream();
        rsvg.StandardOutput.BaseStream.CopyTo(png);
        (byte[] file, var options) = (File.ReadAllBytes(path), new ImageOptions(Height: height));
        BakedImage ours = Bake(file, options);
        int wrong = ours.WrongDots(Decode(png.ToArray()));
        string art = string.Concat(ours.Art().Zip(Bake(png.ToArray()).Art(), (own, other) => own == other ? own : own == '#' ? '+' : '-'));
        return new Comparison(Path.GetFileName(path), ours.Width * ours.Height, wrong, Warnings(file, options).Count, art);
    }

    private sealed record Comparison(string Name, int Dots, int Wrong, int Warnings, string Art)
    {
        public int Different => Art.Count(dot => dot is '+' or '-');
    }

    private sealed class IconSetTheoryAttribute : TheoryAttribute
    {
        public IconSetTheoryAttribute() => Skip = Folder is null ? "Set LCDBAKE_ICONS to a folder of SVG files." : null;
    }
}
