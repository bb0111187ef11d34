using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Elements;
using LcdBake.Export.Model;
using LcdBake.Screens;
using Layer = LcdBake.Export.Model.Layer;

namespace LcdBake.Export.Displays;

/// <summary>The functions that the live player declares as LB_HOOK, through which it reaches a display's elements and tables.</summary>
internal sealed class PlayerHooks(PlannedDisplay planned)
{
    private readonly Display _display = planned.Display;
    private readonly InputHooks _input = new(planned);

    /// <summary>All that the display needs.</summary>
    /// <param name="pages">The initializer of each <c>lb_page</c>.</param>
    public Code All(IEnumerable<Code> pages) => Code.Lines(
        Table("lb_page", "lb_pages", Symbol.Objects("pages", "lb_page", pages, isInFlash: planned.Pages.Count > 1)),
        Symbol.Hook(
            "void lb_paint_layer(lb_painter *painter, uint8_t layer)",
            "lb_lcd *lcd = painter->lcd;\n(void)lcd;",
            ForLayer(layer => planned.Of(layer, plan => plan.Paint))),
        Code.When(Feature.Pictures, Table("uint8_t", "lb_patterns", planned.Context.Patterns.Table)),
        planned.Context.Patterns.Letters is { } letters
            ? Code.When(Feature.Pictures, Feature.LetterPatterns.In(Table("uint8_t", "lb_letters", letters)))
            : null,
        _display.Popups.Any() ? PopupAreas() : null,
        Includes(),
        Conditions(),
        _input.All());

    private static Code Table(string type, string name, Symbol? table) => Symbol.Hook($"const {type} *{name}(void)", $"return {table};");

    private Code ForLayer(Func<Layer, Code> statements)
    {
        Layer[] layers = [.. planned.Elements.Stacks.Keys];
        Code cases = layers is [var only]
            ? statements(only)
            : Code.Switch("layer", layers.Select(layer => (planned.Context.ConstantOf(layer), statements(layer))));
        return Code.Lines("(void)layer;", cases);
    }

    /// <summary>The area of each pop-up, and if any has round corners, the part of each between those.</summary>
    private Code PopupAreas()
    {
        Rect[] areas = [.. _display.Popups.Select(popup => popup.Area)];
        Rect[] opaque =
        [
            .. from popup in _display.Popups
               let corner = ((WindowDeclaration)popup.Placed.Elements[0].Declaration).Corners(popup.Area).FirstOrDefault().Width
               select popup.Area with { X = popup.Area.X + corner, Width = popup.Area.Width - (2 * corner) },
        ];
        bool isRound = !opaque.SequenceEqual(areas);
        Symbol table = Symbol.Objects("popup_areas", "lb_rect", areas.Concat(isRound ? opaque : []).Select(area => (Code)$"{area}"));
        return Table("lb_rect", "lb_popup_areas", table).Using(isRound ? [Feature.RoundPopups] : []);
    }

    private Code? Conditions()
    {
        ConditionTable conditions = planned.Context.Conditions;
        Code hook = Symbol.Hook(
            "void lb_check_conditions(lb_lcd *lcd)", "(void)lcd;", conditions.Check(each => planned.Plans[each].Place), _input.Settle());
        return conditions.Count > 1 ? hook.Using(Feature.Conditions) : Code.When(Feature.Conditions, hook);
    }

    /// <summary>A pop-up can open over any screen, so a part that one includes counts as being on all.</summary>
    private Code? Includes()
    {
        if (!planned.Elements.All.Any(element => element.Layer.Kind == LayerKind.Part))
        {
            return null;
        }

        IEnumerable<byte> includes =
            from part in _display.Layers
            where part.Kind == LayerKind.Part
            from screen in _display.Screens
            let stack = _display.Popups.Append(screen).SelectMany(layer => planned.Elements.Stacks[layer])
            select (byte)(stack.Any(element => element.Layer == part) ? 1 : 0);
        return Feature.Parts.In(Table("uint8_t", "lb_includes", Symbol.Table("includes", includes)));
    }
}
