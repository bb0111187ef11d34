using LcdBake.Export.Elements;
using LcdBake.Export.Model;
using LcdBake.Export.Pages;
using LcdBake.Export.Tables;
using LcdBake.Export.Values;
using LcdBake.Screens;
using Layer = LcdBake.Export.Model.Layer;

namespace LcdBake.Export.Displays;

/// <summary>A display whose pages are placed and whose elements are planned.</summary>
internal sealed record PlannedDisplay(
    Display Display, ElementSet Elements, IReadOnlyList<Page> Pages, PlanContext Context, IReadOnlyDictionary<Element, ElementPlan> Plans)
{
    /// <summary>Some statements of each element of a screen or a pop-up, from the bottom up.</summary>
    public Code Of(Layer layer, Func<ElementPlan, Code> statements) =>
        Code.Lines(Elements.Stacks[layer].Select(element => statements(Plans[element])));

    public Code OfAll(Func<ElementPlan, Code> statements) => Code.Lines(Elements.All.Select(element => statements(Plans[element])));
}

/// <summary>Plans a display's live screens: first its elements, then its pages, then what those share, and last the code.</summary>
internal static class LivePlanner
{
    /// <summary>Plans them.</summary>
    /// <param name="display">The display.</param>
    /// <param name="backdrops">The fixed content of each screen for drawing by hand. Its name in upper case is the screen's
    /// constant.</param>
    /// <param name="faults">The faults so far.</param>
    /// <exception cref="NotExportableException">The display as a whole is beyond the player.</exception>
    public static LiveUnit Plan(Display display, IReadOnlyList<Symbol> backdrops, List<Fault> faults)
    {
        var state = new State(display);
        var elements = new ElementSet(display, state, faults);
        IReadOnlyList<Page> pages = PagePlanner.Plan(display, elements);
        if (Math.Max(pages.Count, Math.Max(display.Layers.Count, display.Locales.Count)) >= Bytes.None)
        {
            throw new NotExportableException(Invariant($"it has more than {Bytes.None - 1} screens, pop-ups and parts, or languages"));
        }

        (Symbol Symbol, Code Name)[] constants = [.. display.Screens.Concat(display.Popups).Select(Constant)];
        var tables = new PageTables(display, pages);
        var blinkers = new Blinkers(display, elements, pages, faults);
        var conditions = new ConditionTable(elements.All, blinkers.Contains, state);
        Dictionary<Site, ScreenFont> fonts = elements.All.Select(element => element.Font).OfType<FontNeed>()
            .GroupBy(need => FontKey(need.Origin)).ToDictionary(same => same.Key, same => new ScreenFont([.. same]));
        bool Repaints(Layer layer, int cell) => pages.Any(page => page.Repaints(layer, cell));
        Dictionary<PaintedElement, FixedPictures> pictures = elements.All.OfType<PaintedElement>().ToDictionary(
            content => content,
            content => content.Paint(cell => Repaints(content.Layer, cell)));
        var patterns = new Patterns(
            pictures.Values.SelectMany(each => each.Plain.Concat(each.Other)),
            fonts.Values.Select(font => font.Letters).FirstOrDefault(letters => letters is not null));
        var context = new PlanContext(
            state, conditions, each => fonts[FontKey(each.Origin)].Symbol, layer => constants[layer.Number].Name, patterns, pictures,
            tables.XorBars)
        {
            Repaints = Repaints,
            CodesOf = terminal => pages.Select(page => page.CodesOf(terminal)).FirstOrDefault(codes => codes is not null),
            ScreenFontOf = each => fonts[FontKey(each.Origin)],
        };
        var planned =
            new PlannedDisplay(display, elements, pages, context, elements.All.ToDictionary(each => each, each => each.PlanIn(context)));

        Code[] described = [.. pages.Select(page => tables.Describe(page, blinkers.TableOf(page, conditions)))];
        var settings = new PlayerSettings(planned);
        var saved = new SettingsApi(planned);
        Symbol[] api =
        [
            .. constants.Select(constant => constant.Symbol),
            .. elements.All.SelectMany(element => planned.Plans[element].Api),
            .. new DisplayApi(planned, tables.Start).Functions(),
            .. saved.Functions(),
            .. FreeBoxApi.Functions(planned),
        ];
        Code hooks = Code.Lines(settings.Members(), new PlayerHooks(planned).All(described), TerminalHooks.Of(planned), saved.Hooks());
        if (fonts.Count == 1 && !elements.All.Any(element => element is TextElement { IsPadded: true }))
        {
            // Padding would change the painter's copy of it.
            hooks = Code.Lines(hooks, fonts.Values.Single().AsOnlyFont);
        }

        (string, int)[] macros = [.. settings.Macros(), ("SETTING_COUNT", saved.Count)];
        return new LiveUnit(display, state, api, hooks, macros, [.. elements.Stacks.Keys.Select(layer => (layer, CodeOf(layer)))])
        {
            Example = planned.OfAll(plan => plan.Example),
            FirstScreen = constants[0].Name,
            SmallFont = fonts.Values.Select(font => font.SmallCount).FirstOrDefault(count => count is not null),
        };

        (Symbol, Code) Constant(Layer layer)
        {
            if (layer.Kind == LayerKind.Popup)
            {
                Symbol popup =
                    Symbol.Macro(display.NameOf("popup_" + layer.Name, layer.Site, $"the pop-up {layer.Name}"), $"{layer.Number}");
                return (popup, popup);
            }

            Code name = $"{backdrops[layer.Number]:U}";
            return (new Symbol(Name.None) { Constant = $"#define {name} {layer.Number}" }, name);
        }

        Code CodeOf(Layer layer) =>
            Code.Lines([planned.Of(layer, plan => plan.Paint), .. described.Where((_, number) => pages[number].Screen == layer)]);
    }

    private static Site FontKey(Origin origin) => origin.Placed.Font?.Id.Site ?? default;
}
