using LcdBake.Assets.Faults;
using static System.FormattableString;

namespace LcdBake.Assets.Images.Svg;

/// <summary>What a drawing has that is not drawn. Each kind is reported once, at its first line.</summary>
internal sealed class Omissions
{
    private const int MostReported = 10;

    private readonly HashSet<string> _kinds = [];
    private readonly List<string> _messages = [];

    public IReadOnlyList<string> Messages => _messages;

    public void Add(int line, string kind, string message)
    {
        if (_messages.Count < MostReported && _kinds.Add(kind))
        {
            _messages.Add(Invariant($"line {line}: {message}"));
        }
    }

    public void NotDrawn(SvgElement element, string what, string advice) => Add(element.Line, what, $"{what} is not drawn; {advice}");

    public void BadValue(SvgElement element, string name, string value) =>
        Add(element.Line, name, $"the {name} {Quote.Of(value)} is not understood, and is ignored");

    public void BadLink(SvgElement element, string name, string link) => Add(element.Line, name, link is ['#', ..]
        ? $"the {name} {Quote.Of(link)} names no suitable element of this file"
        : $"the {name} {Quote.Of(link)} is outside this file, and is never fetched; copy what it names into the file");
}
