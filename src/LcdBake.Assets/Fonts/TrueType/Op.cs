namespace LcdBake.Assets.Fonts.TrueType;

/// <summary>TrueType's instructions, named as in its specification. One with flags takes the codes up to the next.</summary>
internal enum Op
{
    SVTCA = 0x00, SPVTCA = 0x02, SFVTCA = 0x04, SPVTL = 0x06, SFVTL = 0x08, SPVFS = 0x0A, SFVFS, GPV, GFV, SFVTPV, ISECT,
    SRP0 = 0x10, SRP1, SRP2, SZP0, SZP1, SZP2, SZPS, SLOOP, RTG, RTHG, SMD, ELSE, JMPR, SCVTCI, SSWCI, SSW,
    DUP = 0x20, POP, CLEAR, SWAP, DEPTH, CINDEX, MINDEX, ALIGNPTS, UTP = 0x29, LOOPCALL, CALL, FDEF, ENDF, MDAP,
    IUP = 0x30, SHP = 0x32, SHC = 0x34, SHZ = 0x36, SHPIX = 0x38, IP, MSIRP, ALIGNRP = 0x3C, RTDG, MIAP,
    NPUSHB = 0x40, NPUSHW, WS, RS, WCVTP, RCVT, GC, SCFS = 0x48, MD, MPPEM = 0x4B, MPS, FLIPON, FLIPOFF, DEBUG,
    LT = 0x50, LTEQ, GT, GTEQ, EQ, NEQ, ODD, EVEN, IF, EIF, AND, OR, NOT, DELTAP1, SDB, SDS,
    ADD = 0x60, SUB, DIV, MUL, ABS, NEG, FLOOR, CEILING, ROUND, NROUND = 0x6C,
    WCVTF = 0x70, DELTAP2, DELTAP3, DELTAC1, DELTAC2, DELTAC3, SROUND, S45ROUND, JROT, JROF, ROFF, RUTG = 0x7C, RDTG, SANGW, AA,
    FLIPPT = 0x80, FLIPRGON, FLIPRGOFF, SCANCTRL = 0x85, SDPVTL, GETINFO = 0x88, IDEF, ROLL, MAX, MIN, SCANTYPE, INSTCTRL,
    PUSHB = 0xB0, PUSHW = 0xB8, MDRP = 0xC0, MIRP = 0xE0,
}

internal static class Ops
{
    /// <summary>The instruction that a code stands for. What is left of the code are its flags.</summary>
    public static Op Decode(int code) => (Op)(code switch
    {
        < 0x0A or (>= 0x2E and < 0x38) or 0x3B or 0x3F or 0x47 or 0x87 => code & ~1,
        0x4A => 0x49,
        >= 0x68 and < 0x70 => code & ~3,
        >= 0xC0 => code & ~31,
        >= 0xB0 => code & ~7,
        _ => code,
    });
}
