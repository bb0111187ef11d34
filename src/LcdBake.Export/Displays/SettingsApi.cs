using LcdBake.Export.Elements;
using LcdBake.Export.Values;
using LcdBake.Settings;

namespace LcdBake.Export.Displays;

/// <summary>The saved values of a display: their table, their hooks and their functions. See settings.h.</summary>
internal sealed class SettingsApi(PlannedDisplay planned)
{
    private readonly Code _self = planned.Context.State.Self;

    private readonly Property[] _saved =
    [
        .. from element in planned.Elements.All
           from property in element.Properties
           where property.Saved is not null
           orderby property.Editor!.Setting!.Key
           select property,
    ];

    public int Count => _saved.Length;

    public Code? Hooks()
    {
        if (Count == 0)
        {
            return null;
        }

        IEnumerable<Code> marks =
            from element in planned.Elements.All
            let place = planned.Plans[element].Place
            where place is not null && element.Properties.Any(_saved.Contains)
            select Element.Mark(place);
        return Feature.Settings.In(Code.Lines(
            State.Member("const lcdbake_store *store", 2),
            State.Member($"void (*settings_changed)({_self})", 2),
            Symbol.Hook(
                "const lb_setting *lb_settings(void)", $"return {Symbol.Objects("settings", "lb_setting", _saved.Select(Describe))};"),
            Symbol.Hook(
                "void lb_default_settings(lb_lcd *lcd)",
                [.. _saved.Select(property => property.Reset), planned.OfAll(plan => plan.DropSavedEdit), .. marks])));
    }

    public IEnumerable<Symbol> Functions()
    {
        if (Count == 0)
        {
            yield break;
        }

        int bytes = SettingsFormat.HeaderSize + SettingsFormat.ChecksumSize
            + _saved.Sum(property => SettingsFormat.RecordHeaderSize + property.Saved!.LargestValue);
        Symbol size = Symbol.Macro(Added("settings_size"), Code.Of(bytes));
        yield return size;
        yield return Symbol.Function(
            Added("use_store"),
            "Loads the settings if a store has any, and from then on saves them there after each confirmed edit and each reset.\n"
                + "// It returns false, and does not use the store, if that has less than 2 * (SETTINGS_SIZE + 1) bytes. "
                + "The store must outlive lcd.",
            "bool",
            $"{_self}, const lcdbake_store *store",
            $"lcd->store = store != NULL && store->size / 2 > {size} ? store : NULL;",
            "lb_use_slots(lcd, true);",
            "return lcd->store != NULL;");
        yield return Symbol.Function(
            Added("store_settings"), "Saves them there now, if they have changed.", "void", _self, "lb_use_slots(lcd, false);");
        yield return Symbol.Function(
            Added("reset_settings"), "Gives each its default.", "void", _self,
                "lb_default_settings(lcd);\nlb_settle(lcd);\nlb_use_slots(lcd, false);");
        yield return Symbol.Function(
            Added("on_settings_changed"),
            "What runs after each confirmed edit of a setting.",
            "void",
            $"{_self}, void (*callback)({_self})",
            "lcd->settings_changed = callback;");
        yield return Symbol.Function(
            Added("save_settings"),
            "The settings as the bytes that C# has too. Saving needs room for SETTINGS_SIZE, and returns their length.\n"
                + "// Loading returns false, and changes nothing, if they are not whole.",
            "size_t",
            $"{_self}, uint8_t *bytes",
            $"lb_zero(bytes, {size});",
            "return lb_use_memory(lcd, (void *)&bytes, 0);");
        yield return Symbol.Function(
            Added("load_settings"),
            null,
            "bool",
            $"{_self}, const uint8_t *bytes, size_t size",
            "return size != 0 && lb_use_memory(lcd, (void *)&bytes, size < INT16_MAX ? (uint16_t)size : INT16_MAX) != 0;");
    }

    /// <summary>The initializer of an <c>lb_setting</c>.</summary>
    private static Code Describe(Property property)
    {
        Code hasValue = Code.When(Feature.Nulls, State.OffsetOf(property.HasValue));
        string key = Invariant($"0x{property.Editor!.Setting!.Key:X8}UL");
        return $"{{ {key}, {property.Saved!.Table}, {State.OffsetOf(property.Member)}{hasValue}, {property.Saved.Kind} }}";
    }

    private Name Added(string name) => planned.Display.NameOf(name).Added();
}
