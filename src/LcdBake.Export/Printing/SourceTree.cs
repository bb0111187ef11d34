using System.Text.RegularExpressions;
using LcdBake.Export.Linking;

namespace LcdBake.Export.Printing;

/// <summary>A project as .c and .h files, with the player in a folder of its own, and a CMakeLists.txt.</summary>
internal static class SourceTree
{
    public const string Manifest = "CMakeLists.txt";

    private static readonly Regex s_source = new(@"(?<= )\w+(?=\.c\b)");

    /// <summary>The simulator's bus is in a folder of its own, because no firmware can compile it.</summary>
    private static readonly string[] s_buses = ["lcdbake_mapped.h", "simulator/lcdbake_simulator.h", "simulator/lcdbake_simulator.c"];

    /// <summary>The sources that an earlier export, which wrote this CMakeLists.txt, may have written and this one may not.</summary>
    public static IEnumerable<string> SourcesOf(IEnumerable<string> manifest) =>
        from line in manifest
        from Match name in s_source.Matches(line)
        from path in name.Value.EndsWith("_screens", StringComparison.Ordinal) ? new[] { name + ".c", name + ".h" } : [name + ".c"]
        select path;

    /// <summary>The text of each file, by its path.</summary>
    public static Dictionary<string, string> Files(ExportPlan plan)
    {
        var sections = new Sections(plan);
        string name = CText.Identifier(plan.Name) + "_screens";
        string project = CText.InComment(plan.Name);
        Dictionary<string, string> own = new()
        {
            [name + ".h"] = $"""
                // The displays of {project} for the T6963C, in C99. {Sections.Notice}

                #include "lcdbake/lcdbake.h"
                #include "lcdbake/state.h"

                {sections.Declarations()}
                """,
            [name + ".c"] = $"""
                // What a program needs of {project} to draw by hand. {Sections.Notice}

                #include "{name}.h"
                #include "lcdbake/core.h"

                {sections.DrawingDefinitions()}
                """,
        };
        foreach (LinkedDisplay display in plan.Live)
        {
            own[plan.Names[display.Plan.State.Type] + ".c"] = $"""
                // The live screens of {display.Plan.Display.Name}. {Sections.Notice}

                #include "{name}.h"

                #ifndef LCDBAKE_NO_LIVE_SCREENS

                {sections.LiveDefinitions(display, "#include \"lcdbake/live/player.h\"\n", text => text)}
                #endif

                """;
        }

        Dictionary<string, string> player = Resources.Under("lcdbake/").ToDictionary(path => path, Resources.Text);
        own[Manifest] = $$"""
            {{Sections.Signature}}
            # Add this folder with add_subdirectory, and link your program to {{name}}.
            # For `lcdbake simulate PROJECT -- PROGRAM`, build for this computer and link to lcdbake_simulator too.

            cmake_minimum_required(VERSION 3.13)
            project({{name}} LANGUAGES C)

            # The exports of several projects share one player.
            if(NOT TARGET lcdbake)
                add_library(lcdbake STATIC {{Sources(player)}})
                target_compile_features(lcdbake PUBLIC c_std_99)

                add_library(lcdbake_simulator STATIC EXCLUDE_FROM_ALL simulator/lcdbake_simulator.c)
                target_compile_features(lcdbake_simulator PUBLIC c_std_99)
                target_include_directories(lcdbake_simulator PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/simulator)
            endif()

            add_library({{name}} STATIC {{Sources(own)}})
            target_include_directories({{name}} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
            target_link_libraries({{name}} PUBLIC lcdbake)

            """;
        Dictionary<string, string> buses = s_buses.ToDictionary(path => path, path => Resources.Text("buses/" + Path.GetFileName(path)));
        return own.Concat(player).Concat(buses).ToDictionary(file => file.Key, file => CText.WithLineFeeds(file.Value));

        static string Sources(Dictionary<string, string> files) =>
            string.Join(" ", files.Keys.Where(path => path.EndsWith(".c", StringComparison.Ordinal)));
    }
}
