using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Elements.Menus;
using LcdBake.Painting;
using LcdBake.Screens;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>What a row of a menu, or a button, is for.</summary>
internal enum ItemRole
{
    Action,
    Link,

    /// <summary>A property's value, or the index of an <see cref="LcdChoice"/>.</summary>
    Value,
}

/// <summary>A row of a menu: an action, a link to a screen or a pop-up, or a value to edit.</summary>
/// <param name="Site">The attribute.</param>
/// <param name="Identifier">The member's name in C#.</param>
/// <param name="Type">The type of the property; null for a method.</param>
/// <param name="Caption">The caption, if it is not translated.</param>
/// <param name="Key">The key of the caption.</param>
/// <param name="Editor">The options for editing the value.</param>
internal sealed record MenuItemDeclaration(Site Site, string Identifier, DataType? Type, string? Caption, string? Key, EditorOptions Editor)
    : ElementDeclaration(Site), IValueDeclaration
{
    public static ElementKind Kind { get; } = new(typeof(MenuItemAttribute), IsOnMember: true, Read);

    /// <summary>Gets the caption in each language, once the row is laid out.</summary>
    public EquatableArray<Rendition> Captions { get; init; }

    public override DataType? ValueType => Type;

    public ItemRole Role => Type switch
    {
        null => ItemRole.Action,
        { Kind: DataKind.Unsupported, IsItemChoice: false } => ItemRole.Link,
        _ => ItemRole.Value,
    };

    /// <summary>Gets the metadata name of the class that a link goes to.</summary>
    public string? Destination => Role == ItemRole.Link ? Type!.MetadataName : null;

    public static MenuItemDeclaration Read(IElementSource source) => new(
        source.Site,
        source.Identifier!,
        source.Type,
        source.Text("caption"),
        source.String(nameof(Key)),
        EditorOptions.Read(source, isReadOnly: source.Bool(nameof(MenuItemAttribute.ReadOnly)) == true));

    public bool IsLinkIn(LayoutContext context) => Role == ItemRole.Link && context.KindOf(Type!) is LayerKind.Screen or LayerKind.Popup;

    public override ElementDeclaration ForKnob(bool canGoBack) => this with { Editor = Editor with { IsKnob = true } };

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
        if (Role == ItemRole.Link && !IsLinkIn(context))
        {
            if (!Type!.IsMisplacedLayer)
            {
                string advice = Type.MetadataName == typeof(LcdList).FullName ? "; to choose among strings, make it an LcdChoice" : "";
                context.Fail(FaultCode.BadFormat, Site,
                    $"A menu item is a string, number, bool, enum, date or time, or a screen or pop-up of its display, "
                        + $"and {Subject} is {Type}{advice}");
            }

            return null;
        }

        (TextContent? caption, TextContent? value) =
            (CaptionContent(context.Strings, context.Faults), ValueContent(context.Strings, context.Faults));
        if (caption is null || value is null || !text.HasCharacters(caption, this) || !text.HasCharacters(value, this)
            || Editor.Resolve(this, Role == ItemRole.Value ? Type : null, text, context) is not { } editor)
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
        if (Role != ItemRole.Value)
        {
            return Type is null
                ? new ElementCall("MenuItems.Action", [caption, $"() => {Identifier}()"])
                : new ElementCall($"MenuItems.Link<{Type.Name}>", [caption], Type.Name);
        }

        var code = new ValueCode(Type!, Editor);
        return code.Complete(code.Row(caption, placed.Renditions) with { Modifiers = Editor.IsReadOnly ? ["ReadOnly()"] : [] });
    }

    private TextContent? CaptionContent(StringTable strings, List<Fault> faults) =>
        TextContent.Caption(Site.At("caption"), "A menu item", Caption, Key, strings, faults);

    private TextContent? ValueContent(StringTable strings, List<Fault> faults)
    {
        if (Role != ItemRole.Value)
        {
            return new TextContent { Site = Site, Extras = Type is null ? [] : [MenuElement.LinkArrow] };
        }

        if (Type!.IsItemChoice)
        {
            return TextContent.AnyText(Site);
        }

        // Values are translated under the caption's key if there are such translations.
        bool followsKey = Type.IsChoice && Editor.Format is null && strings.Languages is [var neutral, ..]
            && Type.Choices.Any(name => neutral.Strings.ContainsKey($"{Key}_{name}"));
        (string, string?) key = Editor.ValueKey is null && followsKey ? (nameof(Key), Key) : (nameof(Editor.ValueKey), Editor.ValueKey);
        TextContent? content = TextContent.Value(this, Type, Editor.Format, key, strings, faults);
        return content is { ShowsAnyText: true } ? Editor.Letters(Site) : content;
    }

    private IEnumerable<string> WidestValues(TextContent value, EditorOptions editor, string culture, Typeface face) => Role switch
    {
        ItemRole.Action => [],
        ItemRole.Link => face.Shows(MenuElement.LinkArrow.AsSpan()) ? [MenuElement.LinkArrow] : [],
        _ => ValueWidth.Widest(Type!, value, editor, culture, face),
    };
}
