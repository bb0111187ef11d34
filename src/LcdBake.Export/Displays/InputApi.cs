using LcdBake.Export.Elements;

namespace LcdBake.Export.Displays;

/// <summary>The functions that give a display its input. One that has no use for any has them too, and they return false.</summary>
internal sealed class InputApi(PlannedDisplay planned)
{
    private const string HeldKeys = "LCDBAKE_HELD_KEYS";

    private readonly Code _self = planned.Context.State.Self;

    public bool TakesInput => planned.Display.Popups.Any() || planned.Plans.Values.Any(plan => !plan.Input.IsEmpty);

    public IEnumerable<Symbol> Functions()
    {
        yield return Function(
            planned.Display.NameOf("press"),
            "A key or the turn of an encoder, for what has the focus. They return whether it was used, and show at the next flush.",
            ("lcdbake_key", "key"),
            "lb_press(lcd, (unsigned)key)");
        yield return Function(
            planned.Display.NameOf("turn"), null, ("int", "detents"), "detents != 0 && lb_take_input(lcd, LB_TURN, detents)");
        yield return Function(
            Added("key_down"),
            "A held key, which the advance function times. An arrow repeats, and Enter acts on release.",
            ("lcdbake_key", "key"),
            "lb_key_down(lcd, (unsigned)key)").OnlyIf(HeldKeys);
        yield return Function(Added("key_up"), null, ("lcdbake_key", "key"), "lb_key_up(lcd, (unsigned)key)").OnlyIf(HeldKeys);

        const string Refuses = "(void)lcd, (void)character;\nreturn false;";
        bool types = planned.Elements.All.SelectMany(element => element.Properties).Any(property => property.IsTyped);
        yield return Symbol.Function(
            Added("type"),
            "A key of a keypad, as a code point. It starts an edit that replaces the focused value.",
            "bool",
            $"{_self}, int character",
            types
                ? Feature.Keypad.In($"#if LCDBAKE_KEYPAD\nreturn lb_type(lcd, (unsigned)character);\n#else\n{Refuses}\n#endif")
                : Refuses);

        IEnumerable<ElementPlan> editors =
            planned.Elements.All.Select(element => planned.Plans[element]).Where(plan => plan.EditedMenu is not null);
        Code isOpen = Code.Join("\n    || ", editors.Select(plan => (Code)$"lcd->{plan.State}.edit.is_open"));
        yield return Symbol.Function(
            Added("is_editing"), "Whether an edit is open.", "bool", $"const {_self}",
                isOpen.IsEmpty ? "(void)lcd;\nreturn false;" : (Code)$"return {isOpen};");
        if (TakesInput)
        {
            yield return Symbol.Function(
                Added("read_knob"),
                "Takes the turns and pushes that a knob has had since the last call. A push is Enter, and a long one Back.\n"
                    + "// It stops at a push that was not used and returns its key, and otherwise LCDBAKE_NONE.",
                "int",
                $"{_self}, lcdbake_knob *knob",
                "return lb_read_knob(lcd, knob);").OnlyIf(HeldKeys);
        }
    }

    private Name Added(string name) => planned.Display.NameOf(name).Added();

    private Symbol Function(Name name, string? comment, (string Type, string Name) parameter, string isUsed) => Symbol.Function(
        name,
        comment,
        "bool",
        $"{_self}, {parameter.Type} {parameter.Name}",
        TakesInput
            ? (planned.Display.IsKnob ? Feature.Knob : Feature.Input).In($"return {isUsed};")
            : $"(void)lcd, (void){parameter.Name};\nreturn false;");
}
