using System.Runtime.CompilerServices;

namespace LcdBake.Fonts;

/// <summary>
/// The neighbours from which a dot is predicted: a block in the rows above it, and the dots to its left. The packer and the decoder
/// share this, and both keep a history: a byte for each column, whose low bits are that column's dots in the latest rows.
/// </summary>
/// <param name="Rows">The height of the block.</param>
/// <param name="Columns">The width of the block, which is centred on the dot.</param>
/// <param name="Left">How many dots to the left count.</param>
internal readonly record struct DotContext(int Rows, int Columns, int Left)
{
    /// <summary>Gets how many columns the block reaches to the right of the dot. A history is this much wider than its glyph.</summary>
    public int Reach => Columns / 2;

    /// <summary>Gets the number of odds in a model: one for each pattern of neighbours, then two for repeating a row.</summary>
    public int ModelSize => Patterns + 2;

    private int Patterns => 1 << ((Rows * Columns) + Left);

    /// <summary>The place in the model of the odds that a row, drawn <paramref name="times"/> so far, comes again.</summary>
    public int Repeat(int times) => Patterns + (times > 1 ? 1 : 0);

    /// <summary>Starts a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Window Start(ReadOnlySpan<byte> history)
    {
        var window = new Window(this);
        for (int x = 0; x < Reach; x++)
        {
            window.Next(history[x], 0);
        }

        return window;
    }

    /// <summary>The neighbours as they slide along a row.</summary>
    internal struct Window(DotContext context)
    {
        private readonly int _rows = context.Rows;
        private readonly int _left = context.Left;
        private readonly int _columnMask = (1 << context.Rows) - 1;
        private readonly int _blockMask = ((1 << (context.Rows * context.Columns)) - 1) << context.Left;
        private readonly int _leftMask = (1 << context.Left) - 1;
        private int _block;
        private int _dots;

        /// <summary>Moves one dot to the right, and returns the place in the model of that dot's odds.</summary>
        /// <param name="column">The history of the column that enters the block.</param>
        /// <param name="previous">The dot just passed.</param>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Next(int column, int previous)
        {
            _block = ((_block << _rows) | ((column & _columnMask) << _left)) & _blockMask;
            _dots = ((_dots << 1) | previous) & _leftMask;
            return _block | _dots;
        }
    }
}
