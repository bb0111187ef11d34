using System.Globalization;
using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Compiler.Planning;
using LcdBake.Compiler.Screens;
using LcdBake.Compiler.Translations;
using LcdBake.Frames;
using LcdBake.Painting;
using LcdBake.Screens;

namespace LcdBake.Export.Model;

/// <summary>One of a display's languages. The neutral one has an empty name.</summary>
internal sealed record Locale(string Name)
{
    public CultureInfo Culture { get; } = Find(Name);

    /// <summary>Gets its word in the names of C.</summary>
    public string Word => Name.Length > 0 ? Name.ToLowerInvariant() : "neutral";

    /// <summary>The texts of an element in this language, or in the neutral one if they are not translated.</summary>
    public string[] Texts(EquatableArray<Rendition> renditions) => renditions.Count == 0
        ? []
        : [.. (renditions.FirstOrDefault(each => each.Culture == Name) ?? renditions[0]).Phrases.Select(phrase => phrase.Text)];

    private static CultureInfo Find(string name)
    {
        try
        {
            return CultureInfo.GetCultureInfo(name);
        }
        catch (CultureNotFoundException)
        {
            return CultureInfo.InvariantCulture;
        }
    }
}

/// <summary>A screen, a pop-up or a part.</summary>
/// <param name="Placed">Its elements.</param>
/// <param name="Number">Its number in C. Screens come first, then pop-ups, then parts.</param>
/// <param name="Area">What its elements are clipped to.</param>
/// <param name="BlinksByChip">Whether C# shows it in attribute mode.</param>
internal sealed record Layer(PlacedLayer Placed, int Number, Rect Area, bool BlinksByChip)
{
    public LayerKind Kind => Placed.Kind;

    public Site Site => Placed.Declaration.Site;

    /// <summary>Gets the name of its class, without the word for its kind.</summary>
    public string Name =>
        Placed.Declaration.Name is var name && name != Kind.ToString() && name.EndsWith(Kind.ToString(), StringComparison.Ordinal)
            ? name[..^Kind.ToString().Length]
            : name;

    public bool Equals(Layer? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Number;
}

/// <summary>A compiled display, with what all parts of the export work out from it alike.</summary>
internal sealed class Display
{
    private readonly Dictionary<Site, BakedFont> _fonts;

    /// <summary>Creates it.</summary>
    /// <param name="name">What its names in C start with.</param>
    /// <param name="site">Its <c>[Lcd]</c>.</param>
    /// <param name="compiled">The compiler's model of it.</param>
    /// <param name="keep">The characters that strings may use, or null for all that their fonts have.</param>
    public Display(string name, Site site, CompiledDisplay compiled, ISet<int>? keep)
    {
        (Name, Site, Compiled, Keep) = (name, site, compiled, keep);
        Paint = new PaintContext(Viewport, [.. compiled.Glyphs]);
        Registers = RegisterPlan.Of(compiled.Ram.Map);
        Layers =
            [.. compiled.Layers.OrderBy(layer => layer.Kind switch { LayerKind.Screen => 0, LayerKind.Popup => 1, _ => 2 }).Select(Read)];

        PlacedElement[] all = [.. compiled.Layers.SelectMany(layer => layer.Elements).SelectMany(each => each.Children.Prepend(each))];
        _fonts = all.Select(element => element.Font).OfType<BakedAsset>().GroupBy(font => font.Id.Site)
            .ToDictionary(same => same.Key, same => same.First().AsFont());
        Locales =
        [
            .. all.SelectMany(each => each.Renditions.Concat(CaptionsOf(each.Declaration)))
                .Select(text => text.Culture).Append("").Distinct(StringComparer.OrdinalIgnoreCase)
                .OrderBy(culture => culture, StringComparer.OrdinalIgnoreCase).Select(culture => new Locale(culture)),
        ];

        static IEnumerable<Rendition> CaptionsOf(ElementDeclaration element) =>
            element switch { MenuItemDeclaration item => item.Captions, RowsDeclaration rows => rows.BackCaptions, _ => [] };

        Layer Read(PlacedLayer layer, int number) => new(
            layer,
            number,
            layer.Kind == LayerKind.Popup ? layer.Elements[0].Area : Viewport.Bounds,
            layer.Kind == LayerKind.Screen && compiled.Ram.Layers[number].HasFlag(ChipLayers.Attributes));
    }

    public string Name { get; }

    public Site Site { get; }

    public CompiledDisplay Compiled { get; }

    public ISet<int>? Keep { get; }

    public Viewport Viewport => Compiled.Viewport;

    public LcdPanel Panel => Viewport.Panel;

    public bool IsKnob => Compiled.Input == LcdInput.Knob;

    public PaintContext Paint { get; }

    /// <summary>Gets the registers as the init sequence sets them.</summary>
    public RegisterPlan Registers { get; }

    public IReadOnlyList<Layer> Layers { get; }

    public IEnumerable<Layer> Screens => Layers.Where(layer => layer.Kind == LayerKind.Screen);

    public IEnumerable<Layer> Popups => Layers.Where(layer => layer.Kind == LayerKind.Popup);

    /// <summary>Gets its languages. The first is the neutral one.</summary>
    public IReadOnlyList<Locale> Locales { get; }

    /// <summary>Gets whether a byte holds any coordinate, so that <c>lb_coord</c> is one.</summary>
    public bool IsSmall => Panel.Columns * Panel.CellWidth < 256 && Panel.Rows * LcdPanel.CellHeight < 256;

    /// <summary>A name of the API, which starts with the display's.</summary>
    public Name NameOf(string words, Site? site = null, string? subject = null) =>
        new($"{Name}_{words}", Scope.Released, site ?? Site, subject ?? $"the display's own {words}");

    public Layer LayerOf(string type) => Layers.First(layer => layer.Site.Type == type);

    public bool UsesFont(Site font) => _fonts.ContainsKey(font);

    /// <summary>A font of the display's elements; null for the built-in font.</summary>
    public BakedFont? FontOf(BakedAsset? asset) => asset is null ? null : _fonts[asset.Id.Site];

    /// <summary>The elements that a layer paints, from the bottom up, with those of its parts in their places.</summary>
    public IEnumerable<Origin> StackOf(Layer layer) => layer.Placed.Elements.SelectMany(element =>
        element.Declaration is IncludeDeclaration include
            ? StackOf(LayerOf(include.Part!.MetadataName!))
            : [new Origin(this, layer, element)]);

    /// <summary>A layer's own properties that hold a value, in order.</summary>
    public IEnumerable<Origin> PropertiesOf(Layer layer) =>
        from placed in layer.Placed.Elements
        let element = new Origin(this, layer, placed)
        from origin in placed.Declaration is ButtonDeclaration ? [element] : element.Children.Prepend(element)
        where origin.Site.Member is not null && origin.Declaration is not MenuItemDeclaration { Type: null }
        select origin;

    /// <summary>A table with an entry for each language, as <c>lb_in_language</c> reads it.</summary>
    public byte[] InEachLanguage(Func<Locale, IEnumerable<byte>> entry)
    {
        (byte[] bytes, int[] offsets) = Bytes.Pack(Locales.Select(locale => entry(locale).ToArray()));
        return Locales.Count == 1 ? bytes : [.. offsets.SelectMany(offset => Bytes.U16(offset + (2 * offsets.Length))), .. bytes];
    }

    public bool DependsOnLanguage(Func<Locale, IEnumerable<byte>> entry) =>
        Locales.Skip(1).Any(locale => !entry(locale).SequenceEqual(entry(Locales[0])));

    /// <summary>The chip's cells that an area of the picture touches, in columns and rows.</summary>
    public Rect CellsOf(Rect area)
    {
        (int width, int height) = (Panel.CellWidth, LcdPanel.CellHeight);
        area = Viewport.ToPanel(area.Intersect(Viewport.Bounds));
        (int left, int top) = (area.X / width, area.Y / height);
        return area.IsEmpty
            ? default
            : new Rect(left, top, ((area.Right + width - 1) / width) - left, ((area.Bottom + height - 1) / height) - top);
    }

    /// <summary>The same cells by their numbers, row by row.</summary>
    public IEnumerable<int> CellNumbersOf(Rect area)
    {
        Rect cells = CellsOf(area);
        return Enumerable.Range(cells.Y, cells.Height).SelectMany(row => Enumerable.Range((row * Panel.Columns) + cells.X, cells.Width));
    }
}
