namespace LcdBake.Fonts;

/// <summary>The kerning pairs of a font table: a row for each left glyph, sorted by the right glyph.</summary>
internal sealed class KerningTable
{
    private readonly PackedColumn _rowStarts;
    private readonly PackedColumn _rights;
    private readonly PackedColumn _amounts;

    public KerningTable(ref TableReader reader, int glyphCount)
    {
        int pairCount = reader.Number();
        _rowStarts = reader.Column(glyphCount + 1);
        _rights = reader.Column(pairCount);
        _amounts = reader.Column(pairCount);
    }

    /// <summary>The dots to add between two glyphs, given by their numbers.</summary>
    public int Find(TableBytes bytes, int left, int right)
    {
        for (int low = _rowStarts.Get(bytes, left), high = _rowStarts.Get(bytes, left + 1); low < high;)
        {
            int middle = (low + high) / 2;
            int found = _rights.Get(bytes, middle);
            if (found == right)
            {
                return _amounts.Get(bytes, middle);
            }

            (low, high) = found < right ? (middle + 1, high) : (low, middle);
        }

        return 0;
    }

    /// <summary>Every pair in order, given the code point of each glyph.</summary>
    public List<(int Left, int Right, int Amount)> List(TableBytes bytes, List<int> codePoints)
    {
        List<(int, int, int)> pairs = [];
        for (int left = 0; left < codePoints.Count; left++)
        {
            for (int end = _rowStarts.Get(bytes, left + 1); pairs.Count < end;)
            {
                pairs.Add((codePoints[left], codePoints[_rights.Get(bytes, pairs.Count)], _amounts.Get(bytes, pairs.Count)));
            }
        }

        return pairs;
    }
}
