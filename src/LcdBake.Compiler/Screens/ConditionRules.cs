using System.Text.RegularExpressions;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Screens;

/// <summary>Each condition tests a bool or an enum of the same class (LCD204, LCD206).</summary>
internal sealed class ConditionRules
{
    private static readonly Regex s_condition = new(
        @"^\s*(?:(?<not>!)?\s*@?(?<name>\w+)|@?(?<name>\w+)\s*(?<operator>[=!]=)\s*(?:@?\w+\.)*@?(?<member>\w+))\s*$",
        RegexOptions.CultureInvariant);

    private readonly LayerDeclaration _layer;
    private readonly LayoutContext _context;
    private readonly ElementDeclaration[] _members;
    private readonly Dictionary<Site, ConditionTests> _tests = [];

    /// <summary>Checks the conditions of all elements of a class.</summary>
    public ConditionRules(LayerDeclaration layer, LayoutContext context)
    {
        (_layer, _context) = (layer, context);
        ElementDeclaration[] all = [.. layer.Elements.SelectMany(element => element.Children.Prepend(element))];
        _members = [.. all.Where(element => element.Site.Member is not null)];
        foreach (ElementDeclaration element in all.Where(element => element.Conditions.Any))
        {
            (string? visible, string? invert, string? blink, string? enabled) = element.Conditions;
            _tests[element.Site] = new ConditionTests(
                Parse(element.Site.At(nameof(Conditions.VisibleWhen)), visible),
                Parse(element.Site.At(nameof(Conditions.InvertWhen)), invert),
                Parse(element.Site.At(nameof(Conditions.BlinkWhen)), blink),
                Parse(element.Site.At(nameof(Conditions.EnabledWhen)), enabled));
        }
    }

    public bool AreSound { get; private set; } = true;

    /// <summary>Gives an element and its children their <see cref="PlacedElement.Tests"/>.</summary>
    public PlacedElement Resolve(PlacedElement element) => element with
    {
        Tests = _tests.TryGetValue(element.Declaration.Site, out ConditionTests tests) ? tests : default,
        Children = [.. element.Children.Select(Resolve)],
    };

    private static bool IsEnum(DataType? type) => type is { Kind: DataKind.Enum or DataKind.Flags };

    private ConditionTest? Parse(Site site, string? text)
    {
        if (text is null)
        {
            return null;
        }

        Match match = s_condition.Match(text);
        ConditionTest? test = match.Success
            ? Bind(site, match)
            : Fail(FaultCode.UnknownName, site,
                $"{site.Argument} is Name, !Name, Name == Member or Name != Member, and not an expression such as {Quote.Of(text)}; "
                    + "declare a [Condition], and set it to the result");
        AreSound &= test is not null;
        return test;
    }

    private ConditionTest? Bind(Site site, Match match)
    {
        (string name, Group member) = (match.Groups["name"].Value, match.Groups["member"]);
        if (Array.Find(_members, each => each.Site.Member == name) is not { } source)
        {
            return _layer.HasBrokenMembers ? null : Unknown(site, name, wantsEnum: member.Success);
        }

        DataType? type = source.ValueType;
        if (!member.Success && type is { IsPlainBool: true })
        {
            return new ConditionTest(site.Type, name, type, 1, HoldsIfEqual: !match.Groups["not"].Success);
        }

        if (member.Success && IsEnum(type))
        {
            string[] names = [.. type!.Constants.Select(constant => constant.Name)];
            return Array.IndexOf(names, member.Value) is >= 0 and var index
                ? new ConditionTest(site.Type, name, type, type.Constants[index].Number, match.Groups["operator"].Value == "==")
                : Fail(FaultCode.UnknownName, site, $"{Quote.Of(member.Value)} is no member of {type}; "
                    + (Spelling.Nearest(member.Value, names) is { } near
                        ? $"did you mean '{near}'?"
                        : $"it has {string.Join(", ", names.Take(8))}"));
        }

        // A [Condition] of another type has an error of its own.
        if (source is ConditionDeclaration { HasSoundType: false })
        {
            return null;
        }

        string advice = type switch
        {
            { IsPlainBool: true } => $"; write \"{name}\" or \"!{name}\"",
            { Members: [var first, ..] } => $"; compare it with a member, as in \"{name} == {first}\"",
            _ => "",
        };
        string wanted = member.Success ? "compares an enum" : "names a bool";
        return Fail(FaultCode.BadFormat, site, $"{site.Argument} {wanted}, and '{name}' is {type?.Describe() ?? "not one"}{advice}");
    }

    private ConditionTest? Unknown(Site site, string name, bool wantsEnum)
    {
        IEnumerable<string> candidates = _members
            .Where(member => wantsEnum ? IsEnum(member.ValueType) : member.ValueType?.IsPlainBool == true)
            .Select(member => member.Site.Member!);
        string remedy = Spelling.Nearest(name, candidates) is { } near
            ? $"did you mean '{near}'?"
            : $"declare it there, as in '[Condition] public partial {(wantsEnum ? "Mode" : "bool")} Name {{ get; set; }}'";
        string wanted = wantsEnum ? "enum" : "bool";
        return Fail(FaultCode.UnknownName, site, $"{Quote.Of(name)} is no live {wanted} of '{_layer.Name}'; {remedy}");
    }

    private ConditionTest? Fail(FaultCode code, Site site, string message)
    {
        _context.Fail(code, site, message);
        return null;
    }
}
