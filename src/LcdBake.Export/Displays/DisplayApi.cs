using LcdBake.Export.Elements;
using LcdBake.Export.Model;
using LcdBake.Export.Values;

namespace LcdBake.Export.Displays;

/// <summary>The functions of a display as a whole.</summary>
/// <param name="planned">The display.</param>
/// <param name="start">The script that sets every register.</param>
internal sealed class DisplayApi(PlannedDisplay planned, Symbol start)
{
    private const string Result = "lcdbake_result";

    private readonly Display _display = planned.Display;
    private readonly InputApi _input = new(planned);
    private readonly Code _self = planned.Context.State.Self;

    public IEnumerable<Symbol> Functions()
    {
        Symbol flush =
            Function("flush", "Sends what has changed, and nothing if nothing has.", Result, _self, "return lb_send_changes(lcd);");
        Code flushes = $"return {flush}(lcd);";
        return [flush, .. Start(flushes), .. Screens(flushes), .. Popups(flushes), .. _input.Functions(), Language(), Advance()];
    }

    private Symbol Function(string name, string? comment, string result, Code parameters, params IEnumerable<Code?> body) =>
        Symbol.Function(_display.NameOf(name), comment, result, parameters, body);

    private IEnumerable<Symbol> Start(Code flushes)
    {
        yield return Symbol.Function(
            _display.NameOf("set_flush_limit").Added(),
            "Has whatever flushes stop after about so many bus writes, and return LCDBAKE_MORE. 0 is no limit.",
            "void",
            $"{_self}, uint16_t writes",
            "lcd->player.limit = writes;");
        Symbol refresh = Function(
            "refresh",
            "Resets the chip and sends everything again, which restores the picture after a time-out or a loss of power.",
            Result,
            _self,
            $"lb_restart(lcd, {start});",
            flushes);
        yield return refresh;
        Symbol initWith = Symbol.Function(
            _display.NameOf("init_with_writer").Added(),
            "Internal: the same, with the function that writes to the bus.",
            Result,
            $"{_self}, const lcdbake_bus *bus, lcdbake_writer writer",
            "lb_zero(lcd, sizeof *lcd);",
            "LCDBAKE_ATTACH(&lcd->player.lcd, bus, writer);",
            "lcd->player.screen = LCDBAKE_NONE;",
            planned.OfAll(plan => plan.Initialize),
            $"return {refresh}(lcd);");
        Symbol init = Function(
            "init",
            "Call this first. It clears the state and resets the chip, which stays blank until a show. The bus must outlive lcd.",
            Result,
            $"{_self}, const lcdbake_bus *bus",
            $"return {initWith}(lcd, bus, LCDBAKE_ANY_WRITER);");
        yield return init;
        yield return initWith;

        // What LcdBakePins.begin returns on an AVR says by its type that it is a block bus.
        yield return State.Overload(
            $"inline typename T::InitResult {init}({_self}, const T *bus)", $"return {initWith}(lcd, bus, bus->writer());");
        const string Comment = "Blanks the panel, whatever is flushed meanwhile, or shows it again. Both flush.";
        yield return Function("turn_off", Comment, Result, _self, "lcd->player.is_off = true;", flushes);
        yield return Function("turn_on", null, Result, _self, "lcd->player.is_off = false;", flushes);
    }

    private IEnumerable<Symbol> Screens(Code flushes)
    {
        yield return Function(
            "show",
            "Shows a screen, under any pop-ups that are open, and flushes. One that is still in display RAM costs only its changes.",
            Result,
            $"{_self}, int screen",
            Code.If("screen < 0 || screen >= LB_SCREENS", "return LCDBAKE_INCOMPLETE;"),
            "lb_show_screen(lcd, screen);",
            flushes);
        yield return Function(
            "shown", "The screen that was last shown or that a link went to, or LCDBAKE_NONE.", "int", $"const {_self}",
                "return lcd->player.screen;");
    }

    private IEnumerable<Symbol> Popups(Code flushes) => !_display.Popups.Any() ? [] :
    [
        Function(
            "open",
            "Opens a pop-up over the others or closes the top one, and flushes.",
            Result,
            $"{_self}, int popup",
            Code.If("popup < LB_SCREENS || popup >= LB_SCREENS + LB_POPUPS", "return LCDBAKE_INCOMPLETE;"),
            "lb_open_popup(lcd, (uint8_t)popup);",
            flushes),
        Function("close", null, Result, _self, "lb_close_top(lcd);", flushes),
        Symbol.Function(
            _display.NameOf("close_popup").Added(),
            "Closes a pop-up wherever it is among the others, and flushes.",
            Result,
            $"{_self}, int popup",
            Code.If("popup < LB_SCREENS || popup >= LB_SCREENS + LB_POPUPS", "return LCDBAKE_INCOMPLETE;"),
            "lb_close_popup(lcd, (uint8_t)popup);",
            flushes),
        Function("top_popup", "The top pop-up, or LCDBAKE_NONE.", "int", $"const {_self}", "return lb_top_layer(lcd, LCDBAKE_NONE);"),
    ];

    private Symbol Language() => Function(
        "set_language",
        "Chooses the language of labels and the format of numbers, from the next flush on.",
        "void",
        $"{_self}, int language",
        Code.If(
            "language >= 0 && language < LB_LANGUAGES && language != lcd->player.language",
            [
                "lcd->player.language = (uint8_t)language;",
                .. from element in planned.Elements.All
                   let place = planned.Plans[element].Place
                   where element.DependsOnLanguage && place is not null
                   select Element.Mark(place),
            ]));

    private Symbol Advance()
    {
        Code moves = planned.OfAll(plan => plan.Advance);
        return Function(
            "advance",
            "Moves on the clock of marquees, animations, held keys, timeouts and blinking. It shows at the next flush.",
            "void",
            $"{_self}, uint32_t milliseconds",
            moves.IsEmpty && planned.Context.Conditions.Clock is null
                ? "(void)lcd, (void)milliseconds;"
                : Code.Lines($"lcd->{planned.Context.State.Now} += milliseconds;", moves),
            _input.TakesInput ? "lb_advance_input(lcd, milliseconds);" : "");
    }
}
