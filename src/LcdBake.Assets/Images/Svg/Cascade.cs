using LcdBake.Assets.Faults;

namespace LcdBake.Assets.Images.Svg;

/// <summary>Applies a drawing's style sheets and <c>style</c> attributes to its elements.</summary>
internal static class Cascade
{
    public static void Apply(SvgDocument document)
    {
        List<SvgElement> elements = [.. document.Root.AndDescendants()];

        // The sort is stable, so of two equally specific rules the later still wins.
        Rule[] rules = [.. elements
            .Where(element => element is { Name: "style", Text: not null })
            .SelectMany(sheet => Rules(document, sheet, CssText.WithoutComments(sheet.Text!.ToString()), isNested: false))
            .OrderBy(rule => rule.Selector.Specificity)];
        foreach (SvgElement element in elements)
        {
            IEnumerable<Declaration> declarations = rules
                .Where(rule => rule.Selector.Matches(element, document.Budget))
                .SelectMany(rule => rule.Declarations)
                .Concat(CssText.Declarations(CssText.WithoutComments(element["style"] ?? "")));
            foreach (Declaration declaration in Paid(document, declarations).OrderBy(declaration => declaration.IsImportant))
            {
                if (!element.Styles.TryGetValue(declaration.Name, out List<string>? values))
                {
                    element.Styles[declaration.Name] = values = [];
                }

                values.Add(declaration.Value);
            }
        }
    }

    private static IEnumerable<Rule> Rules(SvgDocument document, SvgElement sheet, string css, bool isNested)
    {
        foreach ((string head, string? block) in Paid(document, CssText.Statements(css.Replace("<!--", "").Replace("-->", ""))))
        {
            if (head is not ['@', ..] && block is not null)
            {
                Declaration[] declarations = [.. Paid(document, CssText.Declarations(block))];
                foreach (string text in head.Split(','))
                {
                    document.Budget.SpendPoints(10 + text.Length);
                    if (document.Parse(sheet, "CSS selector", text.Trim(), Selector.Parse) is { } selector)
                    {
                        yield return new Rule(selector, declarations);
                    }
                }
            }
            else if (!isNested && block is not null && Applies(head))
            {
                foreach (Rule rule in Rules(document, sheet, block, isNested: true))
                {
                    yield return rule;
                }
            }
            else if (head.Length > 0 && !ChangesNothing(head))
            {
                document.Omissions.Add(sheet.Line, "CSS rule", $"the CSS rule {Quote.Of(head)} is not applied; write its styles out");
            }
        }
    }

    /// <summary>The picture is drawn as on a screen with a light theme.</summary>
    private static bool Applies(string head) => Compact(head) is "@mediascreen" or "@mediaall" or "@media(prefers-color-scheme:light)"
        || Compact(head).StartsWith("@supports(color:light-dark(", StringComparison.Ordinal);

    private static bool ChangesNothing(string head) => Compact(head) is "@mediaprint" or "@media(prefers-color-scheme:dark)"
        || CssText.Words(head)[0] is "@font-face" or "@keyframes" or "@-webkit-keyframes" or "@charset" or "@namespace";

    private static string Compact(string head) => string.Concat(CssText.Words(head)).ToLowerInvariant();

    private static IEnumerable<T> Paid<T>(SvgDocument document, IEnumerable<T> items)
    {
        foreach (T item in items)
        {
            document.Budget.SpendPoints(1);
            yield return item;
        }
    }

    private sealed record Rule(Selector Selector, Declaration[] Declarations);
}
