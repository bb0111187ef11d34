using LcdBake.Export.Linking;

namespace LcdBake.Export.Printing;

/// <summary>The generated C of a project, in the pieces that both the single header and the source files are made of.</summary>
internal sealed class Sections(ExportPlan plan)
{
    public const string Notice = "Written by lcdbake export, so edits will be lost.";

    /// <summary>The first line of a folder's manifest, by which a later export knows that the folder is its own.</summary>
    public const string Signature = "# " + Notice;

    /// <summary>The bits of the hash by which files that give a string different sizes are told apart, and the prime below them.</summary>
    private const int SizeHashBits = 16, SizeHashPrime = 65521;

    /// <summary>The prime over the golden ratio, so that small changes to two sizes never cancel in the hash.</summary>
    private const int SizeHashFactor = 40494;

    /// <summary>Gets what the project's include guards start with.</summary>
    public string Guard => $"LCDBAKE_EXPORT_{CText.Identifier(plan.Name).ToUpperInvariant()}";

    /// <summary>What every file sees. It needs lcdbake.h and state.h.</summary>
    public string Declarations()
    {
        string drawing = new Printer(plan.Names, plan.Drawing).Section(symbol => Code.Join("\n", symbol.Constant, symbol.Declaration));
        string overloads = string.Concat(
            plan.Live.Select(display => new Printer(plan.Names, display.Unit).Section(each => each.Overload, "\n")));
        return $$"""
            #ifndef {{Guard}}_H
            #define {{Guard}}_H

            #ifdef __cplusplus
            extern "C" {
            #endif
            {{drawing}}{{Missing(AvrReach.WithoutLiveScreens, " && !defined(LCDBAKE_NO_LIVE_SCREENS)")}}{{Missing(AvrReach.Never, "")}}
            #ifndef LCDBAKE_NO_LIVE_SCREENS
            {{string.Concat(plan.Live.Select(LiveDeclarations))}}
            #ifdef __cplusplus
            extern "C++" {
            {{overloads}}
            }
            #endif
            #endif

            #ifdef __cplusplus
            }
            #endif

            #endif

            """;
    }

    /// <summary>The tables for drawing by hand. They need core.h.</summary>
    public string DrawingDefinitions()
    {
        var printer = new Printer(plan.Names, plan.Drawing);
        return $"#if LCDBAKE_DRAWING\n{Tables(AvrReach.Always)}"
            + Guarded(AvrReach.WithoutLiveScreens, "!defined(__AVR__) || defined(LCDBAKE_NO_LIVE_SCREENS)")
            + Guarded(AvrReach.Never, "!defined(__AVR__)")
            + "\n#endif\n";

        string Tables(AvrReach reach) =>
            printer.Section(symbol => symbol.Definition, "\n", plan.Drawing.Symbols.Where(symbol => plan.OnAvr[symbol] == reach));

        string Guarded(AvrReach reach, string condition) => Tables(reach) is { Length: > 0 } tables
            ? $"\n// An AVR reaches only 64 KB of tables.\n#if {condition}\n{tables}#endif\n"
            : "";
    }

    /// <summary>A display's settings, then the live player, and then its tables and functions.</summary>
    /// <param name="display">The display.</param>
    /// <param name="player">The player's text, or the line that includes it.</param>
    /// <param name="rewrite">Gives the player's names the form that they have in this file.</param>
    public string LiveDefinitions(LinkedDisplay display, string player, Func<string, string> rewrite)
    {
        var printer = new Printer(plan.Names, display.Unit) { Rewrite = rewrite };
        IEnumerable<(string Name, int Value)> macros = display.Plan.Settings.Concat(Features.All.Select(
            feature => ("HAS_" + CText.Identifier(feature.ToString()).ToUpperInvariant(), display.Unit.Has(feature) ? 1 : 0)));
        Code settings = Code.Lines(
        [
            $"typedef {display.Plan.State.Type} lb_lcd;\n",
            .. macros.Select(macro => (Code)$"#define LB_{macro.Name} {macro.Value}"),
        ]);
        string text = $"{printer.Print(settings)}\n\n{rewrite(player)}{printer.Section(symbol => symbol.Definition, "\n")}";
        return display.AvrProblem is { } problem ? $"#ifdef __AVR__\n#error {CText.Literal(problem + ".")}\n#else\n{text}#endif\n" : text;
    }

    /// <summary>Has the compiler explain a use of what an AVR has no room for, before the linker fails to find it.</summary>
    private string Missing(AvrReach reach, string condition)
    {
        const string Advice = "An AVR has no room for this; choose fewer characters with --ranges, or make it smaller.";
        string lines = string.Concat(
            from symbol in plan.Drawing.Symbols
            where plan.OnAvr[symbol] == reach && !symbol.Declaration.IsEmpty
            select $"extern __typeof__({plan.Names[symbol]}) {plan.Names[symbol]} __attribute__((deprecated(\"{Advice}\")));\n");
        return lines.Length > 0 ? $"\n#if defined(__AVR__){condition}\n{lines}#endif\n" : "";
    }

    private string LiveDeclarations(LinkedDisplay display)
    {
        var printer = new Printer(plan.Names, display.Unit);
        string state = plan.Names[display.Plan.State.Type];

        // A small processor reaches the first 64 bytes of a structure with less code.
        string members = printer.Section(symbol => symbol.Member, "    ", display.Unit.Symbols.OrderBy(symbol => symbol.Size));
        return $$"""

            // The live screens of {{display.Plan.Display.Name}}.

            {{printer.Section(symbol => symbol.Constant)}}{{printer.Print(SizeCheck(display))}}
            // All that the display remembers. Use it only through the functions below.
            typedef struct {{state}} {{state}};
            struct {{state}} {
                lcdbake_player player;
            {{members}}};
            {{printer.Section(symbol => symbol.Declaration)}}{{printer.Print(SizeReference(display))}}
            """;
    }

    private string SizePrefix(LinkedDisplay display) => $"LCDBAKE_{plan.Names[display.Plan.State.Type].ToUpperInvariant()}";

    /// <summary>A file that changes a size may hold the state and leave the init to another, so it refers to that too.</summary>
    /// <remarks>A linker that drops what is unused keeps a constructor.</remarks>
    private Code SizeReference(LinkedDisplay display)
    {
        if (display.Unit.Symbols.All(symbol => symbol.Default is null))
        {
            return Code.Empty;
        }

        (string prefix, Symbol init) = (SizePrefix(display), display.Plan.Function("init_with_writer"));
        return Code.Lines(
            $"\n#if defined({prefix}_HASH) && defined(__GNUC__)",
            $"__attribute__((constructor)) static void {prefix}_CHECK(void)\n{{",
            $"    __typeof__({init}) *volatile init = {init};\n    (void)init;\n}}",
            "#endif\n");
    }

    /// <summary>The preprocessor can put a number into a name only bit by bit, if that number may be any expression.</summary>
    private Code SizeCheck(LinkedDisplay display)
    {
        Symbol[] sizes = [.. display.Unit.Symbols.Where(symbol => symbol.Default is not null)];
        if (sizes.Length == 0)
        {
            return Code.Empty;
        }

        string prefix = SizePrefix(display);
        Symbol init = display.Plan.Function("init");
        Symbol[] renamed = [init, display.Plan.Function("init_with_writer")];
        (string factor, string prime) = (Invariant($"{SizeHashFactor}UL"), Invariant($"{SizeHashPrime}UL"));
        Code hash = sizes.Skip(1).Aggregate((Code)$"({sizes[0]})", (sum, size) => $"({sum} * {factor} + ({size})) % {prime}");
        int[] bits = [.. Enumerable.Range(0, SizeHashBits)];
        string parameters = string.Join(", ", bits.Select(bit => Invariant($"b{bit}")));
        return Code.Lines(
        [
            $"\n// Files that define these sizes differently disagree about the state, so they get different names for {init}.",
            $"#if {Code.Join(" || ", sizes.Select(size => (Code)$"({size}) != {size.Default!.Value}"))}",
            $"#define {prefix}_HASH ({hash})",
            .. from bit in bits
               select (Code)$"#if {prefix}_HASH >> {bit} & 1\n#define {prefix}_{bit} 1\n#else\n#define {prefix}_{bit} 0\n#endif",
            $"#define {prefix}_PASTE(name, {parameters}) name##{parameters.Replace(", ", "##")}",
            $"#define {prefix}_EXPAND(name, {parameters}) {prefix}_PASTE(name, {parameters})",
            $"#define {prefix}_NAME(name) {prefix}_EXPAND(name, {string.Join(", ", bits.Select(bit => Invariant($"{prefix}_{bit}")))})",
            .. renamed.Select(name => (Code)$"#define {name} {prefix}_NAME({name}_needs_equal_SIZE_macros_in_all_files_)"),
            "#endif\n",
        ]);
    }
}
