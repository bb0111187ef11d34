using LcdBake.Compiler.Elements;

namespace LcdBake.Compiler.Screens;

/// <summary>Each condition names a bool of the same class (LCD204, LCD206).</summary>
internal static class ConditionRules
{
    private static readonly char[] s_operators = ['!', '&', '|', '=', '<', '>'];

    public static bool Check(LayerDeclaration layer, LayoutContext context)
    {
        ElementDeclaration[] members =
            [.. layer.Elements.SelectMany(element => element.Children.Prepend(element)).Where(element => element.Site.Member is not null)];
        string[] bools = [.. members.Where(member => member.ValueType?.IsPlainBool == true).Select(member => member.Site.Member!)];
        bool isSound = true;
        foreach (ElementDeclaration element in layer.Elements)
        {
            foreach ((string argument, string name) in element.Conditions.Written.Where(condition => !bools.Contains(condition.Name)))
            {
                isSound = false;
                if (Array.Find(members, member => member.Site.Member == name) is { } member)
                {
                    // A [Condition] of another type has an error of its own.
                    if (member is not Elements.Kinds.ConditionDeclaration)
                    {
                        context.Fail(FaultCode.BadFormat, element.Site.At(argument),
                            $"{argument} names a bool, and '{name}' is {member.ValueType?.Describe() ?? "not one"}");
                    }
                }
                else if (name.IndexOfAny(s_operators) >= 0)
                {
                    context.Fail(FaultCode.UnknownName, element.Site.At(argument),
                        $"{argument} takes the name of one bool, not an expression such as {Quote.Of(name)}; "
                            + "declare a [Condition], and set it to the result");
                }
                else if (!layer.HasBrokenMembers)
                {
                    context.Fail(FaultCode.UnknownName, element.Site.At(argument),
                        $"{Quote.Of(name)} is no live bool of '{layer.Name}'; " + (Spelling.Nearest(name, bools) is { } near
                            ? $"did you mean '{near}'?"
                            : "declare it there, as in '[Condition] public partial bool Name { get; set; }'"));
                }
            }
        }

        return isSound;
    }
}
