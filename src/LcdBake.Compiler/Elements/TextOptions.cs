using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Translations;
using LcdBake.Painting;

namespace LcdBake.Compiler.Elements;

/// <summary>How an element shows its text.</summary>
internal sealed record TextOptions(AssetName? Font, TextAlign Align, bool Invert, bool Blink, bool NoWrap, bool Scrolls)
{
    /// <summary>Gets the dots between the box and its text.</summary>
    public int Padding { get; init; }

    public ScrollOptions Scroll { get; init; }

    public static TextOptions Read(IElementSource source) => new(
        source.Asset(nameof(TextAttribute.Font)),
        (TextAlign?)source.Int(nameof(TextAttribute.Align)) is (TextAlign.Center or TextAlign.Right) and { } align ? align : TextAlign.Left,
        source.Bool(nameof(TextAttribute.Invert)) == true,
        source.Bool(nameof(TextAttribute.Blink)) == true,
        source.Bool(nameof(TextAttribute.Wrap)) == false,
        (TextOverflow?)source.Int(nameof(TextAttribute.Overflow)) == TextOverflow.Scroll)
    {
        Padding = source.Int(nameof(TextAttribute.Padding)) ?? 0,
        Scroll = ScrollOptions.Read(source),
    };

    /// <summary>The C# for texts in each language.</summary>
    public static string Emit(IEnumerable<Rendition> renditions) => Syntax.Initializer(
        $"new {Literal.Support}Translation[]",
        [
            .. from rendition in renditions
               let texts = rendition.Phrases.Select(phrase => Literal.Of(phrase.Text))
               select $"new({string.Join(", ", texts.Prepend("culture: " + Literal.Of(rendition.Culture)))})",
        ]);

    public TextRegion ToRegion(PlacedElement placed, bool hugsText = false) =>
        new(placed.Area, placed.Font?.AsFont(), Align, Invert, hugsText, NoWrap, Scrolls)
        {
            Overhang = placed.Overhang,
            SideOverhang = placed.SideOverhang,
            Padding = Padding,
            Pace = placed.Pace,
        };

    /// <summary>The C# for the element's <c>TextBox</c>.</summary>
    public string Emit(PlacedElement placed, bool hugsText = false)
    {
        string?[] options =
        [
            placed.Font is { } font ? $"Font = {font.Id.Expression}" : null,
            Align != TextAlign.Left ? $"Align = {Literal.Member(Align)}" : null,
            Invert ? "Invert = true" : null,
            Blink ? "Blink = true" : null,
            hugsText && (Invert || Blink || placed.Declaration.Conditions.Any) ? "HugsText = true" : null,
            NoWrap ? "NoWrap = true" : null,
            Scrolls ? "Scrolls = true" : null,
            placed.Overhang.Above > 0 ? $"InkAbove = {Literal.Of(placed.Overhang.Above)}" : null,
            placed.Overhang.Below > 0 ? $"InkBelow = {Literal.Of(placed.Overhang.Below)}" : null,
            placed.SideOverhang.Left > 0 ? $"InkLeft = {Literal.Of(placed.SideOverhang.Left)}" : null,
            placed.SideOverhang.Right > 0 ? $"InkRight = {Literal.Of(placed.SideOverhang.Right)}" : null,
            Padding > 0 ? $"Padding = {Literal.Of(Padding)}" : null,
            placed.Pace is var (dots, milliseconds, rest) && placed.Pace != MarqueePace.Default
                ? FormattableString.Invariant($"Pace = (Dots: {dots}, Milliseconds: {milliseconds}, RestSteps: {rest})")
                : null,
        ];
        string[] set = [.. options.OfType<string>()];
        string creation = $"new({Syntax.Box(placed.Area)})";
        return set.Length == 0 ? creation : Syntax.Initializer(creation, set);
    }
}
