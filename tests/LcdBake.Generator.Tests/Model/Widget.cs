using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Model;

/// <summary>An element of a random screen: its source, how to change it, and how it should look.</summary>
/// <param name="Source">Its attribute, with its property if it is live.</param>
/// <param name="Draw">Draws its present value into the expected picture.</param>
/// <param name="Change">Gives the generated screen a new random value, and remembers it. Null for a fixed element.</param>
/// <param name="Blinks">Whether it is gone in the dark phase of blinking.</param>
internal sealed record Widget(string Source, Action<Sketch, Bench> Draw, Action<LcdScreen, Random>? Change = null, bool Blinks = false);

/// <summary>The cells that a widget may use.</summary>
internal readonly record struct Slot(int Column, int Row, int Columns, int Rows, int CellWidth)
{
    public int X => Column * CellWidth;

    public int Y => Row * 8;

    public int Width => Columns * CellWidth;

    public int Height => Rows * 8;

    public string InCells => $"Column = {Column}, Row = {Row}, Columns = {Columns}, Rows = {Rows}";
}
