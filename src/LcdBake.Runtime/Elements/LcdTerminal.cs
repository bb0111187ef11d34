using System.Globalization;
using System.Text;
using LcdBake.Elements;

namespace LcdBake;

/// <summary>A text console on a screen. It wraps at its right edge and scrolls at its bottom.</summary>
/// <remarks>
/// Writing never touches the bus, and may be done from any thread; the display's <see cref="LcdDisplay.Flush"/> sends the text.
/// A line break takes effect at the next character, so N lines fill N rows. Carriage return, backspace, tab and form feed work as usual.
/// </remarks>
public sealed class LcdTerminal : TextWriter
{
    private readonly TerminalBuffer _buffer;

    internal LcdTerminal(TerminalBuffer buffer)
    {
        _buffer = buffer;
        NewLine = "\n";
    }

    /// <inheritdoc/>
    public override Encoding Encoding => Encoding.Unicode;

    /// <summary>Gets the display's <see cref="LcdDisplay.Culture"/>.</summary>
    public override IFormatProvider FormatProvider => _buffer.Changes.Display?.Culture ?? CultureInfo.InvariantCulture;

    /// <summary>Empties the terminal and goes to its top left.</summary>
    public void Clear() => Write('\f');

    /// <inheritdoc/>
    public override void Write(char value) => _buffer.Write([value]);

    /// <inheritdoc/>
    public override void Write(string? value) => _buffer.Write(value.AsSpan());

    /// <inheritdoc/>
    public override void Write(char[] buffer, int index, int count) => _buffer.Write(buffer.AsSpan(index, count));

    /// <summary>Writes a line in one step, so that lines from several threads do not mix.</summary>
    /// <param name="value">The line.</param>
    public override void WriteLine(string? value) => _buffer.Write(value.AsSpan(), endLine: true);
}
