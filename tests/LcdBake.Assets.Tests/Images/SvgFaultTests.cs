using static LcdBake.Assets.Tests.Images.Pictures;

namespace LcdBake.Assets.Tests.Images;

public sealed class SvgFaultTests
{
    private const string Dot = "<path d='M0 0h1v1H0'/>";

    [Theory]
    [InlineData("<text><tspan>A</tspan></text>", "<text> is not drawn; convert the text to paths")]
    [InlineData("<image href='data:image/png;base64,AAAA'/>", "<image> is not drawn")]
    [InlineData("<foreignObject/>", "<foreignObject> is not drawn")]
    [InlineData("<g style='filter:url(#f)'/>", "the effect of a filter is not drawn")]
    [InlineData("<g style='mix-blend-mode:multiply'/>", "mix-blend-mode is not drawn")]
    [InlineData("<g marker-end='url(#m)'><line/></g>", "a marker, such as an arrowhead, is not drawn")]
    [InlineData("<pattern id='p'/><circle r='9' fill='url(#p)'/>", "<pattern> is not drawn")]
    [InlineData("<g><animateTransform/></g>", "the animation <animateTransform> is not drawn")]
    [InlineData("<use href='other.svg#a'/>", "\"other.svg#a\" is outside this file, and is never fetched")]
    [InlineData("<use href='#a'/>", "\"#a\" names no suitable element")]
    [InlineData("<circle r='9' fill='url(#a)'/>", "the fill \"#a\" names no suitable element")]
    [InlineData("<g clip-path='circle(5px)'/>", "the clip-path \"circle(5px)\" is not understood")]
    [InlineData("<style>@import url(a.css);</style>", "the CSS rule \"@import url(a.css)\" is not applied")]
    [InlineData("<style>path:not(.a) { fill: none }</style>", "the CSS selector \"path:not(.a)\" is not understood")]
    [InlineData("<?xml-stylesheet href='a.css'?>", "an outside style sheet is never fetched")]
    [InlineData("<g transform='spin(3)'/>", "the transform \"spin(3)\" is not understood")]
    [InlineData("<path d='M0 0' stroke='window'/>", "the stroke \"window\" is not understood")]
    [InlineData("<path d='M0 0 L NaN 1'/>", "the <path> is drawn only as far as a mistake at \"NaN 1\"")]
    public void What_is_not_drawn_is_named_once_with_its_line_and_the_rest_is_drawn(string content, string message)
    {
        byte[] file = Svg($"{Dot}\n{content}\n{content}");

        AssetWarning warning = Assert.Single(Warnings(file));

        Assert.Equal((FaultCode.NotDrawn, "line 2: "), (warning.Code, warning.Message[..8]));
        Assert.Contains(message, warning.Message, StringComparison.Ordinal);
        AssertBakes("#.", file);
    }

    [Theory]
    [InlineData("<path d='M0 0h1v1' fill='none'/>")]
    [InlineData("<circle cx='99' r='1'/>")]
    [InlineData("<symbol id='a'>" + Dot + "</symbol>")]
    public void Shapes_that_show_nothing_are_warned_of(string content) =>
        Assert.Equal(FaultCode.OneColour, Assert.Single(Warnings(Svg(content))).Code);

    [Theory]
    [InlineData("\n<svg viewBox='0 0 1 1'>\n<g></svg>", "line 3: the SVG drawing's XML is broken")]
    [InlineData("<svg viewBox='0 0 1 1'>\n<g>", "line 2: the SVG drawing's XML is broken")]
    [InlineData("<svg><path/></svg>", "has no size; give its <svg> a viewBox")]
    [InlineData("<svg width='0' height='5'/>", "has no size")]
    [InlineData("<div><svg/></div>", "the outermost element is \"div\"")]
    public void A_broken_file_is_refused_with_its_line(string text, string message) => AssertUnreadable(message, Bytes(text));

    [Fact]
    public void No_other_file_is_read()
    {
        string path = Path.GetTempFileName();
        try
        {
            var link = new Uri(path);
            File.WriteAllText(path, $"<!ENTITY dot \"{Dot}\">");
            AssertUnreadable("undeclared entity 'dot'", [.. Bytes($"<!DOCTYPE svg SYSTEM '{link}'>"), .. Svg("&dot;")]);
            File.WriteAllText(path, Dot);
            AssertUnreadable("never fetched", [.. Bytes($"<!DOCTYPE svg [<!ENTITY dot SYSTEM '{link}'>]>"), .. Svg("&dot;")]);
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Theory]
    [InlineData("<g id='a{0}'><use href='#a{1}'/><use href='#a{1}'/></g>")]
    [InlineData("<mask id='a{0}'><g mask='url(#a{1})'/><g style='mask:url(#a{1})'/></mask>")]
    [InlineData("<clipPath id='a{0}' clip-path='url(#a{1})'><path clip-path='url(#a{1})'/></clipPath>")]
    public void References_that_double_at_each_level_are_refused_before_they_are_followed(string level) => AssertCheapLimit(
        "more than the limit of 50,000 elements",
        Svg($"<defs>{Repeat(40, index => level.Replace("{0}", $"{index}").Replace("{1}", $"{index + 1}"))}</defs><use href='#a0'/>"));

    [Theory]
    [InlineData("<use id='a' href='#a'/>")]
    [InlineData("<g id='a'><g><use href='#a'/></g></g>")]
    [InlineData("<clipPath id='a' clip-path='url(#a)'/><g clip-path='url(#a)'/>")]
    [InlineData("<mask id='a'><g mask='var(--m, url(#a))'/></mask><g mask='url(#a)'/>")]
    [InlineData("<linearGradient id='a' href='#a'/><circle r='1' fill='url(#a)'/>")]
    public void A_circular_reference_is_refused(string content) => AssertCheapLimit("refers to itself", Svg(content));

    [Fact]
    public void Deep_nesting_is_refused() => AssertCheapLimit("100 levels deep", Svg(Repeat(10_000, _ => "<g>")));

    [Fact]
    public void Entities_that_expand_without_bound_are_refused()
    {
        string entities = Repeat(30, index => $"<!ENTITY e{index + 1} '&e{index};&e{index};'>");
        byte[] file = [.. Bytes($"<!DOCTYPE svg [<!ENTITY e0 '{new string('x', 999)}'>{entities}]>"), .. Svg("<desc>&e30;</desc>")];

        Assert.InRange(Allocated(() => AssertFault(FaultCode.PastLimit, "entities that expand", () => Decode(file))), 0, 16 << 20);
    }

    [Fact]
    public void Dashes_without_number_are_refused_before_they_are_cut() =>
        AssertCheapLimit("limit of complexity", Svg("<path d='M0 0h1e9' stroke='red' stroke-dasharray='.001'/>"));

    [Fact]
    public void A_huge_drawing_is_refused_before_its_pixels_are_allocated() => AssertCheapLimit(
        "at 2049 x 2048 dots, the SVG drawing is past the limit of 4 megapixels", Bytes("<svg width='2049' height='2048'/>"));

    [Fact]
    public void Nested_layers_are_bounded() => AssertFault(
        FaultCode.PastLimit,
        "limit of 64 MB",
        () => Decode(Svg(Repeat(50, _ => "<g opacity='.5'>") + Repeat(50, _ => "</g>")), new(Width: 2000)));

    private static byte[] Svg(string content) => Bytes($"<svg viewBox='0 0 2 1'>{content}</svg>");

    private static string Repeat(int count, Func<int, string> part) => string.Concat(Enumerable.Range(0, count).Select(part));

    private static void AssertCheapLimit(string part, byte[] file) =>
        Assert.InRange(Allocated(() => AssertFault(FaultCode.PastLimit, part, () => Decode(file))), 0, 2 << 20);
}
