namespace LcdBake.Assets.Images.Jpeg;

/// <summary>The byte after 0xFF that names a part of a JPEG file.</summary>
internal enum Marker
{
    Baseline = 0xC0,
    Extended = 0xC1,
    Progressive = 0xC2,
    HuffmanTables = 0xC4,
    LastFrameType = 0xCF,
    FirstRestart = 0xD0,
    StartOfImage = 0xD8,
    EndOfImage = 0xD9,
    StartOfScan = 0xDA,
    QuantisationTables = 0xDB,
    NumberOfLines = 0xDC,
    RestartInterval = 0xDD,
    Jfif = 0xE0,
    Exif = 0xE1,
    Adobe = 0xEE,
}
