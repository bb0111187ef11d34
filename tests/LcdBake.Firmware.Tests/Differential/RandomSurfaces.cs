using System.Text;
using LcdBake.Elements;
using LcdBake.Export.Syntax;
using LcdBake.Tool.Loading;

namespace LcdBake.Firmware.Tests.Differential;

/// <summary>Changes the canvases and terminals of a display at random.</summary>
internal sealed class RandomSurfaces(Random random, Type display, IReadOnlyList<ScreenObject> layers)
{
    private static readonly string[] s_controls = ["\n", "\n", "\n", "\n\n", "\r", "\b", "\b\b\b", "\t", "\u00AD"];

    private readonly RandomDrawings[] _canvases =
    [
        .. from layer in layers
           from element in layer.Layer.AllElements.OfType<CanvasElement>()
           select new RandomDrawings(random, display, layer.Name, element.Name!, (LcdCanvas)element.BoxedValue!),
    ];

    private readonly Terminal[] _terminals =
    [
        .. from layer in layers
           from element in layer.Layer.AllElements.OfType<TerminalElement>()
           select new Terminal($"{display.Name}_{layer.Name}", element),
    ];

    private bool _hasPartialLine;

    /// <summary>Gets the C that the steps made so far need before them.</summary>
    public string Functions => string.Concat(_canvases.Select(canvas => canvas.Functions));

    /// <summary>The changes before one flush.</summary>
    public IEnumerable<Step> Changes() =>
    [
        .. _canvases.Where(_ => random.Next(2) == 0).Select(canvas => canvas.Change()),
        .. _terminals.Where(_ => random.Next(3) > 0).SelectMany(Write),
    ];

    /// <summary>
    /// Whether the flush that has just been played may show a dot that is neither old nor new. A terminal that scrolls by its text home
    /// finishes its last line first, and the chip's cursor does not move in the same write as the dots beneath it.
    /// </summary>
    public bool TakeExcuse()
    {
        (bool hadPartialLine, _hasPartialLine) = (_hasPartialLine, false);
        return hadPartialLine || _terminals.Any(terminal => terminal.Element.HasCursor);
    }

    private IEnumerable<Step> Write(Terminal terminal)
    {
        var writer = (LcdTerminal)terminal.Element.BoxedValue!;
        if (random.Next(40) == 0)
        {
            return [Step.Do($"{terminal.Function("clear")}(&lcd)", writer.Clear)];
        }

        byte[] text =
        [
            .. Enumerable.Range(0, random.Next(1, 5)).SelectMany(_ => random.Next(40) switch
            {
                0 => Encoding.UTF8.GetBytes(ManyLetters()),
                < 20 => Encoding.UTF8.GetBytes(s_controls[random.Next(s_controls.Length)]),
                _ => RandomText.Next(random),
            }),
            (byte)(random.Next(4) == 0 ? '.' : '\n'),
        ];

        // The cut may fall within a character.
        int cut = random.Next(text.Length);
        string calls = string.Join(
            "; ", new[] { text[..cut], text[cut..] }.Select(part => $"{terminal.Function("write")}(&lcd, {RandomText.Literal(part)})"));
        return
        [
            Step.Do(calls, () =>
            {
                _hasPartialLine |= terminal.IsWithinLine;
                terminal.IsWithinLine = text[^1] != '\n';
                writer.Write(Encoding.UTF8.GetString(text));
            }),
        ];
    }

    /// <summary>More different letters than the text layer has tiles for.</summary>
    private string ManyLetters() => string.Concat(Enumerable.Range(random.Next(2) == 0 ? 0xC0 : 0x3A3, 190).Select(code => (char)code));

    private sealed record Terminal(string Layer, TerminalElement Element)
    {
        public bool IsWithinLine { get; set; }

        public string Function(string verb) => CText.Identifier($"{Layer}_{verb}_{Element.Name}");
    }
}
