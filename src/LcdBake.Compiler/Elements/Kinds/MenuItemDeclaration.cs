using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Elements.Menus;
using LcdBake.Painting;
using LcdBake.Screens;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>A row of a menu: an action, a link to a screen or a pop-up, or a value to edit.</summary>
/// <param name="Site">The attribute.</param>
/// <param name="Identifier">The member's name in C#.</param>
/// <param name="Type">The type of the property; null for a method.</param>
/// <param name="Caption">The caption, if it is not translated.</param>
/// <param name="Key">The key of the caption.</param>
/// <param name="Editor">The options for editing the value.</param>
internal sealed record MenuItemDeclaration(Site Site, string Identifier, DataType? Type, string? Caption, string? Key, EditorOptions Editor)
    : ElementDeclaration(Site)
{
    public static ElementKind Kind { get; } = new(typeof(MenuItemAttribute), IsOnMember: true, source => new MenuItemDeclaration(
        source.Site, source.Identifier!, source.Type, source.Text("caption"), source.String(nameof(Key)), EditorOptions.Read(source)));

    /// <summary>Gets the caption in each language, once the row is laid out.</summary>
    public EquatableArray<Rendition> Captions { get; init; }

    public override DataType? ValueType => Type;

    private bool IsEditable => Type is { Kind: not DataKind.Unsupported };

    public override IEnumerable<TextContent> Contents(StringTable strings) =>
        new[] { CaptionContent(strings, []), ValueContent(strings, []) }.OfType<TextContent>();

    /// <summary>Only an item that no menu has adopted gets here.</summary>
    public override PlacedElement? Layout(LayoutContext context) =>
        context.HasBrokenMembers
            ? null
            : context.Fail(FaultCode.WrongShape, Site, "[MenuItem] has no effect here; put [Menu] on its class");

    /// <summary>Checks the row in every language, and returns it with the width that it needs. Returns null after adding a fault.</summary>
    public (PlacedElement Placed, int Width)? LayoutRow(TextRules text, int width, LayoutContext context)
    {
        if (Type is { Kind: DataKind.Unsupported } && context.KindOf(Type) is not (LayerKind.Screen or LayerKind.Popup))
        {
            context.Fail(FaultCode.BadFormat, Site,
                $"A menu item is a string, number, bool, enum, date or time, or a screen or pop-up of its display, "
                    + $"and {Subject} is {Type}");
            return null;
        }

        (TextContent? caption, TextContent? value) =
            (CaptionContent(context.Strings, context.Faults), ValueContent(context.Strings, context.Faults));
        if (caption is null || value is null || !text.HasCharacters(caption, this) || !text.HasCharacters(value, this)
            || Editor.Resolve(this, IsEditable ? Type : null, text, context) is not { } editor)
        {
            return null;
        }

        if (caption.Phrases.Concat(value.Phrases).FirstOrDefault(phrase => phrase.Text.Contains('\n')) is { } broken)
        {
            context.Fail(FaultCode.TextDoesNotFit, caption.Site, $"{Subject} has no room for {broken}: a row of a menu has one line");
            return null;
        }

        (Phrase Caption, string Value, int Width) widest = (
            from culture in context.Strings.Cultures.Prepend("").Distinct()
            let label = caption.PhrasesIn(culture).First()
            from shown in WidestValues(value, editor, culture, text.Face).DefaultIfEmpty("")
            let row = shown.Length == 0 ? label.Text : label.Text + " " + shown
            select (Caption: label, Value: shown, Width: text.Face.Measure(row.AsSpan()))).OrderByDescending(row => row.Width).First();
        if (widest.Width > width)
        {
            string both = widest.Value.Length == 0 ? $"{widest.Caption}" : $"{widest.Caption} and the value {Quote.Of(widest.Value)}";
            context.Fail(FaultCode.TextDoesNotFit, caption.Site,
                $"{Subject} has no room for {both}: the row is {text.Compare(widest.Width, width)}; shorten it, or widen the menu");
            return null;
        }

        MenuItemDeclaration resolved = this with { Captions = caption.Renditions, Editor = editor };
        return (new PlacedElement(resolved, default) { Renditions = value.Renditions }, widest.Width);
    }

    public override ElementCall Emit(PlacedElement placed, Viewport viewport)
    {
        string caption = TextOptions.Emit(Captions);
        return Type is null ? new("MenuItems.Action", [caption, $"() => {Identifier}()"])
            : !IsEditable ? new($"MenuItems.Link<{Type.Name}>", [caption], Type.Name)
            : Editor.Emit(Type, caption, placed.Renditions) with { ReportsEdits = true };
    }

    private TextContent? CaptionContent(StringTable strings, List<Fault> faults) =>
        TextContent.Caption(Site.At("caption"), "A menu item", Caption, Key, strings, faults);

    private TextContent? ValueContent(StringTable strings, List<Fault> faults)
    {
        if (!IsEditable)
        {
            return new TextContent { Site = Site, Extras = Type is null ? [] : [MenuElement.LinkArrow] };
        }

        // Values are translated under the caption's key if there are such translations.
        bool followsKey = Type!.IsChoice && Editor.Format is null && strings.Languages is [var neutral, ..]
            && Type.Choices.Any(name => neutral.Strings.ContainsKey($"{Key}_{name}"));
        (string, string?) key = Editor.ValueKey is null && followsKey ? (nameof(Key), Key) : (nameof(Editor.ValueKey), Editor.ValueKey);
        TextContent? content = TextContent.Value(this, Type, Editor.Format, key, strings, faults);
        return content is { ShowsAnyText: true }
            ? TextContent.Fixed(Site.At(nameof(Editor.Characters)), [Editor.Characters ?? ""]) with
            {
                ShowsAnyText = true,
                Extras = [.. content.Extras, Editor.Characters ?? EditorOptions.DefaultCharacters],
            }
            : content;
    }

    private IEnumerable<string> WidestValues(TextContent value, EditorOptions editor, string culture, Typeface face) => Type switch
    {
        null => [],
        { Kind: DataKind.Unsupported } => face.Shows(MenuElement.LinkArrow.AsSpan()) ? [MenuElement.LinkArrow] : [],
        { IsChoice: true } => value.PhrasesIn(culture).Select(phrase => phrase.Text),
        { Kind: DataKind.String } => [string.Concat(Enumerable.Repeat(Widest(editor.Characters!, face), editor.MaxLength!.Value))],
        _ => from shown in value.Format!.MustFit(culture).Concat(value.Format.Print(Editor.WidestNumbers(editor), culture))
             where face.Shows(shown.AsSpan())
             select string.Concat(
                 shown.Select(each => each is >= '0' and <= '9' ? WiderOf(each, Widest("0123456789", face), face) : $"{each}")),
    };

    private static string WiderOf(char digit, string widest, Typeface face) =>
        face.Measure(widest.AsSpan()) > face.Advance(digit) ? widest : $"{digit}";

    private static string Widest(string characters, Typeface face) =>
        char.ConvertFromUtf32(CharacterSet.CodePointsOf(characters).OrderByDescending(face.Advance).First());
}
