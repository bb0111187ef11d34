using System.Text;

namespace LcdBake.Assets.Images.Svg;

/// <summary>A property and its value.</summary>
internal readonly record struct Declaration(string Name, string Value, bool IsImportant);

/// <summary>Takes CSS apart.</summary>
internal static class CssText
{
    public static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Splits <c>url(#a) red</c> into its link and what follows; null for any other value.</summary>
    public static (string Target, string Fallback)? Url(string? value) =>
        value is not null && value.StartsWith("url(", StringComparison.OrdinalIgnoreCase) && value.IndexOf(')') is > 0 and int end
            ? (value[4..end].Trim().Trim('"', '\''), value[(end + 1)..].Trim())
            : null;

    /// <summary>Splits a call such as <c>f(a, b, c)</c> into its name in lower case, its first argument and any others.</summary>
    public static (string Name, string First, string? Others)? Call(string value)
    {
        int open = value.IndexOf('(');
        if (open <= 0 || value[^1] != ')')
        {
            return null;
        }

        string name = value[..open].ToLowerInvariant();
        for (int index = open + 1, depth = 0; index < value.Length - 1; index++)
        {
            depth += value[index] switch { '(' => 1, ')' => -1, _ => 0 };
            if (depth == 0 && value[index] == ',')
            {
                return (name, value[(open + 1)..index].Trim(), value[(index + 1)..^1].Trim());
            }
        }

        return (name, value[(open + 1)..^1].Trim(), null);
    }

    public static string WithoutComments(string text)
    {
        var kept = new StringBuilder();
        int position = 0;
        for (int start; (start = text.IndexOf("/*", position, StringComparison.Ordinal)) >= 0;)
        {
            kept.Append(text, position, start - position).Append(' ');
            position = text.IndexOf("*/", start + 2, StringComparison.Ordinal) is >= 0 and int end ? end + 2 : text.Length;
        }

        return kept.Append(text, position, text.Length - position).ToString();
    }

    /// <summary>Splits a sheet or block into statements. Each ends with a semicolon, or with a block of its own.</summary>
    public static IEnumerable<(string Head, string? Block)> Statements(string text)
    {
        (int start, int blockStart, int depth, char quote) = (0, -1, 0, '\0');
        for (int index = 0; index < text.Length; index++)
        {
            char character = text[index];
            if (quote != '\0' || character is '"' or '\'')
            {
                if (quote == '\0' || quote == character)
                {
                    quote = quote == '\0' ? character : '\0';
                }

                continue;
            }

            if (character == '{' && depth == 0)
            {
                blockStart = index;
            }

            depth = Math.Max(0, depth + character switch { '{' or '(' => 1, '}' or ')' => -1, _ => 0 });
            if (depth == 0 && (character == ';' || (character == '}' && blockStart >= 0)))
            {
                yield return Statement(index);
                (start, blockStart) = (index + 1, -1);
            }
        }

        yield return Statement(text.Length);

        (string, string?) Statement(int end) =>
            blockStart < 0 ? (text[start..end].Trim(), null) : (text[start..blockStart].Trim(), text[(blockStart + 1)..end]);
    }

    public static IEnumerable<Declaration> Declarations(string block)
    {
        foreach ((string statement, _) in Statements(block))
        {
            if (statement.Split([':'], 2) is [var name, var value] && value.Split('!') is var parts && parts[0].Trim().Length > 0)
            {
                name = name.Trim();
                yield return new Declaration(name is ['-', '-', ..] ? name : name.ToLowerInvariant(), parts[0].Trim(), parts.Length > 1);
            }
        }
    }
}
