using System.Globalization;
using LcdBake.Chip;
using LcdBake.Drawing;
using LcdBake.Emulator;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Loading;
using static System.FormattableString;

namespace LcdBake.Tool.Export;

/// <summary>Writes one display's part of the header: its constants, its init sequence and its screens.</summary>
internal sealed class DisplayWriter(HeaderText text, DisplayClass display)
{
    private readonly List<string> _warnings = [];
    private readonly LcdPanel _panel = display.Panel;
    private string _languages = "1";

    /// <summary>Gets the name of each screen's table, once it is written.</summary>
    public List<string> ScreenNames { get; } = [];

    /// <summary>Writes it, and returns the warnings.</summary>
    public IReadOnlyList<string> Write()
    {
        text.Gap();
        text.Comment($"{display.Name}: the panel, and the registers as the init sequence sets them.");
        int offset = WriteLayout();
        string start = display.Screens.Count == 0 ? WriteBlank() : "NULL";
        byte[] init = ScriptRecorder.Record(_panel, chip => chip.Send(display.Plan.InitSequence));
        string tables = $"{text.Table(init, display.Name, "init_sequence")}, {start}";
        string sizes = Invariant($"{_panel.Width}, {_panel.Height}, {_panel.HalfHeight}");
        int turns = (int)display.Viewport.Rotation;
        text.Object(
            $"lcdbake_display {text.Name(display.Name, "display")}",
            [Invariant($"{tables}, {sizes}, 0x{CharacterRamLayout.Address(offset, 0):X4}, {_panel.CellWidth}, {turns}")]);
        if (display.Screens.Count > 0)
        {
            WriteLanguages();
        }

        foreach (ScreenObject screen in display.Screens)
        {
            WriteScreen(screen);
        }

        return _warnings;
    }

    private static string Language(CultureInfo culture) => culture.Name.Length > 0 ? culture.Name.ToLowerInvariant() : "neutral";

    /// <summary>Returns the offset register. The chip is asked, since a display may have a <c>Layout</c> of the user's own.</summary>
    private int WriteLayout()
    {
        var chip = new LcdEmulator(_panel);
        new T6963C(chip, _panel).Send(display.Plan.InitSequence);
        text.Constant($"{_panel.Width}", display.Name, "panel_width");
        text.Constant($"{_panel.Height}", display.Name, "panel_height");
        text.Constant($"{_panel.CellWidth}", display.Name, "cell_width");
        text.Constant($"0x{chip.Registers.TextHome:X4}", display.Name, "text_home");
        text.Constant($"{chip.Registers.TextArea}", display.Name, "text_columns");
        text.Constant($"0x{chip.Registers.GraphicHome:X4}", display.Name, "graphic_home");
        text.Constant($"{chip.Registers.GraphicArea}", display.Name, "graphic_columns");
        text.Constant($"{chip.Registers.OffsetRegister}", display.Name, "offset_register");
        return chip.Registers.OffsetRegister;
    }

    private string WriteBlank()
    {
        string name = text.Name(display.Name, "screen_blank");
        text.Object($"lcdbake_screen {name}[1]", [Initializer(ScreenScript.Blank(display.Plan), name)]);
        return name;
    }

    private void WriteLanguages()
    {
        text.Gap();
        text.Comment($"Each screen, and each list of texts, is an array with an element for each language.");
        foreach ((int index, CultureInfo culture) in display.Cultures.Index())
        {
            text.Constant($"{index}", display.Name, "language", Language(culture));
        }

        _languages = text.Constant($"{display.Cultures.Count}", display.Name, "languages");
    }

    private void WriteScreen(ScreenObject screen)
    {
        string name = text.Name(display.Name, "screen", screen.Name);
        ScreenNames.Add(name);
        ScreenScript[] scripts = [.. display.Cultures.Select(culture => ScreenScript.Of(display, screen, culture))];
        string limit = scripts[0].Graphic is null ? " It has no graphic layer, so draw only in its live elements." : "";
        text.Gap();
        text.Comment($"Screen {screen.Name}.{limit}");
        foreach (string label in display.Cultures.SelectMany(screen.Labels).Distinct())
        {
            text.Comment($"    {CText.InComment(label)}");
        }

        text.Object(
            $"lcdbake_screen {name}[{_languages}]",
            [.. scripts.Zip(display.Cultures, (script, culture) => Initializer(script, $"{name}_{Language(culture)}"))]);
        foreach (LiveProperty live in screen.Live)
        {
            WriteLive(screen, live);
            if (scripts.Any(script => script.Unpatched.Contains(live)))
            {
                string problem = "there is neither a graphic layer nor enough character RAM to draw here"
                    + (scripts[0].Characters.Count > 0 ? ", so only lcdbake_print works." : ".");
                text.Comment($"Warning: {problem}");
                _warnings.Add($"{display.Name}.{screen.Name}.{live.Name}: {problem}");
            }
        }
    }

    private void WriteLive(ScreenObject screen, LiveProperty live)
    {
        string name = $"{display.Name}_{screen.Name}_{live.Name}";
        Rect area = live.Element.Area;
        text.Gap();
        text.Comment($"{screen.Name}.{live.Name}: [{live.Kind}]{(live.Font is { } font ? $" in the font {CText.InComment(font)}" : "")}.");
        text.Constant($"{area.X}", name, "x");
        text.Constant($"{area.Y}", name, "y");
        text.Constant($"{area.Width}", name, "width");
        text.Constant($"{area.Height}", name, "height");
        if (live is { Kind: "Field" } && live.Element.Texts.FirstOrDefault() is { } names)
        {
            string[][] texts = [.. display.Cultures.Select(names.For)];
            text.Comment($"{string.Join(", ", texts[0].Select(CText.InComment))}");
            text.Object(
                Invariant($"char *const {text.Name(name, "texts")}[{_languages}][{Math.Max(texts[0].Length, 1)}]"),
                texts.Select(row => $"{{ {string.Join(", ", row.DefaultIfEmpty("").Select(CText.Literal))} }}"));
        }
    }

    private string Initializer(ScreenScript screen, string name)
    {
        byte[] characters = [.. screen.Characters.SelectMany(codePoint => FontTables.BigEndian(codePoint, FontTables.CodePointSize))];
        byte[] patches =
        [
            .. from patch in screen.Patches
               from value in new[] { patch.Cells.X, patch.Cells.Y, patch.Cells.Width, patch.Cells.Height, patch.FirstCode }
               select (byte)value,
        ];
        string[] members =
        [
            text.Table(screen.Script, name, "script"),
            text.Table(characters, display.Name, "characters"),
            text.Table(patches, name, "patches"),
            Invariant($"{screen.Characters.Count}, 0x{screen.Text?.Home ?? 0:X4}, 0x{screen.Graphic?.Home ?? 0:X4}"),
            Invariant($"{screen.Text?.Stride ?? 0}, {screen.Graphic?.Stride ?? 0}, {screen.Patches.Count}"),
        ];
        return $"{{ {string.Join(", ", members)} }}";
    }
}
