using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Elements;
using LcdBake.Tool.Export.Live.Tables;
using static System.FormattableString;

namespace LcdBake.Tool.Export.Live.Writers;

/// <summary>Writes the functions that choose the screen, open pop-ups and take keys.</summary>
internal sealed class NavigationWriter(LiveContext context, LiveDisplay display)
{
    private readonly LiveText _text = context.Text;
    private string _navigator = "";

    private IEnumerable<LiveLayer> Layers => display.Screens.Concat(display.Popups);

    private string Navigator => $"lcdbake_navigator navigator = {_navigator}(lcd);";

    /// <summary>Writes what the functions of the menus call.</summary>
    public void WriteHelpers()
    {
        if (!display.Navigates)
        {
            return;
        }

        string cancel = _text.Name("cancel_edits");
        string[] cases =
            Code.Switch("layer", Layers.Select(layer => (layer.Constant, layer.Stack.SelectMany(each => each.CancelEdit).ToArray())));
        _navigator = _text.Name("navigator");
        _text.Member(Invariant($"uint8_t popups[{display.Popups.Count + 1}]"));
        _text.Member(Invariant($"uint8_t history[{display.Screens.Count + 1}]"));
        _text.Private($"void {cancel}(lcdbake_player *player, uint8_t layer)", cases);
        _text.Private(
            $"lcdbake_navigator {_navigator}({context.Self})",
            Invariant($"lcdbake_navigator navigator = {{ &lcd->player, lcd->popups, lcd->history, {cancel}, {display.Screens.Count} }};"),
            "return navigator;");
        if (display.Elements.OfType<LiveMenu>().Any(menu => menu.HasLinks))
        {
            _text.Private(
                $"void {context.FollowLink}({context.Self}, uint8_t destination)",
                Navigator,
                "lcdbake_follow_link(&navigator, destination);");
        }
    }

    public void WriteScreens(string flush)
    {
        int screens = display.Screens.Count;
        string[] show = display.Navigates
            ? [Navigator, "lcdbake_show_screen(&navigator, (uint8_t)screen);"]
            : ["lcd->player.screen = (uint8_t)screen;"];
        _text.Public(
            "Shows a screen, under any pop-ups that are open, and flushes. One that is still in display RAM costs only its changes.",
            $"lcdbake_result {_text.FunctionName("show")}({context.Self}, int screen)",
            [
                .. Code.If(Invariant($"screen < 0 || screen >= {screens}"), "return LCDBAKE_INCOMPLETE;"),
                .. show,
                $"return {flush}(lcd);",
            ]);
        _text.Public(
            "The screen that was last shown or that a menu went to, or LCDBAKE_NONE.",
            $"int {_text.FunctionName("shown")}(const {context.Self})",
            "return lcd->player.screen;");
        if (display.Popups.Count == 0)
        {
            return;
        }

        _text.Public(
            "Opens a pop-up over the others or closes the top one, and flushes.",
            $"lcdbake_result {_text.FunctionName("open")}({context.Self}, int popup)",
            [
                .. Code.If(Invariant($"popup < {screens} || popup >= {screens + display.Popups.Count}"), "return LCDBAKE_INCOMPLETE;"),
                "lcdbake_open_popup(lcd->popups, (uint8_t)popup);",
                $"return {flush}(lcd);",
            ]);
        _text.Public(
            null,
            $"lcdbake_result {_text.FunctionName("close")}({context.Self})",
            Navigator,
            "lcdbake_close_popup(&navigator);",
            $"return {flush}(lcd);");
        _text.Public(
            "The top pop-up, or LCDBAKE_NONE.",
            $"int {_text.FunctionName("top_popup")}(const {context.Self})",
            "return lcdbake_top_of(lcd->popups, LCDBAKE_NONE);");
    }

    public void WriteKeys()
    {
        (string press, string turn) = (Code.False, Code.False);
        if (display.Navigates)
        {
            string input = _text.Name("input");
            _text.Private(
                $"bool {input}({context.Self}, uint8_t key, int detents)",
                [
                    Navigator,
                    "int result = LCDBAKE_UNUSED;",
                    .. Code.Switch(
                        "lcdbake_top_of(lcd->popups, lcd->player.screen)", Layers.Select(layer => (layer.Constant, Dispatch(layer)))),
                    "return result != LCDBAKE_UNUSED || (key == LCDBAKE_KEY_BACK && lcdbake_go_back(&navigator));",
                ]);
            press = $"(unsigned)key <= LCDBAKE_KEY_BACK && {input}(lcd, (uint8_t)key, 0)";
            turn = $"detents != 0 && {input}(lcd, LCDBAKE_TURN, detents)";
        }

        _text.Public(
            "A key or the turn of an encoder, for the top list or menu. They return whether it was used, and show at the next flush.",
            $"bool {_text.FunctionName("press")}({context.Self}, lcdbake_key key)",
            $"return {press};");
        _text.Public(null, $"bool {_text.FunctionName("turn")}({context.Self}, int detents)", $"return {turn};");
    }

    /// <summary>Keys go to the topmost list or menu that is visible.</summary>
    private static string[] Dispatch(LiveLayer layer)
    {
        string call = layer.Stack.Where(element => element.InputFunction is not null).Aggregate(
            "",
            (below, element) => element.IsVisible is { } visible
                ? $"{visible} ? {element.InputFunction}(lcd, key, detents) : {(below.Length > 0 ? below : "result")}"
                : $"{element.InputFunction}(lcd, key, detents)");
        return call.Length > 0 ? [$"result = {call};"] : [];
    }
}
