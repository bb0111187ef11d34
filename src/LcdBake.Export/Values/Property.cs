using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Model;
using LcdBake.Painting;

namespace LcdBake.Export.Values;

/// <summary>What a setter does with a new value.</summary>
/// <param name="Bits">The statements for an expression of 32 bits.</param>
/// <param name="Data">The statements for a pointer to any value, or for NULL, and for the size of a string's buffer.</param>
internal sealed record Storing(Func<Code, Code> Bits, Func<Code, Code, Code> Data);

/// <summary>A property whose value the state holds, with its setter and its getter.</summary>
internal sealed class Property
{
    /// <summary>In a range of fewer steps, a byte holds twice the speed of a knob.</summary>
    private const int FewSteps = 8000;

    private readonly State _state;

    /// <summary>Picks the C type.</summary>
    /// <param name="origin">The element behind the property.</param>
    /// <param name="state">The display's state.</param>
    /// <param name="faults">The faults so far.</param>
    /// <param name="text">The element whose font shows it, its box and its format, if it is shown as text.</param>
    /// <exception cref="NotExportableException">C cannot show the value.</exception>
    public Property(Origin origin, State state, List<Fault> faults, (Origin Font, TextRegion Region, string? Format)? text = null)
    {
        (Origin, _state) = (origin, state);
        (Origin shownBy, TextRegion region, string? format) = text ?? (origin, default, null);
        DataType type = origin.Declaration.ValueType!;
        EditorOptions? editor = Editor = text is null ? null : (origin.Declaration as IValueDeclaration)?.Editor;
        Value = type.Kind switch
        {
            DataKind.Bool or DataKind.Enum or DataKind.Flags => new ChoiceValue(origin, type, shownBy.Face),
            DataKind.String => new StringValue(origin, shownBy, region, editor, faults),
            DataKind.TimeSpan => new DurationValue(origin, format, shownBy.Face),
            _ when type.IsItemChoice => new ItemChoice(origin, state),
            DataKind.Unsupported => throw new NotExportableException($"C has no {type}"),
            _ when type.IsNumber => new NumberValue(origin, type, format, shownBy.Face, editor?.Min < 0),
            _ => new MomentValue(origin, type.Kind, format, shownBy.Face),
        };
        Member = Value.CreateMember(origin.PrivateName("value"));
        HasValue = type.IsNullable ? Symbol.Field(origin.PrivateName("is_set"), $"bool {Symbol.Self}", 1) : null;
        Limits = editor is { IsReadOnly: false } ? Value.Limits(editor, faults) : Code.Null;
        Saved = editor?.Setting is null ? null : Value.Saved(editor, Limits);
        if (editor is { IsKnob: true, IsReadOnly: false } && type.Kind != DataKind.Bool)
        {
            decimal steps = Value is NumberValue or ItemChoice
                ? (editor.Range.Max - editor.Range.Min) / editor.Range.Step
                : Value is TimeValue ? FewSteps : Math.Max(type.Members.Count, editor.Characters?.Length ?? 0);
            Limits = Limits.Using(steps < FewSteps ? Feature.Acceleration : Feature.HighSpeeds);
        }

        if (text is not null)
        {
            DependsOnLanguage = origin.Display.DependsOnLanguage(Value.Format);
            Symbol? table = Value.Samples is null
                ? null
                : Symbol.Table(origin.PrivateName("format"), origin.Display.InEachLanguage(Value.Format));
            Descriptor = Describe(table, State.OffsetOf(Member), HasValue, Value.Kind);
        }
    }

    public Origin Origin { get; }

    public CValue Value { get; }

    public Symbol Member { get; }

    /// <summary>Gets the member that says whether a nullable value is set.</summary>
    public Symbol? HasValue { get; }

    public Code Stored => $"lcd->{Member}";

    /// <summary>Gets the statement that gives the state its first value, where that is not zero.</summary>
    public Code Initialize => Editor?.Start is not null ? Reset : Value.StartsAsZero ? Code.Empty : Value.Assign(Stored, null);

    /// <summary>Gets the statements that give it its default.</summary>
    public Code Reset =>
        Code.Lines(Value.Assign(Stored, Editor?.Start), HasValue is null ? null : (Code)$"lcd->{HasValue} = {Editor?.Start is not null};");

    /// <summary>Gets how it is edited and saved, if it is shown as text.</summary>
    public EditorOptions? Editor { get; }

    public SavedForm? Saved { get; }

    /// <summary>Gets whether a keypad can change it.</summary>
    public bool IsTyped => Editor is { IsReadOnly: false } && Value is NumberValue or StringValue or TimeValue;

    /// <summary>Gets texts with every character that it is known to show, in an edit too.</summary>
    public IEnumerable<string> Texts =>
        [.. Value.Samples ?? ["\uFFFD"], Editor?.Characters ?? "", Editor?.EndMark?.ToString() ?? "", Editor?.Start?.Text ?? ""];

    /// <summary>Gets or sets whether a change of it can end an edit.</summary>
    public bool GuardsEdits { get; set; }

    public bool DependsOnLanguage { get; }

    /// <summary>Gets its <c>lb_value</c>, if it is shown as text.</summary>
    public Code Descriptor { get; } = Code.Empty;

    /// <summary>Gets the table for its editor.</summary>
    public Code Limits { get; }

    /// <summary>The <c>lb_value</c> of a text that never changes.</summary>
    public static Code FixedText(Origin origin, Func<Locale, string> text) => Describe(
        Symbol.Table(origin.PrivateName("text"), origin.Display.InEachLanguage(locale => Bytes.Text(text(locale)))), "0", null,
            "LB_FIXED_TEXT");

    /// <summary>The way to store a value that is not shown as text, with some statements for when it changes.</summary>
    public Storing Plainly(Code onChange) => new(
        bits => HasValue is null
            ? Code.If($"{Stored} != {bits}", $"{Stored} = {bits};", onChange)
            : Code.If($"!lcd->{HasValue} || {Stored} != {bits}", $"{Stored} = {bits};", $"lcd->{HasValue} = true;", onChange),
        (_, _) => Code.If($"lcd->{HasValue}", $"lcd->{HasValue} = false;", onChange));

    /// <summary>Its constants and functions, and the statement of an example that sets it.</summary>
    public (IReadOnlyList<Symbol> Api, Code Example) Plan(Storing storing, string? defaultSample = null)
    {
        Code size = Value is StringValue ? (Code)$"sizeof {Stored}" : "0";
        Code settle = GuardsEdits ? "lb_settle(lcd);" : "";
        Symbol setter = Symbol.Function(
            Origin.FunctionName("set"),
            $"{CText.InComment(Origin.Subject)}: {Value.Description}{(HasValue is null ? "" : ", or none")}.",
            "void",
            $"{_state.Self}, {Value.Parameters}",
            Value.Bits is { } bits ? storing.Bits(bits) : Code.Lines(Value.Prepare, storing.Data("data", size)),
            settle);
        Code reader = $"const {_state.Self}";
        List<Symbol> api =
            [.. Value.Constants, setter,
                Symbol.Function(Origin.FunctionName("get"), null, Value.Type, reader, $"return {Value.Read(Stored)};")];
        Symbol? clear = null;
        if (HasValue is not null)
        {
            clear = Symbol.Function(Origin.FunctionName("clear"), null, "void", _state.Self, storing.Data(Code.Null, size), settle);
            api.AddRange([Symbol.Function(Origin.FunctionName("has"), null, "bool", reader, $"return lcd->{HasValue};"), clear]);
        }

        if (Value.FloatScale is { } scale)
        {
            api.AddRange(_state.FloatSetters(setter, scale, clear));
        }
        else if (Value is StringValue text)
        {
            api.AddRange(_state.FlashSetters(setter, text.Size));
        }

        string? sample = Origin.Declaration.Sample ?? defaultSample;
        bool isSet = sample is not null || (HasValue is null && Editor?.Start is null);
        return (api, isSet && Value.Arguments(sample) is { } arguments ? (Code)$"{setter}(&lcd, {arguments});" : Code.Empty);
    }

    private static Code Describe(Symbol? format, Code offset, Symbol? hasValue, Code kind)
    {
        Code value = $"{{ {format}, {offset}{Code.When(Feature.Nulls, State.OffsetOf(hasValue))}, {kind} }}";
        return hasValue is null ? value : value.Using(Feature.Nulls);
    }
}
