using LcdBake.Compiler.Code;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Translations;
using LcdBake.Settings;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>The C# that edits, starts and saves the value of a menu item or a field.</summary>
/// <param name="type">The type of the property.</param>
/// <param name="editor">Its options, with their defaults filled in.</param>
internal sealed class ValueCode(DataType type, EditorOptions editor)
{
    private const string Day = "global::System.TimeSpan.TicksPerDay";
    private const string Second = "global::System.TimeSpan.TicksPerSecond";

    private string Limits => $"min: {Literal.Of(editor.Range.Min)}, max: {Literal.Of(editor.Range.Max)}";

    private string Step => $"step: {Literal.Of(editor.Range.Step)}";

    private string WholeNumbers => $"wholeNumbers: {Literal.Of(type.Kind == DataKind.Integer)}";

    private string Value => type.IsNullable ? "value?" : "value";

    private string Ticks => type.Kind == DataKind.DateOnly ? $"DayNumber * {Day}" : "Ticks";

    private string MomentTicks => type.Kind == DataKind.TimeOnly ? "moment.TimeOfDay.Ticks" : "moment.Ticks";

    /// <summary>The C# for a bool, or for an enum with some number.</summary>
    public static string Choice(DataType type, decimal number)
    {
        if (type.Kind == DataKind.Bool)
        {
            return Literal.Of(number != 0);
        }

        int index = type.Members.ToList().FindIndex(name => type.Constants.Contains((name, number)));
        return index >= 0 ? type.Expressions[index] : Invariant($"({type.Name})({number})");
    }

    /// <summary>The call that makes a row of a menu.</summary>
    public ElementCall Row(string caption, EquatableArray<Rendition> names)
    {
        string method = type.IsNullable ? "FormatOrBlank" : "Format";
        string format = $"{Literal.Support}MenuItems.{method}<{type.Name}>({Literal.Of(editor.Format)})";
        string old = type.IsNullable ? "old.GetValueOrDefault()" : "old";
        return type.Kind switch
        {
            _ when type.IsItemChoice => new("MenuItems.Items", [caption, Invariant($"index: {editor.Start?.Number ?? 0:0}")], type.Name),
            DataKind.String => Text(caption),
            _ when type.IsChoice => Call("Choice", ValueRules.EmitChoices(type, type.Choices.Count), TextOptions.Emit(names)),
            _ when type.IsNumber => Call(["Number", format, $"{Limits}, {Step}, {WholeNumbers}", .. NumberConversions()]),
            DataKind.TimeOnly => Time("TimeOfDay", Step, FromTicks("ticks")),
            DataKind.TimeSpan => Time("Duration", $"{Limits}, {Step}", FromTicks("ticks")),
            DataKind.DateOnly => Time("Date", Step, FromTicks("ticks")),
            DataKind.DateTime => Time("Date", Step, $"new {type.Name}(ticks, {old}.Kind)"),
            DataKind.DateTimeOffset =>
                Time("Date", Step, $"new {type.Name}(global::System.Math.Max(ticks, {old}.Offset.Ticks), {old}.Offset)"),
            _ => throw new InvalidOperationException($"A menu cannot edit {type}."),
        };

        ElementCall Call(params string[] parts) => new($"MenuItems.{parts[0]}<{type.Code}>", [caption, .. parts.Skip(1)], type.Code);

        ElementCall Time(string method, string range, string fromTicks) =>
            Call(method, format, range, $"static value => {Value}.{Ticks}", $"static (ticks, old) => {fromTicks}");
    }

    /// <summary>Adds the default, the setting and what input does to the call that makes an element.</summary>
    public ElementCall Complete(ElementCall call)
    {
        List<string> modifiers = [.. call.Modifiers];
        if (editor.Start is { } start && !type.IsItemChoice)
        {
            modifiers.Add($"StartsAs({Expression(start)})");
        }

        if (editor.Immediate)
        {
            modifiers.Add("Immediate()");
        }

        if (editor.Setting is { } setting)
        {
            modifiers.Add(Saved(setting));
        }

        return call with { Modifiers = modifiers, ReportsEdits = !editor.IsReadOnly && !type.IsItemChoice };
    }

    private ElementCall Text(string caption)
    {
        List<string> arguments = [caption, Invariant($"maxLength: {editor.MaxLength}"), Literal.Of(editor.Characters)];
        if (editor.EndMark is { } mark)
        {
            arguments.Add($"endMark: '{mark}'");
        }

        return new ElementCall("MenuItems.Text", arguments, "string?");
    }

    private string[] NumberConversions() => type.Kind switch
    {
        DataKind.Bool => ["static value => value == true ? 1 : 0", "static value => value != 0"],
        DataKind.TimeSpan =>
            [$"static value => {Value}.Ticks / (decimal){Second}", $"static value => {FromTicks($"(long)(value * {Second})")}"],
        _ => ["static value => (decimal?)value", $"static value => ({type.Name})value"],
    };

    private string FromTicks(string ticks) => type.Kind switch
    {
        DataKind.DateOnly => $"{type.Name}.FromDayNumber((int)({ticks} / {Day}))",
        DataKind.DateTimeOffset => $"new {type.Name}({ticks}, default)",
        _ => $"new {type.Name}({ticks})",
    };

    private string Expression(StartValue start) => type switch
    {
        { Kind: DataKind.String } => Literal.Of(start.Text),
        { IsChoice: true } => Choice(type, start.Number),
        { IsNumber: true } => $"({type.Name})({Literal.Of(start.Number)})",
        { Kind: DataKind.TimeSpan } => FromTicks(Literal.Of((long)(start.Number * TimeSpan.TicksPerSecond))),
        _ => FromTicks(Literal.Of((long)start.Number)),
    };

    private string Saved(SettingDeclaration setting)
    {
        string name = Literal.Of(setting.Name);
        string value = type.IsNullable ? "value.GetValueOrDefault()" : "value";
        return setting.Kind switch
        {
            _ when type.IsItemChoice => $"SavedAsIndex({name}, max: {Literal.Of(SettingDeclaration.LastIndex)})",
            SettingKind.Text => Invariant($"SavedAsText({name}, maxLength: {editor.MaxLength})"),
            SettingKind.Member => Syntax.Call("SavedAsMember",
            [
                name,
                ValueRules.EmitChoices(type, type.Members.Count),
                Syntax.Initializer("new[]", [.. type.Members.Select(member => Literal.Of(member))]),
                $"flags: {Literal.Of(type.Kind == DataKind.Flags)}",
            ]),
            SettingKind.Moment => Syntax.Call("SavedAsMoment", type.Kind == DataKind.DateTimeOffset
                ? [name, $"static value => {value}", "static moment => moment"]
                : [name, $"static value => new({value}.{Ticks}, default)", $"static moment => {FromTicks(MomentTicks)}"]),
            _ => Syntax.Call("SavedAsNumber", [name, $"{Limits}, {WholeNumbers}", .. NumberConversions()]),
        };
    }
}
