using System.Globalization;
using System.Net;
using System.Text;

namespace LcdBake.Tool.Preview;

/// <summary>Writes HTML. Whatever fills a hole of a template is escaped, so a user's text cannot become markup.</summary>
internal sealed class Html
{
    private readonly StringBuilder _text = new();

    public static string DataUrl(byte[] png) => "data:image/png;base64," + Convert.ToBase64String(png);

    public void Add(FormattableString template)
    {
        object?[] values = Array.ConvertAll(template.GetArguments(), Escape);
        _text.AppendFormat(CultureInfo.InvariantCulture, template.Format, values).Append('\n');
    }

    /// <summary>Adds a style sheet or script of the tool's own.</summary>
    public void Embed(string tag, string resource) =>
        _text.Append(CultureInfo.InvariantCulture, $"<{tag}>\n{Resource.Text(resource)}</{tag}>\n");

    /// <summary>Writes an opening template, the content, and the end tag of the template's first element.</summary>
    public void Nest(FormattableString opening, Action content)
    {
        Add(opening);
        content();
        _text.Append("</").Append(opening.Format.AsSpan(1, opening.Format.AsSpan().IndexOfAny(' ', '>') - 1)).Append(">\n");
    }

    /// <summary>Writes an opening template, something for each item, and the end tag of the template's first element.</summary>
    public void Each<T>(FormattableString opening, IEnumerable<T> items, Action<T> content) => Nest(opening, () =>
    {
        foreach (T item in items)
        {
            content(item);
        }
    });

    public override string ToString() => _text.ToString();

    private static object? Escape(object? value) => value is int or long or double ? value : WebUtility.HtmlEncode(value?.ToString());
}
