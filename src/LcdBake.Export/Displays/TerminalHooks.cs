using LcdBake.Export.Elements;
using LcdBake.Export.Values;

namespace LcdBake.Export.Displays;

/// <summary>The functions through which the flush finds the terminals that are in the text layer, or have the chip's cursor.</summary>
internal static class TerminalHooks
{
    public static Code Of(PlannedDisplay planned)
    {
        Code coded = Code.Switch(
            "number",
            planned.Pages.Select((page, number) => ((Code)Code.Of(number), Return(page.Codes?.Terminal))));
        Code cursors = Code.Switch(
            "number",
            from stack in planned.Elements.Stacks
            let terminal = stack.Value.OfType<Terminal>().LastOrDefault(each => each.HasChipCursor)
            select (planned.Context.ConstantOf(stack.Key), Return(terminal)));
        Symbol sentCursor = State.Member("uint16_t cursor", 2);
        return Code.Lines(
            coded.IsEmpty ? null : Feature.TerminalCodes.In(Hook("lb_coded_terminal", coded)),
            cursors.IsEmpty ? null : Feature.Cursors.In(Code.Lines(sentCursor, Hook("lb_cursor_terminal", cursors))));

        Code Return(Terminal? terminal) => terminal is null ? Code.Empty : (Code)$"place = {planned.Plans[terminal].Place};";

        static Symbol Hook(string name, Code cases) =>
            Symbol.Hook($"const lb_place *{name}(uint8_t number)", "const lb_place *place = NULL;", cases, "return place;");
    }
}
