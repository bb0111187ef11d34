using LcdBake.Compiler.Memory;
using LcdBake.Export.Elements;
using LcdBake.Export.Model;

namespace LcdBake.Export.Pages;

/// <summary>Decides for each screen whether it is tiles or graphics, and where it lies.</summary>
internal sealed class PagePlanner
{
    /// <summary>Pools and their letters take about 2 KB of flash. That pays for rows that scroll over this much of the panel.</summary>
    private const double LeastPooledShare = 0.75;

    private readonly Display _display;
    private readonly ElementSet _elements;
    private readonly DisplayRam _ram;
    private readonly CellSurvey _survey;

    private PagePlanner(Display display, ElementSet elements) =>
        (_display, _elements, _ram, _survey) = (display, elements, new DisplayRam(display.Compiled.Ram.Map), new(display, elements));

    private (AreaKind, int) Text => (AreaKind.Text, SizeOf(_display.Panel.HalfRows, _display.Registers.TextColumns));

    private (AreaKind, int) Graphics => (AreaKind.Graphic, SizeOf(_display.Panel.HalfHeight, _display.Registers.GraphicColumns));

    /// <summary>The page of each screen, and after those, one in the graphic layer for each screen whose pools can run out.</summary>
    /// <exception cref="NotExportableException">A screen fits neither way.</exception>
    public static IReadOnlyList<Page> Plan(Display display, ElementSet elements) => new PagePlanner(display, elements).Plan();

    /// <summary>The elements of a screen that the chip blinks in C#.</summary>
    public static IEnumerable<Element> ChipBlinkers(Layer screen, ElementSet elements) => elements.Stacks[screen].Where(element =>
        screen.BlinksByChip && element.CanBlink && (element.Origin.Declaration.Blinks || element.Origin.Placed.OwnsCells));

    private List<Page> Plan()
    {
        Layer[] screens = [.. _display.Screens];
        Dictionary<Layer, TileLayout?> layouts = screens.ToDictionary(screen => screen, ChooseLayout);

        // One graphic page needs the largest gap. More come last, so that they share with each other rather than with the text pages.
        Layer? first = Array.Find(screens, screen => layouts[screen] is not { CanOverflow: false });
        Page? largest = first is null ? null : AsGraphics(first, layouts[first] is null);
        Dictionary<Layer, Page?> tiled = screens.ToDictionary(screen => screen, screen => AsTiles(screen, layouts[screen]));
        Page[] graphics =
        [
            .. from screen in screens
               where tiled[screen] is not { Tiles.CanOverflow: false }
               select (screen == first ? largest : AsGraphics(screen, layouts[screen] is null)) ?? throw NoRoom(screen),
        ];
        graphics = [.. graphics.Select(page => tiled[page.Screen] is null && page.TextHome is null ? WithXorBar(page) : page)];
        return
        [
            .. screens.Select(screen => tiled[screen] ?? graphics.First(page => page.Screen == screen)),
            .. graphics.Where(page => tiled[page.Screen] is not null),
        ];
    }

    /// <summary>Tiles take far fewer writes than graphics, if the codes suffice. Null stands for graphics.</summary>
    private TileLayout? ChooseLayout(Layer screen)
    {
        if (WithTerminal(screen) is { Codes.LastHome: > 0 })
        {
            return null;
        }

        var plain = new TileLayout(_display, _elements, _survey, screen, usesPools: false);
        RowsElement[] lettered = [.. _elements.Stacks[screen].OfType<RowsElement>().Where(rows => rows.Letters is not null)];
        bool hasGraphics = _ram.Find([Graphics]) is not null && !ChipBlinkers(screen, _elements).Any();
        bool scrolls = lettered.Any(rows => rows.Scrolls && rows.Layout.VisibleRows >= LeastPooledShare * _display.Panel.Rows);
        if (lettered.Length > 0 && (scrolls || (!plain.IsPossible && !hasGraphics)))
        {
            var pooled = new TileLayout(_display, _elements, _survey, screen, usesPools: true);
            if (pooled.IsPossible && (hasGraphics || !pooled.CanOverflow))
            {
                return pooled;
            }
        }

        return plain.IsPossible ? plain : null;
    }

    private Page? AsTiles(Layer screen, TileLayout? tiles)
    {
        if (tiles is null)
        {
            return null;
        }

        // Attributes take the text's stride, the only one that the chip is known to honour.
        bool blinks = ChipBlinkers(screen, _elements).Any();
        (AreaKind, int)[] needs = [(AreaKind.Characters, tiles.Count * LcdPanel.CellHeight), Text];
        return Take(blinks ? [.. needs, (AreaKind.Graphic, Text.Item2)] : needs) is { } places
            ? new Page(screen, places)
            {
                Tiles = tiles,
                TileAddress = (int)places[0].Start,
                TextHome = (int)places[1].Start,
                GraphicHome = blinks ? (int)places[2].Start : null,
            }
            : null;
    }

    private Page? AsGraphics(Layer screen, bool isOnlyPage)
    {
        if (isOnlyPage && WithTerminal(screen) is { } page)
        {
            _ram.Take(page.Places);
            return page;
        }

        // The chip is known to show its cursor only with the text layer on, which is then blank.
        bool hasCursor = _display.Popups.Prepend(screen).SelectMany(layer => _elements.Stacks[layer])
            .Any(element => element is Terminal { HasChipCursor: true });
        if (hasCursor && Take([Graphics, (AreaKind.Characters, LcdPanel.CellHeight), Text]) is { } both)
        {
            return new Page(screen, both)
            {
                GraphicHome = (int)both[0].Start,
                TileAddress = (int)both[1].Start,
                TextHome = (int)both[2].Start,
            };
        }

        return Take([Graphics]) is { } places ? new Page(screen, places) { GraphicHome = (int)places[0].Start } : null;
    }

    private Page? WithTerminal(Layer screen) => CodeLayout.Find(screen, _elements.Stacks[screen], _ram, Text.Item2, Graphics.Item2);

    /// <summary>A bar is worth no eviction.</summary>
    private Page WithXorBar(Page page)
    {
        // The drawing functions know nothing of the bar, so it must also miss the blank boxes of every pop-up.
        IEnumerable<Element> boxes = _display.Popups.SelectMany(popup => _elements.Stacks[popup]).OfType<FreeBox>();
        if (XorBarLayout.Of(_display, page.Screen, [.. _elements.Stacks[page.Screen], .. boxes])
                is not { TileCount: <= TileLayout.Codes } bar
            || Take([(AreaKind.Characters, bar.TileCount * LcdPanel.CellHeight), Text], mayEvict: false) is not { } places)
        {
            return page;
        }

        return page with
        {
            Places = [.. page.Places, .. places],
            XorBar = bar,
            TileAddress = (int)places[0].Start,
            TextHome = (int)places[1].Start,
        };
    }

    private Extent[]? Take((AreaKind, int)[] needs, bool mayEvict = true)
    {
        Extent[]? places = _ram.Find(needs, mayEvict);
        _ram.Take(places ?? []);
        return places;
    }

    private int SizeOf(int rows, int stride) => ((rows - 1) * stride) + _display.Panel.Columns;

    private NotExportableException NoRoom(Layer screen)
    {
        Element? widest = _display.Popups.Prepend(screen).SelectMany(layer => _elements.Stacks[layer]).Where(each => each is not Window)
            .OrderByDescending(element => _display.CellNumbersOf(element.InkArea).Count()).FirstOrDefault();
        int count = new TileLayout(_display, _elements, _survey, screen, usesPools: false).Count;
        string remedy = widest is RowList { Letters: not null } ? "; a list needs few if LcdBakeExportRanges or --ranges is 20-7E" : "";
        return new NotExportableException(
            Invariant($"{screen.Name} needs {count} tiles, most of all for {widest?.Origin.Subject ?? "its background"}, ")
                + $"and display RAM has room neither for them nor for a graphic page{remedy}");
    }
}
