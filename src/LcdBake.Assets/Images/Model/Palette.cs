namespace LcdBake.Assets.Images.Model;

/// <summary>The grey levels of an indexed picture.</summary>
internal readonly struct Palette(byte[] levels, ImageFormat format)
{
    /// <summary>The level of a pixel. Viewers disagree on the colour of an index past the end, so that is an error.</summary>
    public byte this[int index] =>
        index < levels.Length ? levels[index] : throw format.Corrupt($"a pixel has colour {index}, but the palette holds {levels.Length}");
}
