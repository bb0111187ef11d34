using LcdBake.Chip;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Compiler.Planning;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;

namespace LcdBake.Export.Drawing;

/// <summary>What a program that draws by hand has of a display: its constants, its init sequence and its screens.</summary>
internal sealed class DisplayTables
{
    private readonly Display _display;
    private readonly List<Symbol> _api = [];
    private readonly List<Symbol> _screens = [];
    private readonly List<Fault> _undrawable = [];

    /// <exception cref="NotExportableException">A screen has more different cells than character RAM holds.</exception>
    public DisplayTables(Display display)
    {
        _display = display;
        AddPanel();
        if (display.Screens.Any())
        {
            Symbol languages = AddLanguages();
            foreach (Layer screen in display.Screens)
            {
                AddScreen(screen, languages);
            }
        }

        if (display.Screens.SelectMany(display.PropertiesOf).Any(live => live.IsCellText))
        {
            _api.Add(AssetTables.CellFont(display));
        }
    }

    public IReadOnlyList<Symbol> Api => _api;

    /// <summary>Gets the table of each screen.</summary>
    public IReadOnlyList<Symbol> Screens => _screens;

    /// <summary>Gets a warning for each live element that nothing can be drawn in.</summary>
    public IReadOnlyList<Fault> Undrawable => _undrawable;

    /// <summary>The initializer of an <c>lcdbake_display</c>.</summary>
    public static Code Describe(Display display, Symbol? init, Symbol? start, int characterRam) => Code.Braces(
        $"{init}, {start}, {display.Panel.Width}, {display.Panel.Height}, {display.Panel.HalfHeight}",
        $"{Code.Hex(characterRam)}, {display.Panel.CellWidth}, {(int)display.Viewport.Rotation}");

    private void AddPanel()
    {
        (LcdPanel panel, RegisterPlan registers, RamPlan ram) = (_display.Panel, _display.Registers, _display.Compiled.Ram);
        _api.Add(Symbol.Comment($"{_display.Name}: the panel, and the registers as the init sequence sets them."));
        (string Name, string Value)[] constants =
        [
            ("panel_width", Code.Of(panel.Width)),
            ("panel_height", Code.Of(panel.Height)),
            ("cell_width", Code.Of(panel.CellWidth)),
            ("text_home", Code.Hex(registers.TextHome)),
            ("text_columns", Code.Of(registers.TextColumns)),
            ("graphic_home", Code.Hex(registers.GraphicHome)),
            ("graphic_columns", Code.Of(registers.GraphicColumns)),
            ("offset_register", Code.Of(registers.OffsetRegister)),
        ];
        _api.AddRange(constants.Select(constant => Symbol.Macro(_display.NameOf(constant.Name), constant.Value)));

        Symbol? blank = _display.Screens.Any() ? null : Symbol.Extern(
            _display.NameOf("screen_blank"),
            $"lcdbake_screen {Symbol.Self}[1]",
            Code.Braces(HandScreen.Blank(_display).Describe(_display.Name)));
        Symbol init = Symbol.Table(
            _display.Name + "_init_sequence", [.. ChipScripts.InitSequence(panel, registers, ram.Map.Merge, ram.InitTurnsRomOff), 0]);
        Code initializer = Describe(_display, init, blank, CharacterRamLayout.Address(registers.OffsetRegister, 0));
        _api.Add(Symbol.Extern(_display.NameOf("display"), $"lcdbake_display {Symbol.Self}", initializer));
    }

    private Symbol AddLanguages()
    {
        _api.Add(Symbol.Comment("Each screen, and each list of texts, is an array with an element for each language."));
        _api.AddRange(_display.Locales.Select((locale, number) =>
            Symbol.Macro(_display.NameOf("language_" + locale.Word, null, $"the language {locale.Word}"), Code.Of(number))));
        _api.Add(Symbol.Macro(_display.NameOf("languages"), Code.Of(_display.Locales.Count)));
        return _api[^1];
    }

    private void AddScreen(Layer screen, Symbol languages)
    {
        HandScreen[] each = [.. _display.Locales.Select(locale => HandScreen.Of(_display, screen, locale))];
        IEnumerable<string> labels =
            from locale in _display.Locales
            from origin in _display.StackOf(screen)
            where origin.Declaration is LabelDeclaration
            select $"    {CText.InComment(locale.Texts(origin.Placed.Renditions)[0])}";
        string limit = each[0].Graphic is null ? " It has no graphic layer, so draw only in its live elements." : "";
        _api.Add(Symbol.Comment([$"Screen {screen.Name}.{limit}", .. labels.Distinct()]));

        Name name = _display.NameOf("screen_" + screen.Name, screen.Site, $"the screen {screen.Name}");
        IEnumerable<Code> initializers = each.Zip(_display.Locales, (hand, locale) => hand.Describe($"{name.Words}_{locale.Word}"));
        _screens.Add(Symbol.Extern(name, $"lcdbake_screen {Symbol.Self}[{languages}]", Code.List(initializers)));
        _api.Add(_screens[^1]);
        foreach (Origin live in _display.PropertiesOf(screen))
        {
            string problem = "there is neither a graphic layer nor enough character RAM to draw here"
                + (each[0].Characters.Count > 0 ? ", so only lcdbake_print works" : "");
            bool isUndrawable = each.Any(hand => hand.Unpatched.Contains(live.Site));
            _undrawable.AddRange(isUndrawable ? [live.NotInC(problem)] : []);
            AddProperty(live, languages, isUndrawable ? [$"Warning: {problem}."] : []);
        }
    }

    private void AddProperty(Origin live, Symbol languages, string[] warnings)
    {
        string font = live.Declaration.Font is { } named ? $" in the font {CText.InComment(named.Name)}" : "";
        _api.Add(Symbol.Comment([$"{live.Subject}: [{live.Kind}]{font}.", .. warnings]));
        (string Name, int Value)[] box = [("x", live.Area.X), ("y", live.Area.Y), ("width", live.Area.Width), ("height", live.Area.Height)];
        _api.AddRange(box.Select(side => Symbol.Macro(live.ConstantName(side.Name), Code.Of(side.Value))));
        if (live.Declaration is FieldDeclaration && live.Placed.Renditions.Count > 0)
        {
            string[][] texts = [.. _display.Locales.Select(locale => locale.Texts(live.Placed.Renditions))];
            _api.Add(Symbol.Extern(
                live.ConstantName("texts"),
                $"char *const {Symbol.Self}[{languages}][{Math.Max(texts[0].Length, 1)}]",
                Code.List(texts.Select(row => Code.Braces(row.DefaultIfEmpty("").Select(text => (Code)CText.Literal(text))))),
                string.Join(", ", texts[0].Select(CText.InComment))));
        }
    }
}
