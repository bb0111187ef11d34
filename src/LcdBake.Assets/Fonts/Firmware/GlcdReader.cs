using System.Globalization;
using System.Text.RegularExpressions;
using LcdBake.Assets.CSource;
using LcdBake.Assets.Fonts.Bitmaps;
using LcdBake.Assets.Fonts.Charsets;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Drawing;

namespace LcdBake.Assets.Fonts.Firmware;

/// <summary>
/// Reads what GLCD Font Creator exports "for GLCD": cells of one size, column by column with the low bit on top. For the X-GLCD library,
/// each starts with the width of its ink. Only the comments tell the size of a cell and the character in it.
/// </summary>
internal static class GlcdReader
{
    /// <summary>The dot that MikroElektronika's libraries leave after each glyph.</summary>
    public const int Spacing = 1;

    private const string Mark = "Code for char";
    private const string Sides = "(?<width>[1-9][0-9]{0,3}) ?x ?(?<height>[1-9][0-9]{0,3})(?![0-9])";

    private static readonly Regex SizeComment = new(@"GLCD FontSize\s*:\s*" + Sides, RegexOptions.CultureInvariant);
    private static readonly Regex SizeInName = new("(?<![0-9])" + Sides, RegexOptions.CultureInvariant);

    public static bool NeedsComment(string comment) => comment.Contains("GLCD FontSize") || comment.Contains(Mark);

    public static bool Recognises(CDefinition definition) =>
        definition.IsArray && definition.Comments.Exists(comment => comment.Position > 0 || SizeComment.IsMatch(comment.Text));

    public static BitmapFont Read(CDefinition definition, Charset? charset)
    {
        byte[] font = definition.Bytes();
        (int End, string Text)[] marks = Marks(definition);
        if (marks is [var mark, ..] && mark.Text.Contains(Mark + " num "))
        {
            throw definition.Error($"has the glyphs of GLCD Font Creator's export for TFT, but not its header and widths; export it again");
        }

        Layout layout = FindLayout(definition, font, [.. marks.Select(each => each.End)]);
        int?[] named = new int?[(font.Length - layout.Start) / layout.Stride];
        foreach ((int end, string text) in marks)
        {
            named[((end - layout.Start) / layout.Stride) - 1] ??= CharacterOf(text);
        }

        int spacing = layout.HasWidths || InksBothSides(font, layout, named.Length) ? Spacing : 0;
        var glyphs = new GlyphIndex(Charset.WithUnicodeAboveBytes(charset ?? Charset.Windows));
        int code = FirstCode(named, Cell(font, layout, 0))
            ?? throw definition.Error($"does not say which characters it has; put a comment such as '// {Mark} A' after its first glyph");
        for (int index = 0; index < named.Length; index++, code++)
        {
            // An editor writes a question mark for each character that its encoding lacks.
            if (named[index] is { } stated && (stated != '?' || code <= '?'))
            {
                code = stated;
            }

            int number = index;
            glyphs.Add(code, () => new Glyph(Width(font, layout, number) + spacing, 0, 0, Cell(font, layout, number)));
        }

        return glyphs.ToFontOfCells(layout.Height);
    }

    /// <summary>The comments that name characters, each with its glyph's end. They follow the glyphs, unless one is first.</summary>
    private static (int End, string Text)[] Marks(CDefinition definition)
    {
        (int Position, string Text)[] marks = [.. definition.Comments.Where(each => each.Position >= 0 && each.Text.Contains(Mark))];
        if (marks is not [(0, _), ..])
        {
            return marks;
        }

        IEnumerable<int> ends = marks.Skip(1).Select(mark => mark.Position).Append(definition.Values.Count);
        return [.. ends.Zip(marks, (end, mark) => (end, mark.Text)).Where(mark => mark.end > 0)];
    }

    /// <summary>Finds the form whose cells end where the comments stand. Drivers often put their own header before the first.</summary>
    private static Layout FindLayout(CDefinition definition, byte[] font, int[] ends)
    {
        Match size = definition.Comments.Select(comment => SizeComment.Match(comment.Text)).LastOrDefault(match => match.Success)
            ?? SizeInName.Match(definition.Name);
        if (!size.Success)
        {
            throw definition.Error($"does not say its size; put a comment such as '//GLCD FontSize : 5 x 8' before it");
        }

        (int width, int height) = (Side("width"), Side("height"));
        FontLimits.CheckLine(height, 0, null);
        FontLimits.CheckGlyph(0, 0, 0, width, height);
        Layout[] forms = [new(width, height, HasWidths: true), new(width, height, HasWidths: false)];
        return forms.Select(form => form with { Start = ends is [var end, ..] ? end - form.Stride : 0 }).FirstOrDefault(Fits)
            ?? throw definition.Error(
                $"has {font.Length} values, which are not glyphs of {width} x {height} dots: each takes {forms[1].Stride}, or one more");

        int Side(string name) => int.Parse(size.Groups[name].Value, CultureInfo.InvariantCulture);

        bool Fits(Layout layout) => layout.Start >= 0 && font.Length > 0
            && ends.Append(font.Length).All(end => (end - layout.Start) % layout.Stride == 0)
            && Enumerable.Range(0, (font.Length - layout.Start) / layout.Stride).All(index => Width(font, layout, index) <= width);
    }

    /// <summary>The character that a comment names. A space, a control character or one that was lost names none.</summary>
    private static int? CharacterOf(string comment)
    {
        string rest = comment[(comment.IndexOf(Mark, StringComparison.Ordinal) + Mark.Length)..];
        if (comment.StartsWith("/*", StringComparison.Ordinal) && rest.EndsWith("*/", StringComparison.Ordinal))
        {
            rest = rest[..^2];
        }

        return rest.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries).FirstOrDefault() switch
        {
            "BackSlash" => '\\',
            [> ' ' and not '\uFFFD' and var character] => character,
            _ => null,
        };
    }

    /// <summary>Counts back from the first glyph that is named. With none, a blank first glyph is taken for the space.</summary>
    private static int? FirstCode(int?[] named, Bitmap first)
    {
        if (Array.FindIndex(named, code => code is not null) is >= 0 and int index)
        {
            return named[index] - index;
        }

        return Glyph.InkBounds(first).IsEmpty && named.Length <= 256 - ' ' ? ' ' : null;
    }

    /// <summary>Whether letters in cells of one width would touch, because the cells leave no column free.</summary>
    private static bool InksBothSides(byte[] font, Layout layout, int count)
    {
        return HasInk(0) && HasInk(layout.Width - 1);

        bool HasInk(int x) => Enumerable.Range(0, count).Any(
            index => font.AsSpan(layout.Column(index, x), layout.ColumnBytes).ToArray().Any(bits => bits != 0));
    }

    private static int Width(byte[] font, Layout layout, int index) =>
        layout.HasWidths ? font[layout.Start + (index * layout.Stride)] : layout.Width;

    private static Bitmap Cell(byte[] font, Layout layout, int index)
    {
        var dots = new Bitmap(Width(font, layout, index), layout.Height);
        for (int x = 0; x < dots.Width; x++)
        {
            for (int y = 0; y < dots.Height; y++)
            {
                dots[x, y] = ((font[layout.Column(index, x) + (y / 8)] >> (y % 8)) & 1) != 0;
            }
        }

        return dots;
    }

    private sealed record Layout(int Width, int Height, bool HasWidths)
    {
        /// <summary>Gets the place of the first cell.</summary>
        public int Start { get; init; }

        public int ColumnBytes => (Height + 7) / 8;

        public int Stride => WidthBytes + (Width * ColumnBytes);

        private int WidthBytes => HasWidths ? 1 : 0;

        public int Column(int index, int x) => Start + (index * Stride) + WidthBytes + (x * ColumnBytes);
    }
}
