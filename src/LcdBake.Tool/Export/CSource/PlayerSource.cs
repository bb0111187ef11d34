using System.Text.RegularExpressions;

namespace LcdBake.Tool.Export.CSource;

/// <summary>Picks the files of the C player that a header needs. Each has a guard, so that several headers can share them.</summary>
internal static partial class PlayerSource
{
    private static readonly string[] s_drawing = ["bus.c", "screens.c", "drawing.c", "text.c"];

    /// <summary>The files for live screens. Each uses only those before it.</summary>
    private static readonly string[] s_live =
    [
        "flash.c", "band.c", "dirty.c", "output.c", "flush.c", "send.c", "blink.c", "picture.c", "icon.c", "utf8.c", "typeface.c",
        "glyphs.c", "field.c", "block.c", "string.c", "number.c", "choice.c", "time.c", "gauge.c", "rows.c", "list.c", "menu.c",
        "editors.c", "time_editors.c", "navigator.c", "popups.c",
    ];

    /// <summary>Gets the functions that show fixed content and draw by hand.</summary>
    public static string Drawing => string.Concat(s_drawing.Select(Guarded));

    /// <summary>The files that define what some generated code uses, directly or not.</summary>
    public static string For(string code)
    {
        HashSet<string> used = [.. Names(code)];
        Stack<string> files = [];
        foreach (string file in Enumerable.Reverse(s_live))
        {
            string text = Resource.Text(file);
            if (Definition().Matches(text).Any(match => used.Contains(match.Groups["name"].Value)))
            {
                files.Push(file);
                used.UnionWith(Names(Comment().Replace(text, "")));
            }
        }

        return string.Concat(files.Select(Guarded));
    }

    public static string Guarded(string file)
    {
        string guard = "LCDBAKE_HAS_" + file.Replace('.', '_').ToUpperInvariant();
        return $"#ifndef {guard}\n#define {guard}\n\n{Resource.Text(file)}\n#endif\n\n";
    }

    private static IEnumerable<string> Names(string code) => Name().Matches(code).Select(match => match.Value);

    [GeneratedRegex(@"\b(lcdbake|LCDBAKE)_\w+")]
    private static partial Regex Name();

    [GeneratedRegex("//.*")]
    private static partial Regex Comment();

    /// <summary>A function, a structure, a macro, or a member of an enum.</summary>
    [GeneratedRegex(
        @"^LCDBAKE_PRIVATE [^(]*?(?<name>\w+)\(|^} (?<name>\w+);|^#define (?<name>\w+)|(?<=^enum \{[^}]*)\b(?<name>LCDBAKE_\w+)",
        RegexOptions.Multiline)]
    private static partial Regex Definition();
}
