using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;
using LcdBake.Screens;

namespace LcdBake.Compiler.Screens;

/// <summary>All that the user wrote about a display, right or wrong.</summary>
/// <param name="Map">The panel and the memory attributes.</param>
/// <param name="Strings">The stem of the .resx files, if there are translations.</param>
/// <param name="Glyphs">The display's own glyphs, in order.</param>
/// <param name="Layers">The screens, parts and pop-ups, in order.</param>
/// <param name="Rotation">How far the picture is turned.</param>
internal sealed record DisplayDeclaration(
    MapDeclaration Map,
    string? Strings,
    EquatableArray<GlyphDeclaration> Glyphs,
    EquatableArray<LayerDeclaration> Layers,
    LcdRotation Rotation = LcdRotation.None)
{
    public LcdInput Input { get; private init; }

    public IEnumerable<ElementDeclaration> Elements => Layers.SelectMany(layer => layer.Elements);

    /// <summary>The metadata names of the classes that links go to.</summary>
    public static HashSet<string> LinkTargets(IEnumerable<LayerDeclaration> layers) =>
    [
        .. layers.SelectMany(layer => layer.Elements).SelectMany(element => element.Children).OfType<MenuItemDeclaration>()
            .Select(item => item.Destination).OfType<string>(),
    ];

    /// <summary>
    /// The display with its elements fitted to an input. That comes before baking, as it decides which characters they show.
    /// </summary>
    public DisplayDeclaration OperatedWith(LcdInput input)
    {
        if (input != LcdInput.Knob)
        {
            return this with { Input = input };
        }

        HashSet<string> targets = LinkTargets(Layers);
        LayerDeclaration[] reached = [.. Layers.Where(layer => layer.Kind == LayerKind.Screen && targets.Contains(layer.Site.Type))];
        HashSet<string?> canGoBack =
        [
            .. reached.Select(screen => screen.Site.Type),
            .. reached.SelectMany(screen => screen.Elements).OfType<IncludeDeclaration>().Select(include => include.Part?.MetadataName),
        ];
        return this with { Input = input, Layers = [.. Layers.Select(ForKnob)] };

        LayerDeclaration ForKnob(LayerDeclaration layer) =>
            layer with { Elements = [.. layer.Elements.Select(element => element.ForKnob(canGoBack.Contains(layer.Site.Type)))] };
    }
}

/// <summary>A screen, a part or a pop-up.</summary>
/// <param name="Kind">Which of them it is.</param>
/// <param name="Name">The name of its class.</param>
/// <param name="Site">Its class.</param>
/// <param name="Elements">The attributes of the class in the order in which they are painted, then those of its members.</param>
internal sealed record LayerDeclaration(LayerKind Kind, string Name, Site Site, EquatableArray<ElementDeclaration> Elements)
{
    /// <summary>Gets the place of a pop-up.</summary>
    public WindowDeclaration? Window { get; init; }

    /// <summary>Gets whether some of its attributes or members could not be read. Their own errors are reported elsewhere.</summary>
    public bool HasBrokenMembers { get; init; }

    /// <summary>Moves each element that another shows, such as a menu's item, under that one.</summary>
    public static EquatableArray<ElementDeclaration> Nest(IReadOnlyList<ElementDeclaration> elements)
    {
        ElementDeclaration[] adopted = [.. elements.Select(element => element.Adopt(elements))];
        HashSet<Site> children = [.. adopted.SelectMany(element => element.Children).Select(child => child.Site)];
        return [.. adopted.Where(element => !children.Contains(element.Site))];
    }
}
