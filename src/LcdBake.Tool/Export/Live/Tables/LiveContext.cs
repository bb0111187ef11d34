using System.Globalization;
using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Formatting;
using LcdBake.Painting;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Export.Live.Tables;

/// <summary>What the writers of one display's live screens share.</summary>
/// <param name="text">The C code.</param>
/// <param name="display">The display.</param>
/// <param name="keep">The characters that strings may use, or null for all that their fonts have.</param>
internal sealed class LiveContext(LiveText text, DisplayClass display, IReadOnlySet<int>? keep)
{
    public const string Language = "lcd->player.language";

    private readonly List<(BakedFont? Font, TypefaceTables Tables)> _typefaces = [];
    private readonly Dictionary<ScreenElement, string> _members = [];

    public LiveText Text => text;

    public DisplayClass Display => display;

    public Viewport Viewport => display.Viewport;

    public IReadOnlyList<CultureInfo> Cultures => display.Cultures;

    public PaintContext Paint { get; } = new(display.Viewport, display.Plan.CustomGlyphs);

    public PictureTables Pictures { get; } = new(display.Viewport);

    /// <summary>Gets the name of the table of <see cref="PictureTables.Patterns"/>.</summary>
    public string Patterns { get; } = text.Name("patterns");

    /// <summary>Gets the name of the function that goes to the screen or pop-up of a menu's link.</summary>
    public string FollowLink { get; } = text.Name("follow_link");

    /// <summary>Gets or sets the address of the <c>lcdbake_geometry</c>.</summary>
    public string Geometry { get; set; } = "";

    /// <summary>Gets the first parameter of most functions.</summary>
    public string Self => $"{text.State} *lcd";

    /// <summary>Gets the statement that declares <c>lcd</c> in a function that the player calls.</summary>
    public string StateOfPlayer => $"const {Self} = (const {text.State} *)(const void *)player;";

    public List<string> Warnings { get; } = [];

    /// <summary>
    /// Gets the characters of the built-in font that strings have on a small AVR, and of how many; null if they lose none.
    /// </summary>
    public (int Kept, int All)? SmallFont => Typeface(null).SmallCount;

    /// <summary>Gets the statements that give the state its first values, where those are not zero.</summary>
    public List<string> Initializers { get; } = [];

    /// <summary>Gets, for each condition, the statements that mark the elements which depend on it.</summary>
    public List<(ScreenElement Condition, string Statement)> Dependents { get; } = [];

    /// <summary>Gets, for each element with a setter, what makes the statements of an example that give it a .NET value.</summary>
    public Dictionary<ScreenElement, Func<object?, string[]>> Examples { get; } = [];

    /// <summary>Gets the C constant of each member of an enum.</summary>
    public Dictionary<(Type Enum, string Member), string> EnumConstants { get; } = [];

    /// <summary>Gets the C constant of each screen and pop-up, by the instance of its class.</summary>
    public Dictionary<object, string> LayerConstants { get; } = new(ReferenceEqualityComparer.Instance);

    public void Warn(string subject, string problem) => Warnings.Add($"{display.Name}.{subject}: {problem}.");

    /// <summary>The layer that declares an element.</summary>
    public ScreenObject OwnerOf(ScreenElement element) => display.Layers.First(layer => layer.Layer.AllElements.Contains(element));

    /// <summary>How a message names an element.</summary>
    public string Describe(ScreenElement element) => $"{OwnerOf(element).Name}."
        + (element.Name ?? $"[{element.Kind}] at {Code.Of(element.Area.X)}, {Code.Of(element.Area.Y)}");

    /// <summary>The name of an element's member of the state. Names of other things of the element start with it.</summary>
    public string MemberOf(ScreenElement element) => _members.TryGetValue(element, out string? name)
        ? name
        : _members[element] = text.Name(OwnerOf(element).Name, element.Name ?? element.Kind, "value");

    /// <summary>The name of a function of an element, such as <c>supply_meter_set_current</c>.</summary>
    public string FunctionOf(ScreenElement element, string verb, string ending = "") =>
        text.Name(OwnerOf(element).Name, verb, element.Name ?? element.Kind, ending);

    /// <summary>What to name a table of an element after.</summary>
    public string[] PartsOf(ScreenElement element, string ending) => [OwnerOf(element).Name, element.Name ?? element.Kind, ending];

    public string? ValueOf(ElementCondition? condition) => condition is null ? null : $"lcd->{MemberOf(condition.Source)}";

    public TypefaceTables Typeface(BakedFont? font)
    {
        if (!_typefaces.Exists(each => each.Font == font))
        {
            _typefaces.Add((font, new TypefaceTables(font, Paint, keep)));
        }

        return _typefaces.Find(each => each.Font == font).Tables;
    }

    /// <summary>The address of a font's <c>lcdbake_typeface</c>. No characters can be added to it afterwards.</summary>
    public string WriteTypeface(BakedFont? font, bool isCompact = false) =>
        Typeface(font).Write(text, font is null ? "cell" : "font", isCompact);

    /// <summary>The first text of each language, as a table with an entry for each.</summary>
    public byte[] FirstTexts(LocalizedTexts texts) => Bytes.Entries(Cultures.Select(culture => Bytes.Text(texts.For(culture)[0])));

    /// <summary>An expression for the table of the current language.</summary>
    public string InLanguage(Func<CultureInfo, byte[]> table, params string[] parts)
    {
        byte[][] all = [.. Cultures.Select(table)];
        return Array.TrueForAll(all, each => each.SequenceEqual(all[0]))
            ? text.Table(all[0], parts)
            : $"lcdbake_entry({text.Table(Bytes.Entries(all), parts)}, {Language})";
    }

    public bool DependsOnLanguage(Func<CultureInfo, byte[]> table) =>
        Cultures.Any(culture => !table(culture).SequenceEqual(table(Cultures[0])));

    /// <summary>The chip's cells that an area of the picture touches, in columns and rows.</summary>
    public Rect CellsOf(Rect area)
    {
        (int width, int height) = (Viewport.CellWidth, LcdPanel.CellHeight);
        area = Viewport.ToPanel(area.Intersect(Viewport.Bounds));
        (int left, int top) = (area.X / width, area.Y / height);
        return area.IsEmpty
            ? default
            : new Rect(left, top, ((area.Right + width - 1) / width) - left, ((area.Bottom + height - 1) / height) - top);
    }

    /// <summary>The same cells by their numbers, row by row.</summary>
    public IEnumerable<int> CellNumbersOf(Rect area) =>
        from cells in new[] { CellsOf(area) }
        from row in Enumerable.Range(cells.Y, cells.Height)
        from column in Enumerable.Range(cells.X, cells.Width)
        select (row * Viewport.Panel.Columns) + column;

    /// <summary>The address of an <c>lcdbake_rect</c> in a table.</summary>
    public string RectTable(Rect area, params string[] parts) => "&" + text.Object("lcdbake_rect @", [Edges(area)], parts);

    /// <summary>Left, top, right and bottom.</summary>
    public static string Edges(Rect area) => FormattableString.Invariant($"{area.X}, {area.Y}, {area.Right}, {area.Bottom}");
}
