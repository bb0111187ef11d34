using System.Text.RegularExpressions;
using LcdBake.Export.Linking;

namespace LcdBake.Export.Printing;

/// <summary>A project as one header. Several of them can be included in one file, where they share all but the live player.</summary>
internal static class Header
{
    private static readonly Regex s_include = new("^#include \"(?<file>.+)\"\n+", RegexOptions.Multiline);
    private static readonly Regex s_stateEnding = new("_state$");
    private static readonly Regex s_playerPrefix = new(@"\b(lb|LB)_");

    public static string Print(ExportPlan plan)
    {
        var sections = new Sections(plan);

        // SDCC links what nothing uses.
        string font = Shared("font.c");
        if (!plan.Live.Any(display => display.Unit.Has(Feature.Utf8)))
        {
            font = $"#if LCDBAKE_DRAWING\n{font}#endif\n";
        }

        bool hasCanvas = plan.Live.Any(display => display.Unit.Has(Feature.Canvases));
        string knob = plan.Live.Any(display => display.Unit.Has(Feature.Input)) ? Shared("knob.c") : "";
        return CText.WithLineFeeds($$"""
            // The displays of {{CText.InComment(plan.Name)}} for the T6963C, in C99. {{Sections.Notice}}
            //
            // Include this wherever it is needed. In exactly one .c or .cpp file, ask for the tables and the player first:
            //
            //     #define LCDBAKE_IMPLEMENTATION
            //
            // Then fill in an lcdbake_bus, and call the display's init and show functions, which are declared last.

            {{Alone("lcdbake.h")}}
            {{Alone("state.h")}}{{(hasCanvas ? Alone("canvas.h") : "")}}
            {{sections.Declarations()}}
            #if defined(LCDBAKE_IMPLEMENTATION) && !defined({{sections.Guard}}_DEFINED)
            #define {{sections.Guard}}_DEFINED

            {{Alone("core.h")}}
            {{Shared("tables.c")}}
            {{Shared("bus.c")}}
            {{font}}
            {{Alone("shape.h")}}
            {{Shared("drawing.c")}}{{(hasCanvas ? Shared("canvas.c") + Shared("canvas_bitmaps.c") : "")}}
            {{knob}}
            {{sections.DrawingDefinitions()}}
            #ifndef LCDBAKE_NO_LIVE_SCREENS
            #ifdef __SDCC
            #pragma save
            #endif

            {{string.Join("\n", plan.Live.Select(display => Live(plan, sections, display)))}}
            #ifdef __SDCC
            #pragma restore
            #endif
            #endif

            #endif

            """);
    }

    private static string Alone(string file) => s_include.Replace(Resources.Text("lcdbake/" + file), "");

    private static string Shared(string file)
    {
        string guard = "LCDBAKE_HAS_" + file.Replace('.', '_').ToUpperInvariant();
        return $"#ifndef {guard}\n#define {guard}\n\n{Alone(file)}\n#endif\n";
    }

    /// <summary>Each display has a live player of its own, so the display's name goes into all of the player's.</summary>
    private static string Live(ExportPlan plan, Sections sections, LinkedDisplay display)
    {
        string name = s_stateEnding.Replace(plan.Names[display.Plan.State.Type], "");
        HashSet<string> done =
        [
            "../canvas.h", "../core.h", "../state.h", "example.h",
            .. Features.All.Where(feature => !display.Unit.Has(feature)).Select(feature => CText.Identifier(feature.ToString()) + ".h"),
        ];
        return sections.LiveDefinitions(display, Include("player.h"), text => s_playerPrefix.Replace(
            text, prefix => prefix.Value == "lb_" ? $"lb_{name}_" : $"LB_{name.ToUpperInvariant()}_"));

        string Include(string file) =>
            done.Add(file)
                ? s_include.Replace(Resources.Text("lcdbake/live/" + file), line => Include(line.Groups["file"].Value)) + "\n" : "";
    }
}
