namespace LcdBake.Assets.Faults;

/// <summary>What can be wrong with a declaration. The value is the number in the diagnostic ID.</summary>
internal enum FaultCode
{
    AreasOverlap = 1,
    AreaOutsideRam = 2,
    BadOffset = 3,
    CharacterRamMisaligned = 4,
    BadColumns = 5,
    DualScanAddress = 6,
    ImpossiblePanel = 7,
    NotEnoughRam = 8,
    UnequalColumns = 9,
    UnknownCellWidth = 10,

    FileNotFound = 101,
    FileUnreadable = 102,
    PastLimit = 103,
    MissingCharacter = 104,
    BadAssetOption = 105,
    InkCutOff = 106,
    DoubtfulRange = 107,
    DefaultWeight = 108,
    WrongEncoding = 109,
    CharacterNotBaked = 110,
    BlankGlyph = 111,
    OneColour = 113,
    NotDrawn = 114,
    DoubtfulArray = 115,
    UnusedTranslation = 116,

    BadPlace = 201,
    TextDoesNotFit = 202,
    ElementsOverlap = 203,
    UnknownName = 204,
    CannotBlink = 205,
    BadFormat = 206,
    MissingTranslation = 207,
    UnsupportedScript = 208,
    NoCultureData = 209,
    PercentOfInteger = 210,
    BadDefault = 211,
    ShortcutTaken = 212,
    NoWayOut = 213,
    CannotSave = 214,
    IdleArgument = 220,

    WrongShape = 301,

    OperandOutOfRange = 401,
    HandSetAreas = 402,
    CommandInAutoMode = 403,

    NotInC = 501,
    NameClashInC = 502,
    TooLargeForAvr = 503,
    CannotExport = 504,

    InternalError = 901,
}
