using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements;

/// <summary>Checks and C# that several kinds of element share.</summary>
internal static class ValueRules
{
    /// <summary>Reads <c>Min</c> and <c>Max</c>, which are 0 and 100 by default.</summary>
    public static (double Min, double Max) ReadScale(IElementSource source) =>
        (source.Double(nameof(BarAttribute.Min)) ?? 0, source.Double(nameof(BarAttribute.Max)) ?? 100);

    /// <summary>Whether <c>Min</c> is below <c>Max</c>. If not, adds a fault.</summary>
    public static bool CheckScale(ElementDeclaration element, (double Min, double Max) scale, LayoutContext context)
    {
        bool isSound = scale.Max - scale.Min is > 0 and < double.PositiveInfinity;
        if (!isSound)
        {
            context.Fail(FaultCode.BadFormat, element.Site.At(nameof(BarAttribute.Max)), Invariant(
                $"{element.Subject} goes from {scale.Min} to {scale.Max}; Max must be a number above Min"));
        }

        return isSound;
    }

    public static string EmitScale((double Min, double Max) scale) => $"min: {Literal.Of(scale.Min)}, max: {Literal.Of(scale.Max)}";

    /// <summary>The C# for the values that pick a text or a picture. A bool with one picture shows it when true.</summary>
    public static string EmitChoices(DataType type, int count) => Syntax.Initializer($"new {type.Code}[]", type.Kind switch
    {
        DataKind.Bool => count == 1 ? ["true"] : ["false", "true"],
        DataKind.Integer => [.. Enumerable.Range(0, count).Select(index => Literal.Of(index))],
        _ => [.. type.Expressions],
    });

    /// <summary>Finds an element's pictures, and gives it a box that holds the largest.</summary>
    public static PlacedElement? LayoutImages(ElementDeclaration element, Place place, string argument, LayoutContext context)
    {
        BakedAsset[] images = [.. element.Images.Select(name => context.FindImage(name, element.Site.At(argument))).OfType<BakedAsset>()];
        if (images.Length < element.Images.Count())
        {
            return null;
        }

        int width = images.Max(image => image.AsImage().Width);
        int height = images.Max(image => image.AsImage().Height);
        return context.Places.Resolve(element, place, width, height) switch
        {
            null => null,
            { } area when area.Width >= width && area.Height >= height => new PlacedElement(element, area) { Images = [.. images] },
            { } area => context.Fail(FaultCode.BadPlace, element.Site.At(area.Width < width ? "Width" : "Height"), Invariant(
                $"{element.Subject} needs {width} x {height} dots, and its place has {area.Width} x {area.Height}; resize it in [Image]")),
        };
    }

    /// <summary>The C# for a picture. An animation stands for its first frame.</summary>
    public static string EmitImage(BakedAsset image) => image.Id.Expression + (image.IsAnimation ? "[0]" : "");
}
