using System.Text.RegularExpressions;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Images.Model;
using LcdBake.Assets.Images.Vectors;
using static System.FormattableString;

namespace LcdBake.Assets.Images.Svg;

/// <summary>Draws an SVG file at the size that it is baked at: parse, apply styles, build nodes, paint.</summary>
internal static class SvgReader
{
    private static readonly Regex RootTag = new(@"<(?:\w{1,32}:)?(?<svg>svg)\b|<(?i:html|!doctype html)", RegexOptions.CultureInvariant);

    /// <summary>Whether the file has an <c>svg</c> element and is no web page. A licence of any length may come before that.</summary>
    public static bool Recognises(byte[] file) =>
        TextFile.DecodeStart(file).TrimStart() is ['<', ..] && RootTag.Match(TextFile.Decode(file)).Groups["svg"].Success;

    public static GreyImage Read(byte[] file, ImageRequest request)
    {
        var budget = new WorkBudget(request.Cancellation);
        SvgDocument document = SvgParser.Parse(TextFile.Decode(file), budget);
        Cascade.Apply(document);
        SvgLimits.CheckExpansion(document);
        Box page = PageOf(document);
        (int width, int height) = TargetSize(page, request);
        Node drawing = new NodeBuilder(document).Build(page);
        Layer layer = new VectorRenderer(width, height, Matrix.Scale(width / page.Width, height / page.Height), budget).Render(drawing);

        var picture = new GreyImage(width, height);
        ReadOnlySpan<Shade> shades = layer.Pixels;
        bool isEmpty = true;
        for (int index = 0; index < shades.Length; index++)
        {
            picture.Pixels[index] = shades[index].Level(request.Ink);
            isEmpty &= shades[index].Level(ImageInk.Opaque) == GreyImage.White;
        }

        request.Warnings.AddRange(document.Omissions.Messages.Select(message => new AssetWarning(FaultCode.NotDrawn, message)));
        if (isEmpty && request.Warnings.Count == 0 && document.Root.AndDescendants().Any(ShapeReader.IsShape))
        {
            request.Warnings.Add(new AssetWarning(
                FaultCode.OneColour,
                "the drawing shows nothing: its shapes have no fill or stroke, lie outside its viewBox, or are unused symbols"));
        }

        return picture;
    }

    /// <summary>The drawing's own size in pixels. A missing or relative side comes from the view box.</summary>
    private static Box PageOf(SvgDocument document)
    {
        (double? width, double? height) = (Side("width"), Side("height"));
        if (ViewBox.Read(document, document.Root) is { } view)
        {
            width ??= height * view.Width / view.Height ?? view.Width;
            height ??= width * view.Height / view.Width;
        }

        return width > 0 && height > 0 ? new Box(0, 0, width.Value, height.Value) : throw new AssetException(
            FaultCode.FileUnreadable,
            Invariant($"line {document.Root.Line}: the SVG drawing has no size; give its <svg> a viewBox, such as \"0 0 24 24\""));

        double? Side(string name) => document.Root[name] is [.., '%'] ? null : document.Length(document.Root, name, 0);
    }

    private static (int Width, int Height) TargetSize(Box page, ImageRequest request)
    {
        (int width, int height) = request.TargetSize(page.Width, page.Height);
        return width * height <= SvgLimits.Megapixels * 1024 * 1024 ? (width, height) : throw new AssetException(
            FaultCode.PastLimit,
            Invariant($"at {width} x {height} dots, the SVG drawing is past the limit of {SvgLimits.Megapixels} megapixels; ")
                + "give it a smaller Width or Height",
            request.SizeArgument);
    }
}
