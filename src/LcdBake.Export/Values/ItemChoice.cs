using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Model;

namespace LcdBake.Export.Values;

/// <summary>An <see cref="LcdChoice"/>: an index into strings that the program supplies, as it does the rows of a list.</summary>
internal sealed class ItemChoice(Origin origin, State state) : CValue(origin)
{
    public override Code Kind => Feature.Choices.In("LB_CHOICE");

    public override string Type => "int";

    public override string Description => "items of UTF-8, which are not copied. Set them again after changing them";

    public override IEnumerable<string>? Samples => null;

    public override int LongestText => 0;

    public override bool IsNumber => false;

    private State State => state;

    /// <summary>The functions of a property of this type, and the statements of an example that give it its samples.</summary>
    /// <param name="property">The property.</param>
    /// <param name="storing">How its index is stored.</param>
    /// <param name="mark">The statement that marks its row.</param>
    public static (IReadOnlyList<Symbol> Api, Code Example) Plan(Property property, Storing storing, Code mark)
    {
        (Origin origin, Code choice, Code self) = (property.Origin, property.Stored, ((ItemChoice)property.Value).State.Self);
        Symbol source = Symbol.Function(
            origin.FunctionName("set", "source"),
            null,
            "void",
            $"{self}, lcdbake_row_source source, const void *context, int count",
            $"{choice}.source = source;\n{choice}.context = context;\n{choice}.count = source != NULL ? lb_max(count, 0) : 0;",
            mark);
        Symbol setter = Symbol.Function(
            origin.FunctionName("set"),
            $"{CText.InComment(origin.Subject)}: {property.Value.Description}.",
            "void",
            $"{self}, const char *const *items, int count",
            $"{source}(lcd, items != NULL ? lb_array_row : NULL, items, count);");
        Symbol[] index =
        [
            Symbol.Function(
                origin.FunctionName("set", "index"), null, "void", $"{self}, int index", storing.Bits("(uint32_t)lb_max(index, 0)")),
            Symbol.Function(origin.FunctionName("get", "index"), null, "int", $"const {self}", $"return {property.Value.Read(choice)};"),
        ];
        string[] samples = origin.Declaration.Sample?.Replace("\r\n", "\n").Split('\n') ?? [];
        return ([setter, source, .. index], samples.Length == 0 ? Code.Empty : Code.Lines(
            $"static const char *const {property.Member}[] = {{ {string.Join(", ", samples.Select(CText.Literal))} }};",
            $"{setter}(&lcd, {property.Member}, {samples.Length});"));
    }

    public override Symbol CreateMember(Name name) => Symbol.Field(name, $"lcdbake_choice {Symbol.Self}", 10);

    public override Code Assign(Code stored, StartValue? start) => $"{stored}.index = {(long)(start?.Number ?? 0)};";

    public override Code Read(Code stored) => $"lb_chosen(&{stored}, {stored}.index)";

    public override Code? Arguments(string? sample) => null;

    public override byte[] Format(Locale locale) => [];

    public override Code Limits(EditorOptions editor, List<Fault> faults) => Code.Null;

    public override SavedForm Saved(EditorOptions editor, Code limits) => SavedNumber(0, (0, SettingDeclaration.LastIndex));
}
