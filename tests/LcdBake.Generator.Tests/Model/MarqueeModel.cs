using System.Globalization;

namespace LcdBake.Generator.Tests.Model;

/// <summary>A marquee in the built-in font. It rests at its start, moves by cells, and comes round again after three blank ones.</summary>
internal sealed class MarqueeModel
{
    private readonly int _stepTime = 250;
    private readonly int _pausedSteps = 4;

    public MarqueeModel(int cellWidth, Random random)
    {
        if (random.Next(2) == 0)
        {
            (_stepTime, _pausedSteps) = (1000 / (random.Next(2) == 0 ? 2 : 10), random.Next(4));
            Arguments += string.Create(
                CultureInfo.InvariantCulture,
                $", ScrollSpeed = {1000 * cellWidth / _stepTime}, ScrollPause = {_pausedSteps * _stepTime / 1000.0}");
        }
    }

    public string Arguments { get; } = "Overflow = TextOverflow.Scroll";

    /// <summary>What can be seen of a text, some milliseconds after it started.</summary>
    public string Window(string text, int columns, long elapsed)
    {
        string ring = text + "   ";
        int rest = Math.Max(0, _pausedSteps - 1);
        int shift = (int)Math.Max(0, (elapsed / _stepTime % (ring.Length + rest)) - rest);
        return text.Length > columns ? (ring + ring).Substring(shift, columns) : text;
    }
}
