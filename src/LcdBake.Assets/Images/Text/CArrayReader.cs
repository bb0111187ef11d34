using LcdBake.Assets.CSource;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Images.Model;
using static System.FormattableString;

namespace LcdBake.Assets.Images.Text;

/// <summary>Reads a picture that is C source: XBM, or an array as Arduino sketches and image converters have it.</summary>
internal static class CArrayReader
{
    public static bool Recognises(byte[] file, TextCursor text)
    {
        text.Position = 0;
        return ForeignFiles.Describe(file) is null or ForeignFiles.Xbm && CTokens.LooksLikeSource(text);
    }

    public static GreyImage Read(TextCursor text, ImageRequest request)
    {
        var parser = new CArrayParser(text);
        CArray array = parser.FindArray()
            ?? throw text.Error($"the file ends without an array of numbers, such as 'logo[] = {{ 0x3C, 0x42 }}'");
        if (parser.Hints.Declared is (long declaredWidth, long declaredHeight))
        {
            GreyImage.CheckSize(declaredWidth, declaredHeight);
        }

        parser.ReadValues(array, request.Cancellation);
        (int width, int height) = Size(array, parser.Hints, text, request.Options);
        var picture = new GreyImage(width, height);
        bool lowBitFirst = array.IsXbm;
        for (int y = 0; y < height; y++)
        {
            request.Cancellation.ThrowIfCancellationRequested();
            Span<byte> row = picture.Row(y);
            for (int x = 0; x < width; x++)
            {
                row[x] = array.Dot(width, x, y, lowBitFirst) ? GreyImage.Black : GreyImage.White;
            }
        }

        if (BitOrderCheck.Run(array, width, height) is { } doubt)
        {
            request.Warnings.Add(new AssetWarning(FaultCode.DoubtfulArray, doubt));
        }

        if (parser.FindAnother() is { } other)
        {
            request.Warnings.Add(new AssetWarning(
                FaultCode.DoubtfulArray,
                $"only the first array, {Quote.Of(array.Name)}, is baked, and not {Quote.Of(other)}; give each picture a file of its own"));
        }

        return picture;
    }

    /// <summary>The size that the file gives and the values fit. Failing that, the options give it instead of resizing.</summary>
    private static (int Width, int Height) Size(CArray array, SizeHints hints, TextCursor text, ImageOptions options)
    {
        List<(long Width, long Height)> stated = hints.For(array);
        (long width, long height) = stated.Find(size => array.Fits(size.Width, size.Height));

        // An option must not turn a cut or misread array into a picture of another size.
        bool contradicts = stated.Count > 0 && (options.Width is null || options.Height is null);
        if (width == 0 && !contradicts)
        {
            long? knownWidth = hints.Declared is (long onlyWidth, null) ? onlyWidth : options.Width;
            long? knownHeight = hints.Declared is (null, long onlyHeight) ? onlyHeight
                : options.Height ?? (array.Rows > 1 ? array.Rows : null);
            width = knownWidth ?? (array.Count / knownHeight * array.UnitBits) ?? throw NoSize(array);
            height = knownHeight ?? (array.Count / array.UnitsPerRow(width));
            stated.Insert(0, (Math.Max(width, 1), Math.Max(height, 1)));
        }

        if (!array.Fits(width, height))
        {
            text.Position = array.End;
            throw text.Error($"{Mismatch(array, stated[0].Width, stated[0].Height)}");
        }

        GreyImage.CheckSize(width, height);
        return ((int)width, (int)height);
    }

    private static AssetException NoSize(CArray array) => new(
        FaultCode.BadAssetOption,
        Invariant($"the array {Quote.Of(array.Name)} has {array.Count} values, and the file gives no size; ")
            + "set Width to the picture's width in dots");

    private static string Mismatch(CArray array, long width, long height)
    {
        double needed = (double)array.UnitsPerRow(width) * height;
        double perPixel = array.Count / ((double)width * height);
        string counts = array.Count < needed
            ? Invariant($"the array ends after {array.Count} values, but {width} x {height} pixels need {needed}")
            : Invariant($"the array has more values than the {needed} that {width} x {height} pixels need: {array.Count}");
        return counts + perPixel switch
        {
            1 or 2 or 3 or 4 when width > 4 => "; it seems to hold colours, so bake the picture that it was made from",
            _ when BitOrderCheck.FitsColumns(array, width, height) => "; " + BitOrderCheck.ColumnsAdvice,
            _ => "; if that is not its size, give the size with both Width and Height",
        };
    }
}
