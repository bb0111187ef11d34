using LcdBake.Export.Model;

namespace LcdBake.Export.Values;

/// <summary>A display's state in C, and the pieces of the functions that take it.</summary>
internal sealed class State(Display display)
{
    /// <summary>Gets the name of its type. The linker declares it, with the members that the code turns out to use.</summary>
    public Symbol Type { get; } = new(display.NameOf("state"));

    /// <summary>Gets the first parameter of most functions.</summary>
    public Code Self => $"{Type} *lcd";

    /// <summary>Gets the milliseconds of the clock.</summary>
    public Symbol Now { get; } = Symbol.Field(new Name("now", Scope.Unnamed), "uint32_t now", sizeof(uint));

    /// <summary>Gets the C type of an <c>lb_coord</c>.</summary>
    public string Coord => display.IsSmall ? "uint8_t" : "int16_t";

    /// <summary>A member that the player knows by its name.</summary>
    public static Symbol Member(Code declarator, int size) => Symbol.Field(Name.None, declarator, size);

    public static Code OffsetOf(Symbol? member) => member is null ? "0" : (Code)$"offsetof(lb_lcd, {member})";

    /// <summary>A setter's twin that takes a float, and the overload that warns where C++ passes one to the setter itself.</summary>
    /// <param name="setter">A function whose last parameter is in fixed point.</param>
    /// <param name="scale">The number for 1.</param>
    /// <param name="forNaN">The function to call for NaN, if there is one.</param>
    /// <param name="hasIndex">Whether an index comes before the value.</param>
    public IEnumerable<Symbol> FloatSetters(Symbol setter, long scale, Symbol? forNaN = null, bool hasIndex = false)
    {
        (string parameter, string argument) = hasIndex ? ("int index, ", "index, ") : ("", "");
        yield return Symbol.Inline(
            setter.Name.Added() with { Words = setter.Name.Words + "_float" },
            $"{Self}, {parameter}float value",
            forNaN is null ? null : Code.If("value != value", $"{forNaN}(lcd);\nreturn;"),
            $"{setter}(lcd, {argument}lcdbake_fixed_point(value, {scale}));");
        if (scale > 1)
        {
            yield return Overload(
                $"LCDBAKE_DROPS_FRACTION inline typename lcdbake_if_fraction<T>::type {setter}({Self}, {parameter}T value)",
                $"{setter}(lcd, {argument}static_cast<int32_t>(value));");
        }
    }

    /// <summary>A setter's twin for a text in flash, and the overload for Arduino's <c>F()</c>.</summary>
    public IEnumerable<Symbol> FlashSetters(Symbol setter, Symbol size)
    {
        // The twin's name ends in a capital, as those of avr-libc do.
        Code head = $"LCDBAKE_INLINE void {setter}_P({Self}, const char *value)";
        Code body = Code.Lines($"char copy[LCDBAKE_COPY_SIZE({size})];", $"{setter}(lcd, LCDBAKE_FROM_FLASH(copy, value));");
        yield return new Symbol(Name.None) { Declaration = $"{head}\n{{\n{body.Indented()}\n}}" };
        yield return FlashOverload(setter);
    }

    /// <summary>The same for a function that takes its text in any pieces, and so needs no room for a copy.</summary>
    public IEnumerable<Symbol> FlashWriters(Symbol writer)
    {
        Code head = $"LCDBAKE_INLINE void {writer}_P({Self}, const char *text)";
        Code body = Code.Lines(
            "char piece[2];",
            Code.Block("for (; *lcdbake_copy_from_flash(piece, sizeof piece, text) != '\\0'; text++)", $"{writer}(lcd, piece);"));
        return [new Symbol(Name.None) { Declaration = $"{head}\n{{\n{body.Indented()}\n}}" }, FlashOverload(writer)];
    }

    /// <summary>A callback: its member of the state, the function that sets it, and the statement that calls it.</summary>
    /// <param name="origin">What it belongs to.</param>
    /// <param name="ending">The end of the function's name.</param>
    /// <param name="argument">The callback's second parameter and its value, if it has one.</param>
    /// <param name="comment">The comment on the function, if it starts a group.</param>
    public (Symbol Setter, Code Call) Callback(
        Origin origin, string ending, (string Parameter, Code Value)? argument, string? comment = null)
    {
        Code parameters = Code.Join(", ", Self, argument?.Parameter ?? "");
        Symbol member = Symbol.Field(origin.PrivateName("callback"), $"void (*{Symbol.Self})({parameters})", 2);
        return (
            Symbol.Function(origin.FunctionName("on", ending), comment, "void", $"{Self}, void (*callback)({parameters})",
                $"lcd->{member} = callback;"),
            Code.If($"lcd->{member} != NULL", $"lcd->{member}({Code.Join(", ", "lcd", argument?.Value)});"));
    }

    /// <summary>A function template for C++, whose parameter is <c>T</c>.</summary>
    public static Symbol Overload(Code head, Code statement) =>
        new(Name.None) { Overload = $"template <typename T>\n{head}\n{{\n    {statement}\n}}" };

    private Symbol FlashOverload(Symbol setter) => Overload(
        $"inline typename lcdbake_if_flash_text<T>::type {setter}({Self}, const T *value)",
        $"{setter}_P(lcd, reinterpret_cast<const char *>(value));");
}
