namespace LcdBake.Assets.Images.Svg;

/// <summary>The properties of an element where it is drawn. The copy that a <c>use</c> makes inherits from the <c>use</c>.</summary>
internal sealed class SvgStyle(SvgDocument document, SvgElement element, SvgStyle? parent)
{
    /// <summary>How many variables may lead to one another.</summary>
    private const int MaxVariableDepth = 8;

    public SvgElement Element => element;

    /// <summary>The style of an element where it stands in the file.</summary>
    public static SvgStyle Of(SvgDocument document, SvgElement element)
    {
        document.Budget.SpendPoints(1);
        return new SvgStyle(document, element, element.Parent is { } above ? Of(document, above) : null);
    }

    /// <summary>A property that is not inherited unless it says so, with its variables replaced.</summary>
    public string? Own(string name) => Own(name, text => text);

    /// <summary>The same, parsed. As in a browser, a value that cannot be read leaves the one before it in force.</summary>
    public T? Own<T>(string name, Func<string, T?> parse)
    {
        foreach (string written in element.Property(name))
        {
            document.Budget.Spend(5);
            string? text = Substitute(written);
            if (text is "inherit" or "unset" or "initial")
            {
                return text == "inherit" && parent is not null ? parent.Own(name, parse) : default;
            }

            if (document.Parse(element, name, text, parse) is { } value)
            {
                return value;
            }
        }

        return default;
    }

    /// <summary>A property from the nearest element that gives it a valid value.</summary>
    public T? Inherited<T>(string name, Func<string, T?> parse)
    {
        document.Budget.Spend(5);
        return Own(name, parse) ?? (parent is null ? default : parent.Inherited(name, parse));
    }

    public string? Keyword(string name, params string[] allowed) =>
        Inherited(name, text => Array.Find(allowed, word => word.Equals(text, StringComparison.OrdinalIgnoreCase)));

    /// <summary>Reads a colour. <c>currentColor</c> is the <c>color</c> property, which is black unless the file sets it.</summary>
    public SvgColour? Colour(string text)
    {
        return !IsCurrent(text) ? SvgColour.Parse(text)
            : Inherited("color", own => IsCurrent(own) ? parent?.Colour(own) ?? SvgColour.Black : SvgColour.Parse(own)) ?? SvgColour.Black;

        static bool IsCurrent(string text) => text.ToLowerInvariant() is "currentcolor" or "context-fill" or "context-stroke";
    }

    /// <summary>Replaces <c>var()</c> with its variable, and <c>light-dark()</c> with the colour for a light theme.</summary>
    private string? Substitute(string? text)
    {
        for (int depth = 0; depth < MaxVariableDepth && text is [.., ')']; depth++)
        {
            document.Budget.Spend(text.Length);
            switch (CssText.Call(text))
            {
                case ("var", var name, var fallback):
                    text = Variable(name) ?? fallback;
                    break;
                case ("light-dark", var light, not null):
                    text = light;
                    break;
                default:
                    return text;
            }
        }

        return text;
    }

    private string? Variable(string name)
    {
        document.Budget.Spend(5 + name.Length);
        return element.Property(name).FirstOrDefault() ?? parent?.Variable(name);
    }
}
