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
    public string? Own(string name) => Substitute(element.Property(name)) switch
    {
        "inherit" => parent?.Own(name),
        "unset" or "initial" => null,
        var text => text,
    };

    public T? Own<T>(string name, Func<string, T?> parse) => document.Parse(element, name, Own(name), parse);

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

    private string? Substitute(string? text)
    {
        for (int depth = 0; depth < MaxVariableDepth && text is ['v', 'a', 'r', '(', .. var arguments, ')']; depth++)
        {
            document.Budget.Spend(arguments.Length);
            string[] parts = arguments.Split([','], 2);
            text = Variable(parts[0].Trim()) ?? (parts is [_, var fallback] ? fallback.Trim() : null);
        }

        return text;
    }

    private string? Variable(string name)
    {
        document.Budget.Spend(5 + name.Length);
        return element.Property(name) ?? parent?.Variable(name);
    }
}
