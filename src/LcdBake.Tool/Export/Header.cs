using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;
using LcdBake.Tool.Export.Live.Writers;
using LcdBake.Tool.Loading;
using static System.FormattableString;

namespace LcdBake.Tool.Export;

/// <summary>A project as one C header.</summary>
/// <param name="Text">The header.</param>
/// <param name="TableBytes">The size of its byte tables.</param>
/// <param name="Warnings">What the firmware cannot do that the C# display can.</param>
internal sealed record Header(string Text, long TableBytes, IReadOnlyList<string> Warnings)
{
    /// <summary>Gets the displays that have live screens.</summary>
    public IReadOnlyList<LiveContext> Live { get; init; } = [];

    /// <summary>Writes the header. Its fonts hold only the characters in <paramref name="keep"/>, if that is given.</summary>
    public static Header Of(BakedProject project, IReadOnlySet<int>? keep = null)
    {
        var text = new HeaderText();
        List<string> warnings = [];
        List<(DisplayClass Display, DisplayWriter Writer, IReadOnlyList<string> Warnings)> displays = [];
        foreach (DisplayClass display in project.Displays)
        {
            var writer = new DisplayWriter(text, display);
            displays.Add((display, writer, writer.Write()));
            if (display.Screens.Any(screen => screen.Live.Any(live => live.IsCellText)))
            {
                text.Gap();
                text.Comment($"The built-in font, a character to a cell, with the display's own glyphs.");
                WriteFont(text, text.Name(display.Name, "cell_font"), FontTables.OfCells(display.Plan, keep));
            }
        }

        foreach ((string owner, string name, BakedFont font) in project.Fonts)
        {
            text.Gap();
            text.Comment($"{owner}.{name}: {font.Ascent + font.Descent} dots a line.");
            WriteFont(text, text.Name(owner, "font", name), FontTables.Of(font, keep));
        }

        foreach ((string owner, string name, BakedImage image) in project.Images)
        {
            if (Math.Max(image.Width, image.Height) > short.MaxValue)
            {
                throw new InputException($"{owner}.{name} is too large for C, where an image has at most {short.MaxValue} dots each way.");
            }

            string identifier = text.Name(owner, "image", name);
            var dots = PackedDots.Of(image.Width, image.Height, (x, y) => image[x, y]);
            string bits = text.Table(dots.Bits, identifier, "bits");
            text.Gap();
            text.Comment($"{owner}.{name}: {image.Width} x {image.Height} dots.");
            text.Object($"lcdbake_image {identifier}", [Invariant($"{bits}, {image.Width}, {image.Height}, {dots.Scale}")]);
        }

        // Live screens come last, so that the names above do not depend on them.
        List<LiveContext> live = [];
        foreach ((DisplayClass display, DisplayWriter writer, IReadOnlyList<string> drawingWarnings) in displays)
        {
            try
            {
                if (display.Screens.Count > 0)
                {
                    var context = new LiveContext(new LiveText(text, display.Name), display, keep);
                    LiveWriter.Write(context, writer.ScreenNames);
                    live.Add(context);
                    warnings.AddRange(context.Warnings);
                }
            }
            catch (NotExportableException problem)
            {
                warnings.Add($"{display.Name} has no live screens in C, only lcdbake_show and the drawing functions: {problem.Message}.");
                warnings.AddRange(drawingWarnings);
            }
        }

        return new Header(Assemble(project.Name, text, live), text.TableBytes, warnings) { Live = live };
    }

    private static void WriteFont(HeaderText text, string name, FontTables font)
    {
        string tables = $"{text.Table(font.Index, name, "index")}, {text.Table(font.Glyphs, name, "glyphs")}";
        text.Object($"lcdbake_font {name}", [Invariant($"{tables}, {font.Entries}, {font.OffsetSize}, {font.Ascent}, {font.Descent}")]);
    }

    private static string Assemble(string project, HeaderText text, List<LiveContext> live)
    {
        string declarations =
            string.Concat(live.Select(each => $"\n// The live screens of {each.Display.Name}.\n\n{each.Text.Declarations}"));
        string definitions = string.Concat(live.Select(each => each.Text.Definitions));
        string guard = $"LCDBAKE_EXPORT_{CText.Identifier(project).ToUpperInvariant()}";
        return $$"""
            // The displays of {{CText.InComment(project)}} for the T6963C, in C99. Written by lcdbake export, so edits will be lost.
            //
            // Include this wherever it is needed. In exactly one .c or .cpp file, ask for the tables and the player first:
            //
            //     #define LCDBAKE_IMPLEMENTATION
            //
            // Then fill in an lcdbake_bus, and call the display's init and show functions, which are declared last.

            {{Resource.Text("player.h")}}
            {{PlayerSource.Guarded("live.h")}}#ifndef {{guard}}_H
            #define {{guard}}_H

            #ifdef __cplusplus
            extern "C" {
            #endif
            {{text.Declarations}}
            #ifndef LCDBAKE_NO_LIVE_SCREENS
            {{declarations}}
            #endif

            #ifdef __cplusplus
            }
            #endif

            #endif

            #if defined(LCDBAKE_IMPLEMENTATION) && !defined({{guard}}_DEFINED)
            #define {{guard}}_DEFINED

            {{PlayerSource.Drawing}}{{text.Definitions}}
            #ifndef LCDBAKE_NO_LIVE_SCREENS

            {{PlayerSource.For(definitions)}}{{definitions}}
            #endif

            #endif

            """.ReplaceLineEndings("\n");
    }
}
