namespace LcdBake;

/// <summary>
/// Known modules, and one preset for each common size.
/// Each has 8 KB of RAM and single scan unless it says otherwise, and starts with the first cell width named.
/// </summary>
/// <remarks>
/// The facts come from datasheets and from other drivers; none was checked on a panel. No preset turns on the RA6963's extra commands.
/// </remarks>
public enum LcdModule
{
    /// <summary>Hantronix HDM128GS24: 240x128, 8-dot or 6-dot cells. Assumed: 8 KB.</summary>
    Hdm128Gs24 = 0,

    /// <summary>GDM128128A: 128x128, 8-dot or 6-dot cells. Assumed: 8 KB.</summary>
    Gdm128128A = 1,

    /// <summary>Palm Technology PRG1212A: 128x128, 8-dot or 6-dot cells. Assumed: 8 KB.</summary>
    Prg1212A = 2,

    /// <summary>Wintek WM-G2412A: 240x128, 8-dot cells. Assumed: 8 KB and the cell width.</summary>
    WmG2412A = 3,

    /// <summary>Hitachi SP12N002: 256x64, 8-dot cells. Assumed: the size and the cell width.</summary>
    Sp12N002 = 4,

    /// <summary>Hitachi SP14N001: 240x128, 8-dot cells. Assumed: the size and the cell width.</summary>
    Sp14N001 = 5,

    /// <summary>Toshiba TLX-1013: 160x128, 8-dot cells, dual scan.</summary>
    Tlx1013 = 6,

    /// <summary>Toshiba TLX-1391: 128x128, 8-dot or 6-dot cells.</summary>
    Tlx1391 = 7,

    /// <summary>Toshiba TLX-711A: 240x64, 8-dot or 6-dot cells.</summary>
    Tlx711A = 8,

    /// <summary>Toshiba TLC1091: 240x128, 6-dot cells, dual scan. Assumed: 8 KB and dual scan.</summary>
    Tlc1091 = 9,

    /// <summary>Sharp LM24014H: 240x64, 8-dot or 6-dot cells, 40 columns.</summary>
    Lm24014H = 10,

    /// <summary>Data Vision DG-24064: 240x64, 8-dot or 6-dot cells.</summary>
    Dg24064 = 11,

    /// <summary>Crystalfontz CFAG160128E: 160x128, 8-dot cells. Assumed: 8 KB.</summary>
    Cfag160128E = 12,

    /// <summary>Crystalfontz CFAG128128A: 128x128, 8-dot cells. Assumed: 8 KB, single scan and the cell width.</summary>
    Cfag128128A = 13,

    /// <summary>Crystalfontz CFAG16080C1: 160x80, 8-dot cells. Assumed: 8 KB.</summary>
    Cfag16080C1 = 14,

    /// <summary>Crystalfontz CFAG24064A: 240x64, 8-dot cells. Assumed: 8 KB, single scan and the cell width.</summary>
    Cfag24064A = 15,

    /// <summary>Newhaven NHD-240128WG-BTMI-VZ: 240x128, 8-dot or 6-dot cells. Assumed: 8 KB and single scan.</summary>
    Nhd240128Wg = 16,

    /// <summary>WG12864D: 128x64, 8-dot cells. Assumed: 8 KB.</summary>
    Wg12864D = 17,

    /// <summary>Powertip PG240128-A: 240x128, 8-dot or 6-dot cells. Assumed: 8 KB.</summary>
    Pg240128A = 18,

    /// <summary>MGLS240128TZ: 240x128, 8-dot or 6-dot cells. Assumed: 8 KB and single scan.</summary>
    Mgls240128Tz = 19,

    /// <summary>TW-7894V-0: 120x64, 6-dot cells. Assumed: 8 KB.</summary>
    Tw7894V0 = 20,

    /// <summary>MG2406G: 240x64, 8-dot or 6-dot cells. Assumed: 8 KB.</summary>
    Mg2406G = 21,

    /// <summary>The unbranded 21-pin "240128": 240x128, 8-dot or 6-dot cells, 32 KB.</summary>
    Generic240128 = 22,

    /// <summary>Any 128x64 module: 8-dot or 6-dot cells. Assumed: 8 KB and single scan.</summary>
    Size128x64 = 23,

    /// <summary>Any 128x128 module: 8-dot or 6-dot cells. Assumed: 8 KB and single scan.</summary>
    Size128x128 = 24,

    /// <summary>Any 128x160 module: 8-dot or 6-dot cells. Assumed: 8 KB and dual scan.</summary>
    Size128x160 = 25,

    /// <summary>Any 160x80 module: 8-dot or 6-dot cells. Assumed: 8 KB and single scan.</summary>
    Size160x80 = 26,

    /// <summary>Any 160x128 module: 8-dot or 6-dot cells. Assumed: 8 KB and single scan.</summary>
    Size160x128 = 27,

    /// <summary>Any 240x64 module: 8-dot or 6-dot cells. Assumed: 8 KB and single scan.</summary>
    Size240x64 = 28,

    /// <summary>Any 240x128 module: 8-dot or 6-dot cells. Assumed: 8 KB and single scan.</summary>
    Size240x128 = 29,

    /// <summary>Any 256x64 module: 8-dot cells. Assumed: 8 KB and single scan.</summary>
    Size256x64 = 30,

    /// <summary>Any 320x128 module: 8-dot cells. Assumed: 8 KB and single scan.</summary>
    Size320x128 = 31,
}
