using System.Text.RegularExpressions;
using LcdBake.Assets.Images.Vectors;

namespace LcdBake.Assets.Images.Svg;

/// <summary>A CSS selector of types, classes, ids and attributes, with descendant and child combinators.</summary>
internal sealed class Selector
{
    private const int MaxLength = 500;

    private static readonly Regex Token = new(
        """\G(?:(?<join>\s*>\s*|\s+)|(?<kind>[.#:]?)(?<name>[\w-]+|\*)|(?<kind>\[)(?<name>[\w-]+)(?:=["']?(?<value>[^\]"']*)["']?)?\])""",
        RegexOptions.CultureInvariant);

    private readonly List<Step> _steps = [new(IsChild: false, [])];

    /// <summary>Gets the rank in the cascade: ids count most, then classes and attributes, then types.</summary>
    public int Specificity { get; private set; }

    /// <summary>Returns null for a selector with any other syntax.</summary>
    public static Selector? Parse(string text)
    {
        var selector = new Selector();
        int read = 0;
        for (Match token = Token.Match(text.Length <= MaxLength ? text : ""); token.Success; token = token.NextMatch())
        {
            if (token.Groups["join"].Success)
            {
                selector._steps.Add(new Step(token.Value.Contains('>'), []));
            }
            else if (Test(token) is { } test)
            {
                selector._steps[^1].Tests.Add(test);
                selector.Specificity += token.Value[0] switch { '#' => 1 << 20, '.' or ':' or '[' => 1 << 10, '*' => 0, _ => 1 };
            }
            else
            {
                return null;
            }

            read += token.Length;
        }

        return read == text.Length && selector._steps.TrueForAll(step => step.Tests.Count > 0) ? selector : null;
    }

    public bool Matches(SvgElement element, WorkBudget budget) => Matches(_steps.Count - 1, element, budget);

    private static Func<SvgElement, bool>? Test(Match token)
    {
        string name = token.Groups["name"].Value;
        string? value = token.Groups["value"].Success ? token.Groups["value"].Value : null;
        return (token.Groups["kind"].Value, name) switch
        {
            ("", "*") => _ => true,
            ("", _) => element => element.Name == name,
            ("#", _) => element => element["id"] == name,
            (".", _) => element => element.Classes.Contains(name),
            ("[", _) => element => element[name] is { } own && own == (value ?? own),
            (":", "root") => element => element.Parent is null,
            (":", "first-child") => element => element.Parent?.Children[0] == element,
            (":", "last-child") => element => element.Parent?.Children[^1] == element,
            (":", "hover" or "focus" or "active") => _ => false,
            _ => null,
        };
    }

    private bool Matches(int step, SvgElement element, WorkBudget budget)
    {
        foreach (Func<SvgElement, bool> test in _steps[step].Tests)
        {
            budget.Spend(5);
            if (!test(element))
            {
                return false;
            }
        }

        for (SvgElement? above = element.Parent; step > 0 && above is not null; above = _steps[step].IsChild ? null : above.Parent)
        {
            if (Matches(step - 1, above, budget))
            {
                return true;
            }
        }

        return step == 0;
    }

    /// <summary>The tests on one element, and whether it must be a child of the step before, not just a descendant.</summary>
    private sealed record Step(bool IsChild, List<Func<SvgElement, bool>> Tests);
}
