using System.Text;
using LcdBake.Assets.Images.Model;
using static LcdBake.Assets.Tests.Images.Pictures;

namespace LcdBake.Assets.Tests.Images;

/// <summary>What SVG files draw. Files/make.sh has had rsvg-convert draw the PNG beside each drawing of Files/svg.</summary>
public sealed class SvgDrawingTests
{
    public static TheoryData<string> Names => ["paths", "shapes", "strokes", "structure", "styles", "clips", "gradients"];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_pixel_is_near_that_of_rsvg_convert(string name)
    {
        byte[] file = Sample($"svg/{name}.svg");

        Assert.All(Enum.GetValues<ImageInk>(), ink =>
        {
            GreyImage ours = Decode(file, new(Ink: ink));
            GreyImage reference = Decode(Sample($"svg/{name}.png"), new(Ink: ink));
            int[] differences = [.. ours.Pixels.Zip(reference.Pixels, (left, right) => Math.Abs(left - right))];
            Assert.Equal((reference.Width, reference.Height), (ours.Width, ours.Height));
            Assert.InRange(differences.Max(), 0, 48);
            Assert.InRange(differences.Average(), 0, 1);
        });
        Assert.Empty(Warnings(file));
    }

    [Theory]
    [InlineData("width='24' height='12'", null, null, 24, 12)]
    [InlineData("viewBox='0 -960 960 480'", null, 16, 32, 16)]
    [InlineData("viewBox='0,0,20,10' width='100%' height='100%'", null, null, 20, 10)]
    [InlineData("viewBox='0 0 20 10' height='1em'", null, null, 32, 16)]
    [InlineData("viewBox='0 0 20 10' width='40px' height='auto'", null, null, 40, 20)]
    [InlineData("width='25.4mm' height='36pt'", null, null, 96, 48)]
    [InlineData("width='10.4' height='10.4'", 50, null, 50, 50)]
    [InlineData("viewBox='0 0 1 1'", 7, 3, 7, 3)]
    [InlineData("viewBox='0 0 1e6 1e6'", 8, null, 8, 8)]
    public void The_size_comes_from_the_options_the_file_or_its_view_box(string root, int? width, int? height, int across, int down)
    {
        BakedImage image = Bake(Bytes($"<svg {root}><rect y='-1e3' width='1e7' height='1e7'/></svg>"), new(width, height));

        Assert.Equal((across, down, across * down), (image.Width, image.Height, image.Ink()));
    }

    [Theory]
    [InlineData("<g transform='scale(4 1)'><path d='M.375 0v1' stroke='#000' vector-effect='non-scaling-stroke'/></g>", ".#..")]
    [InlineData("<path d='M0 .5h4' stroke='#000' pathLength='100' stroke-dasharray='25 50'/>", "#..#")]
    [InlineData("<rect width='1' height='1' style='transform: translateX(1px) rotate(.5turn); transform-origin: 1px 50%'/>", "..#.")]
    [InlineData("<rect x='1' width='1' height='1' style='transform:scale(2,1);transform-box:fill-box;transform-origin:right'/>", "##..")]
    [InlineData("<g style='--ink:#000' fill='#fff'><path d='M0 0h1v1H0' fill='var(--no, var(--ink))'/></g>", "#...")]
    [InlineData("<path d='M0 0h1v1H0' style='fill:#fff;fill:color(display-p3 0.1 0.1 0.1)'/>", "#...")]
    [InlineData("<mask id='m' style='mask-type:alpha'><path d='M1 0h1v1H1'/></mask><path d='M0 0h4v1H0' mask='url(#m)'/>", ".#..")]
    [InlineData("<style>@media (prefers-color-scheme: dark) { * { fill: #fff } } a:hover {}</style><path d='M0 0h1v1H0'/>", "#...")]
    [InlineData("<path id='a' d='M0 0h1v1H0'/><use xlink:href='#a' x='3'/>", "#..#")]
    [InlineData("<symbol id='a'><circle r='9'/></symbol><use href='#a' x='1' width='2'/>", ".##.")]
    [InlineData("<clipPath id='a' clip-path='url(#b)'><path d='M0 0h3v1H0'/></clipPath><clipPath id='b'><path d='M2 0h2v1H2'/></clipPath>"
        + "<circle r='9' clip-path='url(#a)'/>", "..#.")]
    [InlineData("<text/><image display='none'/><defs><text>A</text><filter/></defs><path d='M0 0h1v1H0' marker-end='none'/>", "#...")]
    public void What_browsers_draw_is_drawn_with_no_warning(string content, string expected)
    {
        byte[] file = Bytes($"<svg viewBox='0 0 4 1'>{content}</svg>");

        AssertBakes(expected, file);
        Assert.Empty(Warnings(file));
    }

    [Fact]
    public void Lines_and_gaps_that_lie_across_two_dots_keep_their_width() =>
        AssertBakes(".#.#. ..... #####", Bytes("<svg viewBox='0 0 5 3'><path d='M1 0v1M3 0v1M0 2h5' stroke='currentColor'/></svg>"));

    [Fact]
    public void A_drawing_reads_the_same_however_it_is_saved()
    {
        string text = $"""

            <?xml version="1.0" encoding="iso-8859-1"?>
            <!-- Größe {new string('x', 5000)} -->
            <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
              <!ENTITY ns "http://www.w3.org/2000/svg">
              <!ENTITY st0 "fill:none;stroke:#000">
            ]>
            <s:svg xmlns:s="&ns;" xmlns:e="urn:editor" viewBox="0 0 3 2" e:viewBox="0 0 1 1">
              <e:rect width="9" height="9"/>
              <s:path style="&st0;" d="M0 1.5
                h1.5V0"/>
            </s:svg>

            """;

        byte[][] files = [.. Saving.EveryWay(text), Bytes(text), ImageFiles.Gzipped(Encoding.UTF8.GetBytes(text))];
        Assert.All(files, file => AssertBakes(".#. ##.", file));
    }
}
