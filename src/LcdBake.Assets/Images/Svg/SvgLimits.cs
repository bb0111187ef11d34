using LcdBake.Assets.Faults;
using static System.FormattableString;

namespace LcdBake.Assets.Images.Svg;

/// <summary>The largest SVG that is drawn. A file of a few lines can describe billions of shapes through references.</summary>
internal static class SvgLimits
{
    public const int Elements = 50_000;

    /// <summary>The levels of nesting. Following a reference counts as one.</summary>
    public const int Depth = 100;

    /// <summary>The characters that the entities of a DTD may expand to.</summary>
    public const int EntityCharacters = 1_000_000;

    public const int Megapixels = 4;

    public static AssetException TooManyElements() =>
        Past(Invariant($"has more than the limit of {Elements:N0} elements, counting each copy that a reference makes"));

    public static AssetException TooDeep(int line) =>
        Past(Invariant($"nests more than the limit of {Depth} levels deep at line {line}, or an element there refers to itself"));

    public static AssetException EntitiesTooLong() =>
        Past(Invariant($"has entities that expand to more than the limit of {EntityCharacters:N0} characters"));

    /// <summary>Counts what the references would expand to, without expanding them.</summary>
    public static void CheckExpansion(SvgDocument document)
    {
        Dictionary<SvgElement, long> counts = [];
        Count(document.Root, 0);

        long Count(SvgElement element, int depth)
        {
            if (counts.TryGetValue(element, out long count))
            {
                return count;
            }

            if (depth > Depth)
            {
                throw TooDeep(element.Line);
            }

            string?[] links =
            [
                element.Name == "use" ? element["href"] : null,
                Link(element, "clip-path"),
                Link(element, "mask"),
            ];
            count = 1 + element.Children.Where(child => child.Name is not ("defs" or "symbol" or "clipPath" or "mask"))
                .Concat(links.Select(document.Find).OfType<SvgElement>())
                .Sum(part => Count(part, depth + 1));
            return counts[element] = count <= Elements ? count : throw TooManyElements();
        }
    }

    private static string? Link(SvgElement element, string property) =>
        CssText.Url(element.Property(property).FirstOrDefault(value => value == "none" || CssText.Url(value) is not null))?.Target;

    private static AssetException Past(string problem) => new(FaultCode.PastLimit, "the SVG drawing " + problem);
}
