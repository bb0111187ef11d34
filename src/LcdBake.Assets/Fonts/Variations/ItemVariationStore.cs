using LcdBake.Assets.Files;

namespace LcdBake.Assets.Fonts.Variations;

/// <summary>The deltas of single values, such as an advance or a kerning pair, at one instance.</summary>
internal sealed class ItemVariationStore
{
    /// <summary>Real fonts have a few dozen. This bounds the work for each value.</summary>
    private const int MaxRegions = 1024;

    private readonly ByteReader _store;
    private readonly double[] _regions;

    /// <param name="store">The table.</param>
    /// <param name="instance">The instance, or null for the default.</param>
    public ItemVariationStore(ByteReader store, Instance? instance)
    {
        _store = store;
        ByteReader list = store.At(store.At(2).UInt32());
        int axes = list.UInt16();
        _regions = new double[Counted(list.UInt16())];
        for (int region = 0; instance is not null && region < _regions.Length; region++)
        {
            _regions[region] = 1;
            for (int axis = 0; axis < axes; axis++)
            {
                _regions[region] *= instance.Factor(axis, list.Int16(), list.Int16(), list.Int16());
            }
        }
    }

    /// <summary>The factor for each delta in the rows of one subtable.</summary>
    public double[] Factors(int outer)
    {
        ByteReader indexes = Subtable(outer).At(4);
        double[] factors = new double[Counted(indexes.UInt16())];
        for (int column = 0; column < factors.Length; column++)
        {
            factors[column] = indexes.UInt16() is int region && region < _regions.Length ? _regions[region] : throw _store.Damaged();
        }

        return factors;
    }

    public int Delta(int outer, int inner)
    {
        const int LongWords = 0x8000;
        if ((outer, inner) is (0xFFFF, 0xFFFF))
        {
            return 0;
        }

        (ByteReader data, double[] factors) = (Subtable(outer), Factors(outer));
        (int rows, int format) = (data.UInt16(), data.UInt16());
        (int wide, int narrowSize) = (format & ~LongWords, (format & LongWords) != 0 ? 2 : 1);
        ByteReader row = inner < rows
            ? data.At(6 + (2 * factors.Length) + ((long)inner * narrowSize * (factors.Length + wide)))
            : throw _store.Damaged();
        double delta = 0;
        for (int column = 0; column < factors.Length; column++)
        {
            int size = column < wide ? 2 * narrowSize : narrowSize;
            delta += factors[column] * (size == 1 ? row.SByte() : size == 2 ? row.Int16() : row.Int32());
        }

        return Instance.Round(delta);
    }

    private ByteReader Subtable(int outer) =>
        outer >= 0 && outer < _store.At(6).UInt16() ? _store.At(_store.At(8 + (4 * outer)).UInt32()) : throw _store.Damaged();

    private int Counted(int regions) => regions <= MaxRegions ? regions : throw _store.Damaged();
}
