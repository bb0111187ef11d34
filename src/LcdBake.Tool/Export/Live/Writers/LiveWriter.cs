using LcdBake.Elements;
using LcdBake.Screens;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Elements;
using LcdBake.Tool.Export.Live.Tables;
using LcdBake.Tool.Loading;
using static System.FormattableString;

namespace LcdBake.Tool.Export.Live.Writers;

/// <summary>Writes the state, the setters and the flush of one display.</summary>
internal sealed class LiveWriter
{
    private const int BlinkPhaseMilliseconds = 500;

    private readonly LiveContext _context;
    private readonly LiveText _text;
    private readonly LiveDisplay _display;

    private LiveWriter(LiveContext context) => (_context, _text, _display) = (context, context.Text, new LiveDisplay(context));

    /// <summary>Writes a display.</summary>
    /// <param name="context">The display.</param>
    /// <param name="screenNames">The name of each screen's table of fixed content. In upper case it is the screen's constant.</param>
    /// <exception cref="NotExportableException">The display as a whole is beyond the player.</exception>
    public static void Write(LiveContext context, IReadOnlyList<string> screenNames) => new LiveWriter(context).Write(screenNames);

    private void Write(IReadOnlyList<string> screenNames)
    {
        LiveContext context = _context;
        WriteLayerConstants(screenNames);
        var flusher = new FlushWriter(context, _display);
        var pages = new PageWriter(context, _display);
        var navigation = new NavigationWriter(context, _display);
        context.Geometry = flusher.WriteGeometry();
        context.Dependents.AddRange(
            from element in _display.Elements
            from condition in new[] { element.Model.VisibleWhen?.Source, element.Model.InvertWhen?.Source, element.Model.BlinkWhen?.Source }.OfType<ScreenElement>()
            where element.Slots > 0
            select (condition, element.MarkAll));
        foreach (LiveElement element in _display.Elements)
        {
            element.Declare();
        }

        navigation.WriteHelpers();
        SharedSetter.Write(context, _display.Elements);
        foreach (LiveElement element in _display.Elements)
        {
            element.WriteFunctions();
        }

        string flush = flusher.WriteFlush(pages.WritePages());
        _text.NamedTable(context.Patterns, context.Pictures.Patterns);
        WriteStart(pages.WriteStart(), flush);
        navigation.WriteScreens(flush);
        navigation.WriteKeys();
        WriteLanguage();
        WriteClock([.. _display.Elements.Where(flusher.BlinksByClock)]);
        pages.WriteCanvas();
    }

    private void WriteLayerConstants(IReadOnlyList<string> screenNames)
    {
        IEnumerable<(ScreenObject Layer, string Name)> popups = _context.Display.Layers.Where(layer => layer.Layer.Kind == LayerKind.Popup)
            .Select(popup => (popup, _text.Name("popup", popup.Name)));
        foreach ((int number, (ScreenObject layer, string name)) in _context.Display.Screens.Zip(screenNames).Concat(popups).Index())
        {
            _text.Define(_context.LayerConstants[layer.Layer.Owner] = name.ToUpperInvariant(), Code.Of(number));
        }
    }

    private void WriteStart(string script, string flush)
    {
        string refresh = _text.FunctionName("refresh");
        _text.Public(
            "Resets the chip and sends everything again, which restores the picture after a time-out or a loss of power.",
            $"lcdbake_result {refresh}({_context.Self})",
            "lcdbake_zero(lcd->resident, sizeof lcd->resident);",
            $"lcdbake_restart(&lcd->player, {script});",
            $"return {flush}(lcd);");
        _text.Public(
            "Call this first. It clears the state and resets the chip, which stays blank until a show. The bus must outlive lcd.",
            $"lcdbake_result {_text.FunctionName("init")}({_context.Self}, const lcdbake_bus *bus)",
            [
                "lcdbake_zero(lcd, sizeof *lcd);",
                "lcd->player.lcd.bus = bus;",
                "lcd->player.screen = LCDBAKE_NONE;",
                .. _context.Initializers,
                $"return {refresh}(lcd);",
            ]);
        _text.Public(
            "Blanks the panel, whatever is flushed meanwhile, or shows it again. Both flush.",
            $"lcdbake_result {_text.FunctionName("turn_off")}({_context.Self})",
            "lcd->player.is_off = true;",
            $"return {flush}(lcd);");
        _text.Public(
            null,
            $"lcdbake_result {_text.FunctionName("turn_on")}({_context.Self})",
            "lcd->player.is_off = false;",
            $"return {flush}(lcd);");
    }

    private void WriteLanguage() => _text.Public(
        "Chooses the language of labels and the format of numbers, from the next flush on.",
        $"void {_text.FunctionName("set_language")}({_context.Self}, int language)",
        Code.If(
            Invariant($"language >= 0 && language < {_context.Cultures.Count} && language != {LiveContext.Language}"),
            [
                $"{LiveContext.Language} = (uint8_t)language;",
                .. _display.Elements.Where(element => element.DependsOnLanguage).Select(element => element.MarkAll),
            ]));

    private void WriteClock(LiveElement[] blinking)
    {
        string[] moves = [.. _display.Elements.SelectMany(element => element.Advance)];
        string[] blinks = Code.If(
            Invariant($"lcd->is_blink_off != (lcd->now / {BlinkPhaseMilliseconds} % 2 == 1)"),
            [
                "lcd->is_blink_off = !lcd->is_blink_off;",
                .. blinking.SelectMany(element => Code.If(Code.And(element.IsVisible, element.Blinks), element.MarkAll)),
            ]);
        bool hasClock = moves.Length > 0 || blinking.Length > 0;
        if (hasClock)
        {
            _text.Member("uint32_t now");
            _text.Member("bool is_blink_off");
        }

        _text.Public(
            "Moves on the clock of marquees, animations and blinking that the chip cannot do. It shows at the next flush.",
            $"void {_text.FunctionName("advance")}({_context.Self}, uint32_t milliseconds)",
            !hasClock ? [] :
            [
                .. moves.Length > 0 ? ["uint32_t before = lcd->now;"] : Array.Empty<string>(),
                "lcd->now += milliseconds;",
                .. moves,
                .. blinking.Length > 0 ? blinks : [],
            ]);
    }
}
