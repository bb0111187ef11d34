using LcdBake.Chip;
using LcdBake.Export.Drawing;
using LcdBake.Export.Elements;
using LcdBake.Export.Model;
using LcdBake.Export.Pages;

namespace LcdBake.Export.Displays;

/// <summary>The functions for drawing by hand in the boxes that live screens leave blank.</summary>
internal static class FreeBoxApi
{
    public static IEnumerable<Symbol> Functions(PlannedDisplay planned)
    {
        if (!planned.Elements.All.Any(element => element is FreeBox))
        {
            return [];
        }

        (Display display, Code self) = (planned.Display, planned.Context.State.Self);
        Symbol panels = Array("canvas_panels", "lcdbake_display", planned.Pages.Select(
            page => DisplayTables.Describe(display, null, null, CharacterRamLayout.Address(page.OffsetRegister, 0))));
        Symbol screens = Array("canvas_screens", "lcdbake_screen", planned.Pages.Select(page => Screen(display, page)));
        return
        [
            Symbol.Function(
                display.NameOf("canvas"),
                "What lcdbake_fill, lcdbake_draw_text and lcdbake_draw_image need to draw in the blank boxes of the screen that is shown.",
                "lcdbake_lcd *",
                self,
                WithdrawCursors(planned),
                "uint8_t shown = lcd->player.shown;",
                $"lcd->player.lcd.display = &{panels}[shown != LCDBAKE_NONE ? shown : 0];",
                $"lcd->player.lcd.screen = shown != LCDBAKE_NONE ? &{screens}[shown] : NULL;",
                "return &lcd->player.lcd;"),
            Symbol.Function(
                display.NameOf("needs_drawing"),
                "Whether a flush has erased any of a blank box since the last call, so that you must draw it again.",
                "bool",
                self,
                "// A flush that has stopped at its limit may still erase what would be drawn now.",
                Code.If("lcd->player.rest != 0 || lcd->player.shown != lcd->player.page || lcd->player.lcd.timed_out", "return false;"),
                $"bool needs_drawing = lcd->{planned.Elements.NeedsDrawing};",
                $"lcd->{planned.Elements.NeedsDrawing} = false;",
                "return needs_drawing;"),
        ];
    }

    /// <summary>A terminal that is drawn in, and not written to, has no cursor. The program may not flush again, so this does.</summary>
    private static Code WithdrawCursors(PlannedDisplay planned)
    {
        Code withdrawals = Code.Lines(
            from terminal in planned.Elements.All.OfType<Terminal>()
            where terminal.HasCursor
            select (Code)$"had_cursor |= lb_withdraw_cursor(lcd, {planned.Plans[terminal].Place});");
        Symbol flag = planned.Elements.NeedsDrawing;
        return withdrawals.IsEmpty ? Code.Empty : Code.Lines(
            "bool had_cursor = false;",
            withdrawals,
            Code.If(
                "had_cursor",
                $"bool needs_drawing = lcd->{flag};",
                "while (lb_send_changes(lcd) == LCDBAKE_MORE) {\n}",
                $"lcd->{flag} = needs_drawing;"));
    }

    /// <summary>The drawing functions read these from RAM.</summary>
    private static Symbol Array(string name, string type, IEnumerable<Code> items) =>
        new(name) { Definition = $"static const {type} {Symbol.Self}[] = {Code.List(items)};" };

    private static Code Screen(Display display, Page page)
    {
        var graphics = new ChipWindow(page.GraphicHome ?? 0, display.Registers.GraphicColumns);
        return new HandScreen([], [], null, page.Tiles is null ? graphics : null, [])
        {
            Patches = [.. (page.Tiles?.Patches() ?? []).Select(patch => new Patch(patch.Cells, page.FirstCode + patch.First))],
        }.Describe(page.Screen.Name);
    }
}
