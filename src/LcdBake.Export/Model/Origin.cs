using LcdBake.Compiler.Elements;
using LcdBake.Painting;

namespace LcdBake.Export.Model;

/// <summary>An element of the compiler's model, with the class that declares it.</summary>
internal sealed class Origin(Display display, Layer owner, PlacedElement placed)
{
    public Display Display => display;

    public Layer Owner => owner;

    public PlacedElement Placed => placed;

    public ElementDeclaration Declaration => placed.Declaration;

    public Site Site => Declaration.Site;

    public Rect Area => placed.Area;

    /// <summary>Gets its attribute as users write it.</summary>
    public string Kind => Declaration.GetType().Name.Replace("Declaration", "");

    /// <summary>Gets how a message names it.</summary>
    public string Subject => $"{owner.Name}.{Site.Member ?? Invariant($"[{Kind}] at {Area.X}, {Area.Y}")}";

    public IEnumerable<Origin> Children => placed.Children.Select(child => new Origin(display, owner, child));

    public Typeface Face => display.Paint.Face(display.FontOf(placed.Font));

    /// <summary>Gets whether it shows text in the built-in font, a character to a cell.</summary>
    public bool IsCellText => Declaration is TextDeclaration && placed.Font is null;

    private string Word => Site.Member ?? Kind;

    /// <summary>The name of one of its functions, such as <c>supply_meter_set_current</c>.</summary>
    public Name FunctionName(string verb, string ending = "") => display.NameOf($"{owner.Name}_{verb}_{Word}_{ending}", Site, Subject);

    /// <summary>The name of one of its constants, such as <c>SUPPLY_METER_CURRENT_SCALE</c>.</summary>
    public Name ConstantName(string ending) => display.NameOf($"{owner.Name}_{Word}_{ending}", Site, Subject);

    /// <summary>The name of one of its tables or of its members of the state.</summary>
    public Name PrivateName(string ending) => $"{owner.Name}_{Word}_{ending}";

    /// <summary>The same element with only the texts of one language.</summary>
    public PlacedElement In(Locale locale) => placed.Renditions.Any(text => text.Culture == locale.Name) ? placed.In(locale.Name) : placed;

    /// <summary>The warning that C does not do something as C# does.</summary>
    public Fault NotInC(string problem, string? argument = null) => new(FaultCode.NotInC, Site.At(argument), $"{Subject}: {problem}");
}
