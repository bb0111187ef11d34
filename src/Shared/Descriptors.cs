using LcdBake.Compiler.Faults;
using Microsoft.CodeAnalysis;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace LcdBake.Symbols;

/// <summary>
/// Every diagnostic. Each is spelled out with constants, because release tracking reads them from the source. None has a help link,
/// because an IDE opens only a web address and the manual has none.
/// </summary>
internal static class Descriptors
{
    private const string Memory = "LcdBake.Memory";
    private const string Assets = "LcdBake.Assets";
    private const string Screens = "LcdBake.Screens";
    private const string Declarations = "LcdBake.Declarations";
    private const string Driver = "LcdBake.Driver";
    private const string Export = "LcdBake.Export";
    private const string Generator = "LcdBake.Generator";

    /// <summary>The rule that finds a fault words its message, as only it knows the numbers.</summary>
    private const string Message = "{0}";

    private static readonly DiagnosticDescriptor AreasOverlap =
        new("LCD001", "Areas overlap", Message, Memory, Error, true);

    private static readonly DiagnosticDescriptor AreaOutsideRam =
        new("LCD002", "Area lies outside RAM", Message, Memory, Error, true);

    private static readonly DiagnosticDescriptor BadOffset =
        new("LCD003", "Offset register selects no block in RAM", Message, Memory, Error, true);

    private static readonly DiagnosticDescriptor CharacterRamMisaligned =
        new("LCD004", "Character RAM is not on a 2 KB boundary", Message, Memory, Error, true);

    private static readonly DiagnosticDescriptor BadColumns =
        new("LCD005", "Columns do not suit the panel", Message, Memory, Error, true);

    private static readonly DiagnosticDescriptor DualScanAddress =
        new("LCD006", "Address has bit 15 set in dual scan", Message, Memory, Error, true);

    private static readonly DiagnosticDescriptor ImpossiblePanel =
        new("LCD007", "No such panel is possible", Message, Memory, Error, true);

    private static readonly DiagnosticDescriptor NotEnoughRam =
        new("LCD008", "Not enough RAM", Message, Memory, Error, true);

    private static readonly DiagnosticDescriptor UnequalColumns =
        new("LCD009", "Attribute mode needs equal columns", Message, Memory, Error, true);

    private static readonly DiagnosticDescriptor UnknownCellWidth =
        new("LCD010", "Module lacks this cell width", Message, Memory, Warning, true);

    private static readonly DiagnosticDescriptor FileNotFound =
        new("LCD101", "File not found", Message, Assets, Error, true);

    private static readonly DiagnosticDescriptor FileUnreadable =
        new("LCD102", "File is unreadable or unsupported", Message, Assets, Error, true);

    private static readonly DiagnosticDescriptor PastLimit =
        new("LCD103", "Asset is past a limit", Message, Assets, Error, true);

    private static readonly DiagnosticDescriptor MissingCharacter =
        new("LCD104", "Font lacks a character", Message, Assets, Error, true);

    private static readonly DiagnosticDescriptor BadAssetOption =
        new("LCD105", "Bad asset option or glyph art", Message, Assets, Error, true);

    private static readonly DiagnosticDescriptor InkCutOff =
        new("LCD106", "Ink of a glyph is cut off", Message, Assets, Warning, true);

    private static readonly DiagnosticDescriptor DoubtfulRange =
        new("LCD107", "Range looks decimal or holds nothing", Message, Assets, Warning, true);

    private static readonly DiagnosticDescriptor DefaultWeight =
        new("LCD108", "Variable font's default weight is not regular", Message, Assets, Warning, true);

    private static readonly DiagnosticDescriptor WrongEncoding =
        new("LCD109", "Source file is not saved as UTF-8", Message, Assets, Warning, true);

    private static readonly DiagnosticDescriptor CharacterNotBaked =
        new("LCD110", "Text has a character that its font does not hold", Message, Assets, Warning, true);

    private static readonly DiagnosticDescriptor BlankGlyph =
        new("LCD111", "Glyph is blank", Message, Assets, Warning, true);

    private static readonly DiagnosticDescriptor OneColour =
        new("LCD113", "Picture bakes to one colour", Message, Assets, Warning, true);

    private static readonly DiagnosticDescriptor NotDrawn =
        new("LCD114", "Part of an SVG drawing is not drawn", Message, Assets, Warning, true);

    private static readonly DiagnosticDescriptor DoubtfulArray =
        new("LCD115", "C array may be misread", Message, Assets, Warning, true);

    private static readonly DiagnosticDescriptor UnusedTranslation =
        new("LCD116", "Translation file is not used", Message, Assets, Warning, true);

    private static readonly DiagnosticDescriptor BadPlace =
        new("LCD201", "Element is off the panel or off the cell grid", Message, Screens, Error, true);

    private static readonly DiagnosticDescriptor TextDoesNotFit =
        new("LCD202", "Text does not fit", Message, Screens, Error, true);

    private static readonly DiagnosticDescriptor ElementsOverlap =
        new("LCD203", "Live elements overlap", Message, Screens, Error, true);

    private static readonly DiagnosticDescriptor UnknownName =
        new("LCD204", "Unknown font, image or key", Message, Screens, Error, true);

    private static readonly DiagnosticDescriptor CannotBlink =
        new("LCD205", "Cannot blink on this screen", Message, Screens, Error, true);

    private static readonly DiagnosticDescriptor BadFormat =
        new("LCD206", "Bad format or type", Message, Screens, Error, true);

    private static readonly DiagnosticDescriptor MissingTranslation =
        new("LCD207", "Translation is missing", Message, Screens, Warning, true);

    private static readonly DiagnosticDescriptor UnsupportedScript =
        new("LCD208", "Right-to-left or shaped script", Message, Screens, Error, true);

    private static readonly DiagnosticDescriptor NoCultureData =
        new("LCD209", "The build machine has no culture data", Message, Screens, Warning, true);

    private static readonly DiagnosticDescriptor PercentOfInteger =
        new("LCD210", "Percent format multiplies an integer", Message, Screens, Warning, true);

    private static readonly DiagnosticDescriptor BadDefault =
        new("LCD211", "Default does not suit the value", Message, Screens, Error, true);

    private static readonly DiagnosticDescriptor ShortcutTaken =
        new("LCD212", "Two buttons have one shortcut", Message, Screens, Error, true);

    private static readonly DiagnosticDescriptor NoWayOut =
        new("LCD213", "One knob cannot leave the screen", Message, Screens, Error, true);

    private static readonly DiagnosticDescriptor CannotSave =
        new("LCD214", "Value cannot be saved", Message, Screens, Error, true);

    private static readonly DiagnosticDescriptor IdleArgument =
        new("LCD220", "Argument has no effect", Message, Screens, Warning, true);

    private static readonly DiagnosticDescriptor WrongShape =
        new("LCD301", "Declaration has the wrong shape", Message, Declarations, Error, true);

    private static readonly DiagnosticDescriptor OperandOutOfRange =
        new("LCD401", "Constant operand is out of range", Message, Driver, Error, true);

    private static readonly DiagnosticDescriptor HandSetAreas =
        new("LCD402", "Hand-set areas overlap or leave RAM", Message, Driver, Error, true);

    private static readonly DiagnosticDescriptor CommandInAutoMode =
        new("LCD403", "Command inside auto mode", Message, Driver, Error, true);

    private static readonly DiagnosticDescriptor NotInC =
        new("LCD501", "C differs from C#", Message, Export, Warning, true);

    private static readonly DiagnosticDescriptor NameClashInC =
        new("LCD502", "Two names are the same in C", Message, Export, Warning, true);

    private static readonly DiagnosticDescriptor TooLargeForAvr =
        new("LCD503", "Tables are too large for an AVR", Message, Export, Warning, true);

    private static readonly DiagnosticDescriptor CannotExport =
        new("LCD504", "Cannot be exported to C", Message, Export, Error, true);

    private static readonly DiagnosticDescriptor InternalError =
        new("LCD901", "LcdBake itself failed", Message, Generator, Error, true);

    public static DiagnosticDescriptor For(FaultCode code) => code switch
    {
        FaultCode.AreasOverlap => AreasOverlap,
        FaultCode.AreaOutsideRam => AreaOutsideRam,
        FaultCode.BadOffset => BadOffset,
        FaultCode.CharacterRamMisaligned => CharacterRamMisaligned,
        FaultCode.BadColumns => BadColumns,
        FaultCode.DualScanAddress => DualScanAddress,
        FaultCode.ImpossiblePanel => ImpossiblePanel,
        FaultCode.NotEnoughRam => NotEnoughRam,
        FaultCode.UnequalColumns => UnequalColumns,
        FaultCode.UnknownCellWidth => UnknownCellWidth,
        FaultCode.FileNotFound => FileNotFound,
        FaultCode.FileUnreadable => FileUnreadable,
        FaultCode.PastLimit => PastLimit,
        FaultCode.MissingCharacter => MissingCharacter,
        FaultCode.BadAssetOption => BadAssetOption,
        FaultCode.InkCutOff => InkCutOff,
        FaultCode.DoubtfulRange => DoubtfulRange,
        FaultCode.DefaultWeight => DefaultWeight,
        FaultCode.WrongEncoding => WrongEncoding,
        FaultCode.CharacterNotBaked => CharacterNotBaked,
        FaultCode.BlankGlyph => BlankGlyph,
        FaultCode.OneColour => OneColour,
        FaultCode.NotDrawn => NotDrawn,
        FaultCode.DoubtfulArray => DoubtfulArray,
        FaultCode.UnusedTranslation => UnusedTranslation,
        FaultCode.BadPlace => BadPlace,
        FaultCode.TextDoesNotFit => TextDoesNotFit,
        FaultCode.ElementsOverlap => ElementsOverlap,
        FaultCode.UnknownName => UnknownName,
        FaultCode.CannotBlink => CannotBlink,
        FaultCode.BadFormat => BadFormat,
        FaultCode.MissingTranslation => MissingTranslation,
        FaultCode.UnsupportedScript => UnsupportedScript,
        FaultCode.NoCultureData => NoCultureData,
        FaultCode.PercentOfInteger => PercentOfInteger,
        FaultCode.BadDefault => BadDefault,
        FaultCode.ShortcutTaken => ShortcutTaken,
        FaultCode.NoWayOut => NoWayOut,
        FaultCode.CannotSave => CannotSave,
        FaultCode.IdleArgument => IdleArgument,
        FaultCode.WrongShape => WrongShape,
        FaultCode.OperandOutOfRange => OperandOutOfRange,
        FaultCode.HandSetAreas => HandSetAreas,
        FaultCode.CommandInAutoMode => CommandInAutoMode,
        FaultCode.NotInC => NotInC,
        FaultCode.NameClashInC => NameClashInC,
        FaultCode.TooLargeForAvr => TooLargeForAvr,
        FaultCode.CannotExport => CannotExport,
        FaultCode.InternalError => InternalError,
        _ => throw new ArgumentOutOfRangeException(nameof(code)),
    };

    /// <summary>Puts a fault on its source text, with the other party as an additional location.</summary>
    public static Diagnostic ToDiagnostic(this Fault fault, Compilation compilation, CancellationToken cancellation) =>
        Diagnostic.Create(
            For(fault.Code),
            SiteLocator.Locate(fault.Site, compilation, cancellation),
            fault.Other is { } other ? [SiteLocator.Locate(other, compilation, cancellation)] : null,
            fault.Message);
}
