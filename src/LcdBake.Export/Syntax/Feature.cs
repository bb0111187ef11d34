namespace LcdBake.Export.Syntax;

/// <summary>
/// A part of the live player that is compiled only for the displays that need it. <c>XorBars</c> is the macro LB_HAS_XOR_BARS, and a file
/// named xor_bars.h is left out of a header without it.
/// </summary>
internal enum Feature
{
    // Pages.
    Graphics, Tiles, SharedTiles, Pools, XorBars, XorEdges, Attributes,

    // Painting and marking.
    Fills, Covers, Pictures, LetterPatterns, Conditions, Parts, PlaceMarks,

    // Text.
    Text, OneFont, Utf8, UniformGlyphs, SizedGlyphs, LargeFonts, Kerning, CellText, CompactText, Alignment, Cutting, Wrapping, Marquees,
    InvertedText, Paces, Padding,

    // Values.
    Numbers, Radixes, Names, Flags, Strings, Nulls, Times, Moments, Dates, Durations,
    Editors, NumberEditors, EnumEditors, StringEditors, TimeEditors, MomentEditors, DateEditors, DurationEditors,

    // Elements.
    Fields, NumberFields, Icons, StillIcons, Animations, Scales, Ties, WideRanges, LargeRanges, Bars, VerticalBars, Charts,
    BarOrigins, Gauges, PlainCharts, Plots, Series, Axes, AutoRanges, Images, Columns, RowPictures, RowMarquees,
    Rows, Scrolling, Lists, Menus, NumberItems, Links,
    Canvases, Terminals, TerminalWrites, TerminalCodes, Cursors, DrawnCursors,
    Items, ItemSetters, StringItems, ItemFlags, Immediates, RowConditions, Choices, EditRoom, ZeroSections, EditableFields,

    // Input.
    Input, Knob, Acceleration, HighSpeeds, Keypad,
    Focus, FocusRows, Shortcuts, Guards, Fades, Restarts, RowRestarts, BackRows, Timeouts, RoundPopups,

    // Settings.
    Settings, SavedNumbers, SavedFractions, UnsignedSettings, SavedMembers, SavedFlags, SavedTexts, SavedMoments,
}

internal static class Features
{
    public static IEnumerable<Feature> All => Enum.GetValues(typeof(Feature)).Cast<Feature>();

    /// <summary>Code that works only in a player with a feature.</summary>
    public static Code In(this Feature feature, Code code) => code.Using(feature);

    /// <summary>A feature, and all that its part of the player uses.</summary>
    public static IEnumerable<Feature> WithRequired(this Feature feature) => Required(feature).SelectMany(WithRequired).Prepend(feature);

    private static Feature[] Required(Feature feature) => feature switch
    {
        Feature.SharedTiles => [Feature.Tiles],
        Feature.Pools => [Feature.SharedTiles],
        Feature.Attributes => [Feature.Conditions],
        Feature.Covers or Feature.InvertedText => [Feature.Fills],
        Feature.Wrapping => [Feature.Cutting],
        Feature.Marquees => [Feature.Cutting, Feature.PlaceMarks],
        Feature.Strings => [Feature.Cutting, Feature.Utf8],
        Feature.Moments or Feature.Durations => [Feature.Times],
        Feature.Dates => [Feature.Moments],
        Feature.MomentEditors or Feature.DurationEditors => [Feature.TimeEditors],
        Feature.StringEditors or Feature.TimeEditors => [Feature.EditRoom],
        Feature.DateEditors => [Feature.MomentEditors],
        Feature.Fields => [Feature.Text],
        Feature.StillIcons or Feature.Animations => [Feature.Icons],
        Feature.Icons or Feature.RowPictures => [Feature.Images],
        Feature.Bars or Feature.Charts => [Feature.Scales, Feature.Fills],
        Feature.Gauges => [Feature.Scales],
        Feature.PlainCharts => [Feature.Charts],
        Feature.Plots => [Feature.Charts, Feature.LargeRanges],
        Feature.Series or Feature.AutoRanges => [Feature.Plots],
        Feature.Axes => [Feature.Plots, Feature.Text, Feature.Numbers, Feature.Alignment],
        Feature.Paces or Feature.RowMarquees => [Feature.Marquees],
        Feature.Rows => [Feature.Text, Feature.Fills, Feature.Cutting],
        Feature.Lists => [Feature.Rows, Feature.Scrolling],
        Feature.Menus => [Feature.Items],
        Feature.Items => [Feature.Rows, Feature.Alignment],
        Feature.NumberItems => [Feature.ItemSetters],
        Feature.Immediates => [Feature.ItemFlags, Feature.EditRoom],
        Feature.RowConditions => [Feature.Guards],
        Feature.Choices => [Feature.Utf8],
        Feature.EditableFields => [Feature.Covers, Feature.InvertedText],
        Feature.Knob or Feature.Timeouts => [Feature.Input],
        Feature.Focus or Feature.Guards => [Feature.Conditions, Feature.PlaceMarks],
        Feature.HighSpeeds => [Feature.Acceleration],
        Feature.BackRows => [Feature.Links],
        Feature.SavedFractions => [Feature.SavedNumbers, Feature.Numbers],
        Feature.SavedFlags => [Feature.SavedMembers],
        _ => [],
    };
}
