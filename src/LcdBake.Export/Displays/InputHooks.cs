using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Elements;
using LcdBake.Export.Model;
using LcdBake.Export.Values;
using LcdBake.Screens;
using Layer = LcdBake.Export.Model.Layer;

namespace LcdBake.Export.Displays;

/// <summary>The hooks through which the player gives input to a display's elements. See input.h, focus.h and navigator.h.</summary>
internal sealed class InputHooks
{
    private readonly PlannedDisplay _planned;

    /// <summary>What can have the focus in each layer whose focus moves, layer after layer.</summary>
    private readonly (Layer Layer, Element Element)[] _targets;

    /// <exception cref="NotExportableException">Too much can have the focus.</exception>
    public InputHooks(PlannedDisplay planned)
    {
        _planned = planned;
        _targets = [.. Layers.Where(layer => layer.Placed.HasMovingFocus).SelectMany(TakersOf, (layer, element) => (layer, element))];
        if (_targets.Length >= Bytes.None)
        {
            throw new NotExportableException(Invariant($"it has more than {Bytes.None - 1} buttons, editable fields, lists and menus"));
        }
    }

    private IEnumerable<Layer> Layers => _planned.Elements.Stacks.Keys;

    private ConditionTable Conditions => _planned.Context.Conditions;

    /// <summary>The hooks, and the members of the state that only they need.</summary>
    public Code All() => Code.Lines(
        Code.When(Feature.Input, Code.Lines(
            State.Member("lcdbake_held_keys held", 10),
            State.Member($"void (*time_keys)({_planned.Context.State.Self}, uint32_t milliseconds)", 2),
            InputHook("lb_layer_input", "layer", ForLayer(Input)))),
        Code.When(
            Feature.Acceleration, Code.Lines(State.Member("uint8_t pause_in;\nbool turns_back", 2), State.Member("uint32_t speed", 4))),
        Code.When(Feature.Editors, Request("lb_cancel_edits", ForLayer(layer => _planned.Of(layer, plan => plan.CancelEdit)))),
        Code.When(Feature.BackRows, Request("lb_offer_back", ForLayer(OfferBack))),
        ForLayer(Restart) is { IsEmpty: false } restart ? Feature.Restarts.In(Request("lb_restart_focus", restart)) : null,
        Targets(),
        Timeouts(),
        Code.When(Feature.Keypad, FocusedMenu()));

    /// <summary>The statements that follow the conditions in <c>lb_check_conditions</c>.</summary>
    public Code Settle() => Code.Lines([_planned.OfAll(plan => plan.Settle), .. Layers.Select(Settle)]);

    private static Symbol InputHook(string name, string number, Code statements) => Symbol.Hook(
        $"int {name}(lb_lcd *lcd, uint8_t key, int detents, uint8_t {number})",
        $"int row = LB_UNUSED;\n(void)lcd, (void)key, (void)detents, (void){number};",
        statements,
        "return row;");

    private static Code Request(string name, Code statements) =>
        Symbol.Hook($"void {name}(lb_lcd *lcd, uint8_t layer)", "(void)lcd, (void)layer;", statements);

    private static int? TimeoutOf(Layer layer) =>
        layer.Kind == LayerKind.Popup ? ((WindowDeclaration)layer.Placed.Elements[0].Declaration).TimeoutMilliseconds : null;

    private ElementPlan PlanOf(Element element) => _planned.Plans[element];

    private IEnumerable<Element> TakersOf(Layer layer) => _planned.Elements.Stacks[layer].Where(element => !PlanOf(element).Input.IsEmpty);

    /// <summary>The numbers of a layer's targets; none if its focus does not move.</summary>
    private int[] ChainOf(Layer layer) => [.. Enumerable.Range(0, _targets.Length).Where(number => _targets[number].Layer == layer)];

    private Code? BoundsOf(Layer layer) => ChainOf(layer) is [var first, ..] chain ? (Code)$"{first}, {first + chain.Length}" : null;

    private Code ForLayer(Func<Layer, Code> statements) =>
        Code.Switch("layer", Layers.Select(layer => (_planned.Context.ConstantOf(layer), statements(layer))));

    /// <summary>With only lists and menus, input goes to the topmost that is visible.</summary>
    private Code ForTopmost(Layer layer, Func<Element, Code> statements)
    {
        Code all = Code.Empty;
        foreach (Element element in TakersOf(layer))
        {
            Code? visible = Conditions.Test(element.Origin.Placed.Tests.Visible);
            Code own = Code.If(visible, statements(element));
            all = visible is null || all.IsEmpty ? own : Code.Block($"{own} else", all);
        }

        return all;
    }

    private Code Input(Layer layer) => BoundsOf(layer) is { } bounds
        ? (Code)$"row = lb_focus_input(lcd, key, detents, {bounds});"
        : ForTopmost(layer, element => PlanOf(element).Input);

    private Code OfferBack(Layer layer) => layer.Kind == LayerKind.Screen ? _planned.Of(layer, plan => plan.OfferBack) : Code.Empty;

    /// <summary>A pop-up starts afresh, and so does a screen that one knob has reached by a link.</summary>
    private Code Restart(Layer layer)
    {
        IEnumerable<Origin> items = _planned.Elements.All.SelectMany(element => element.Origin.Children);
        bool isLinked = items.Any(item => (item.Declaration as MenuItemDeclaration)?.Destination == layer.Site.Type);
        if (layer.Kind != LayerKind.Popup && !(isLinked && _planned.Display.IsKnob))
        {
            return Code.Empty;
        }

        return Code.Lines(
            ChainOf(layer) is [var first, _, ..] ? (Code)$"lcd->focus[{first}] = 0;" : null, _planned.Of(layer, plan => plan.Restart));
    }

    private Code? Targets()
    {
        if (_targets.Length == 0)
        {
            return null;
        }

        Symbol table = Symbol.Objects("targets", "lb_target", _targets.Select((_, number) => Describe(number)));
        IEnumerable<(Code, Code)> cases = _targets.Select((target, number) => ((Code)$"{number}", PlanOf(target.Element).Input));
        return Feature.Focus.In(Code.Lines(
            State.Member($"uint8_t focus[{_targets.Length}]", _targets.Length),
            Code.When(Feature.FocusRows, State.Member("int rows_left_over", 2)),
            Symbol.Hook("const lb_target *lb_targets(void)", $"return {table};"),
            InputHook("lb_target_input", "target", Code.Switch("target", cases))));
    }

    /// <summary>The initializer of an <c>lb_target</c>.</summary>
    private Code Describe(int number)
    {
        (Layer layer, Element element) = _targets[number];
        ElementPlan plan = PlanOf(element);
        bool replaces = number > 0 && _targets[number - 1] is var before && before.Layer == layer
            && before.Element.Origin.Area.Overlaps(element.Origin.Area);
        Code flags = Code.Join(
            " | ",
            plan.EditedMenu is null ? "" : "LB_CAN_EDIT",
            element is RowsElement ? Feature.FocusRows.In("LB_IS_ROWS") : null,
            replaces ? "LB_REPLACES" : "");
        Code unavailable = Conditions.UnavailableNumber(element) is > 0 and var guard
            ? Feature.Guards.In($", {guard}")
            : Code.When(Feature.Guards, "0");
        Code shortcut = (element.Origin.Declaration as ButtonDeclaration)?.Shortcut is { } key
            ? Feature.Shortcuts.In($", LCDBAKE_KEY_{key.ToString().ToUpperInvariant()}")
            : Code.When(Feature.Shortcuts, "LCDBAKE_NONE");
        return Code.Braces(
            plan.Place, State.OffsetOf(plan.State), flags.IsEmpty ? "0" : flags,
                $"{Conditions.BlurredNumber(element)}{unavailable}{shortcut}");
    }

    private Code? Timeouts()
    {
        if (Layers.All(layer => TimeoutOf(layer) is null))
        {
            return null;
        }

        int popups = _planned.Display.Popups.Count();
        Code times = ForLayer(layer => TimeoutOf(layer) is { } time ? (Code)$"time = {time};" : Code.Empty);
        Code probes = ForLayer(layer => TimeoutOf(layer) is null ? Code.Empty
            : BoundsOf(layer) is { } bounds ? (Code)$"can = lb_focused(lcd, {bounds}) != LCDBAKE_NONE;"
            : ForTopmost(layer, element => $"can = LB_ANY_SELECTED(LB_SELECTION_OF(lcd->{PlanOf(element).State}));"));
        return Feature.Timeouts.In(Code.Lines(
            State.Member($"uint32_t time_left[{popups}]", sizeof(uint) * popups),
            Symbol.Hook("uint32_t lb_timeout_of(uint8_t layer)", "uint32_t time = 0;", times, "return time;"),
            Symbol.Hook("bool lb_can_focus(lb_lcd *lcd, uint8_t layer)", "bool can = false;\n(void)lcd, (void)layer;", probes,
                "return can;")));
    }

    private Symbol FocusedMenu()
    {
        Code menus = ForLayer(layer => BoundsOf(layer) is { } bounds
            ? Code.Switch(
                $"lb_focused(lcd, {bounds})", ChainOf(layer).Select(number => ((Code)$"{number}", Choose(_targets[number].Element))))
            : ForTopmost(layer, element => Choose(element) is { IsEmpty: false } choice ? choice : "menu = NULL;"));
        Symbol hook = Symbol.Hook(
            "const lb_menu *lb_focused_menu(lb_lcd *lcd, uint8_t layer)", "const lb_menu *menu = NULL;\n(void)lcd, (void)layer;", menus,
                "return menu;");
        return new Symbol(Name.None) { Definition = $"#if LCDBAKE_KEYPAD\n{hook.Definition}\n#endif" };

        Code Choose(Element element) => PlanOf(element).EditedMenu is { } table ? (Code)$"menu = &{table};" : Code.Empty;
    }

    /// <summary>An element of a part shows the focus of the layer that is shown.</summary>
    private Code Settle(Layer layer)
    {
        Code isShown = layer.Kind == LayerKind.Popup
            ? (Code)$"lb_position_in(lcd->popups, {_planned.Context.ConstantOf(layer)}) != 0"
            : $"lcd->player.screen == {_planned.Context.ConstantOf(layer)}";
        Element[] takers = [.. TakersOf(layer)];
        return Code.If(
            isShown,
            BoundsOf(layer) is { } bounds
                ? [$"lb_show_focus(lcd, {bounds});"]
                : takers.Select((element, place) => Code.Lines(ShowSelection(element), GuardEdit(element, takers.Skip(place + 1)))));
    }

    private Code? ShowSelection(Element rows) => Conditions.BlurredNumber(rows) is > 0 and var number
        ? Code.If($"lb_changes(lcd, {number}, false)", Element.Mark(PlanOf(rows).Place!))
        : null;

    /// <summary>Cancels the edit of a menu that is no longer the topmost that is visible.</summary>
    private Code? GuardEdit(Element menu, IEnumerable<Element> above)
    {
        Code? isHidden = Conditions.Test(menu.Origin.Placed.Tests.Visible) is { } visible ? (Code)$"!({visible})" : null;
        Code isLost = Code.Join(" || ", [isHidden, .. above.Select(element => Conditions.Test(element.Origin.Placed.Tests.Visible))]);
        return PlanOf(menu) is { EditedMenu: not null } plan && !isLost.IsEmpty
            ? Feature.Guards.In(Code.If($"lcd->{plan.State}.edit.is_open && ({isLost})", plan.CancelEdit))
            : null;
    }
}
