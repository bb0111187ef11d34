using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Compiler.Memory;
using LcdBake.Export.Elements;
using LcdBake.Export.Model;

namespace LcdBake.Export.Pages;

/// <summary>A terminal in the text layer, over a page in the graphic layer. See terminal_codes.h.</summary>
/// <param name="Terminal">The terminal.</param>
/// <param name="TileCount">The tiles that it has.</param>
/// <param name="LastHome">The rows by which the text home can move down; 0 if the terminal scrolls in place.</param>
internal sealed record CodeLayout(Terminal Terminal, int TileCount, int LastHome)
{
    /// <summary>ASCII and a few more.</summary>
    private const int FewestTiles = 104;

    /// <summary>The page of a screen with its terminal in the text layer, or null if it has no such terminal or RAM is short.</summary>
    /// <param name="screen">The screen.</param>
    /// <param name="stack">Its elements.</param>
    /// <param name="ram">The RAM, of which nothing is taken yet.</param>
    /// <param name="text">The size of a page of text.</param>
    /// <param name="graphics">The size of a page of graphics.</param>
    public static Page? Find(Layer screen, IReadOnlyList<Element> stack, DisplayRam ram, int text, int graphics)
    {
        Terminal? terminal = stack.OfType<Terminal>().Where(each => Suits(each, screen))
            .OrderByDescending(each => each.Reach.Width * each.Reach.Height).FirstOrDefault();
        if (terminal is null)
        {
            return null;
        }

        Display display = terminal.Origin.Display;
        (int rows, int stride) = (display.Panel.HalfRows, display.Registers.TextColumns);
        bool isAlone = stack.All(element => element == terminal || element is Condition)
            && terminal.Reach.Height == display.Panel.Rows * LcdPanel.CellHeight;

        // Wherever the home is before it reaches the graphics, it can stay there while those are shown. Beyond, the first page is hidden.
        int ring = ((2 * rows) - 1) * stride;
        int most = Math.Max(FewestTiles, Math.Min(TileLayout.Codes, terminal.Font.Characters.Count() + 2));
        int[] counts = [.. Enumerable.Range(0, ((most - FewestTiles) / 8) + 1).Select(fewer => most - (8 * fewer))];
        IEnumerable<Page?> pages = isAlone ? counts.Select(Moving).Concat(counts.Select(Still)) : counts.Select(Still);
        return pages.FirstOrDefault(page => page is not null);

        Page? Moving(int tiles) => ram.Find([Tiles(tiles), (AreaKind.Graphic, ring + graphics)]) is { } places
            ? Create(places, (int)places[1].Start + ring, tiles, Math.Min(byte.MaxValue, ((ring + graphics) / stride) - rows))
            : null;

        Page? Still(int tiles) => ram.Find([Tiles(tiles), (AreaKind.Text, text), (AreaKind.Graphic, graphics)]) is { } places
            ? Create(places, (int)places[2].Start, tiles, 0)
            : null;

        Page Create(Extent[] places, int graphicHome, int tiles, int lastHome) => new(screen, places)
        {
            Codes = new CodeLayout(terminal, tiles, lastHome),
            TileAddress = (int)places[0].Start,
            TextHome = (int)places[1].Start,
            GraphicHome = graphicHome,
        };

        static (AreaKind, int) Tiles(int count) => (AreaKind.Characters, count * LcdPanel.CellHeight);
    }

    /// <summary>Whether its characters are the chip's cells, and nothing on its screen can hide or invert them.</summary>
    private static bool Suits(Terminal terminal, Layer screen)
    {
        (Origin origin, Rect box) = (terminal.Origin, terminal.Reach);
        int cellWidth = origin.Display.Panel.CellWidth;
        IEnumerable<Origin> above = origin.Display.StackOf(screen).SkipWhile(each => each.Site != origin.Site).Skip(1);
        return origin.Owner == screen && origin.IsCellText && origin.Display.Viewport.IsUpright
            && box.X % cellWidth == 0 && box.Y % LcdPanel.CellHeight == 0 && box.Width >= cellWidth && box.Height >= LcdPanel.CellHeight
            && origin.Declaration.Conditions is { VisibleWhen: null, InvertWhen: null } && !terminal.CanBlink
            && !above.Any(each => each.Declaration is not ConditionDeclaration && each.Area.Overlaps(box));
    }
}
