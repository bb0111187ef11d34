using LcdBake.Elements;
using LcdBake.Elements.Menus;
using LcdBake.Painting;
using LcdBake.Text;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Values;

/// <summary>A property whose value the state holds, with its setter and its getter.</summary>
internal sealed class StoredProperty
{
    private readonly LiveContext _context;
    private readonly ValueElement _element;

    /// <summary>Picks the C type, and asks the font for the characters.</summary>
    /// <param name="context">The display.</param>
    /// <param name="element">The element behind the property.</param>
    /// <param name="region">Where its text goes, if it has any.</param>
    /// <exception cref="NotExportableException">C cannot show the value.</exception>
    public StoredProperty(LiveContext context, ValueElement element, TextRegion region = default)
    {
        (_context, _element) = (context, element);
        Type type = Nullable.GetUnderlyingType(element.ValueType) ?? element.ValueType;
        Typeface face = context.Paint.Face(region.Font);
        string? format = element.Text?.Format;
        IsNullable = type != element.ValueType;
        Value = type == typeof(bool) ? new BoolValue(context, element.Text?.Names)
            : type == typeof(string) ? new StringValue(context, region, (element as IEditable)?.Control.Editor as StringEditor)
            : type == typeof(TimeSpan) ? new DurationValue(context, format, face)
            : type.IsEnum ? new EnumValue(context, type, element.Text, face)
            : MomentValue.Suits(type) ? new MomentValue(context, type, format, face)
            : new NumberValue(context, type, format, face);
        DependsOnLanguage = context.DependsOnLanguage(Value.Format);
        if (element.Text is not null)
        {
            RequireCharacters(context.Typeface(region.Font));
        }
    }

    public LiveValue Value { get; }

    public bool IsNullable { get; }

    public bool DependsOnLanguage { get; }

    public string Member => _context.MemberOf(_element);

    /// <summary>Gets the member that says whether a nullable value is set.</summary>
    public string? HasValueMember => IsNullable ? "has_" + Member : null;

    public string Stored => $"lcd->{Member}";

    public string? HasValue => IsNullable ? $"lcd->{HasValueMember}" : null;

    /// <summary>Gets the statements that mark the elements whose conditions name it.</summary>
    public string[] MarkDependents =>
        [.. _context.Dependents.Where(each => each.Condition == _element).Select(each => each.Statement).Distinct()];

    public void Declare()
    {
        Value.Declare(Member, ending => _context.PartsOf(_element, ending));
        if (IsNullable)
        {
            _context.Text.Member($"bool {HasValueMember}");
        }
    }

    /// <summary>Writes the functions.</summary>
    /// <param name="before">What a setter does before the value changes.</param>
    /// <param name="after">What it does afterwards.</param>
    public void WriteAccessors(string[] before, string[] after)
    {
        string differs = (IsNullable ? $"!{HasValue} || " : "") + Value.Differs(Stored);
        string[] set = IsNullable ? [$"{HasValue} = true;"] : [];
        WriteAccessors([.. Value.Prepare, .. Code.If(differs, [.. before, Value.Assign(Stored), .. set, .. after, .. MarkDependents])]);
        if (IsNullable)
        {
            _context.Text.Public(null, $"bool {_context.FunctionOf(_element, "has")}(const {_context.Self})", $"return {HasValue};");
            _context.Text.Public(
                null,
                $"void {_context.FunctionOf(_element, "clear")}({_context.Self})",
                Code.If(HasValue, [.. before, $"{HasValue} = false;", .. after]));
        }
    }

    /// <summary>Writes a setter with some statements, and the getter.</summary>
    public void WriteAccessors(string[] set)
    {
        LiveText text = _context.Text;
        string setter = _context.FunctionOf(_element, "set");
        _context.Examples[_element] = value => value is null ? [] : [$"{setter}(&lcd, {Value.Arguments(value)});"];
        text.Public(
            $"{CText.InComment(_context.Describe(_element))}: {Value.Description}{(IsNullable ? ", or none" : "")}.",
            $"void {setter}({_context.Self}, {Value.Parameters})",
            set);
        text.Public(
            null,
            $"{Value.Type}{(Value.Type.EndsWith('*') ? "" : " ")}{_context.FunctionOf(_element, "get")}(const {_context.Self})",
            $"return {Value.Read(Stored)};");
    }

    private void RequireCharacters(TypefaceTables tables)
    {
        IEnumerable<int> characters = Value.Samples?.SelectMany(CodePoints.Enumerate) ?? tables.StringCharacters;
        if (characters.Any(code => Scripts.Drawable(code) != code && tables.Face.IsIcon(char.ConvertFromUtf32(code))))
        {
            _context.Warn(
                _context.Describe(_element), "C shows an icon at a code of a right-to-left or shaped script as unknown; use an [Icon]");
        }

        if (Value.Samples is { } samples)
        {
            tables.Require(samples);
        }
        else
        {
            tables.RequireAnyText();
        }
    }
}
