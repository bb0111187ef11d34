using System.Globalization;
using LcdBake.Elements.Menus;

namespace LcdBake.Export.Values;

/// <summary>The parts that times.h can show, in its order.</summary>
internal enum TimePart { Second, Minute, Hour, Day, Month, Year, ShortYear, HourOf12, Weekday, Afternoon, Fraction, Negative }

/// <summary>A piece of the template of a time, as times.h describes it.</summary>
internal abstract record TimeToken
{
    /// <summary>Gets the unit that a menu changes it by, if any.</summary>
    public virtual TimeUnit? Unit => null;

    /// <summary>Gets its longest text in bytes.</summary>
    public abstract int Size { get; }

    public abstract byte[] Encode();

    /// <summary>Does what <c>lb_parts_text</c> does.</summary>
    public abstract string Print(Func<TimePart, int> parts);

    private static TimeUnit? UnitOf(TimePart part) => part switch
    {
        TimePart.Second => TimeUnit.Second,
        TimePart.Minute => TimeUnit.Minute,
        TimePart.Hour or TimePart.HourOf12 => TimeUnit.Hour,
        TimePart.Day or TimePart.Weekday => TimeUnit.Day,
        TimePart.Month => TimeUnit.Month,
        TimePart.Year or TimePart.ShortYear => TimeUnit.Year,
        _ => null,
    };

    private byte[] Head(byte code, TimePart part, int count) =>
        [code, (byte)((int)part + (((int?)Unit ?? 0xF) << 4)), checked((byte)count)];

    internal sealed record Literal(string Text) : TimeToken
    {
        public override int Size => Bytes.SizeOf(Text);

        public override byte[] Encode() => Text.Any(character => character < 4)
            ? throw new NotExportableException("its format has a control character")
            : Bytes.Utf8(Text);

        public override string Print(Func<TimePart, int> parts) => Text;
    }

    internal sealed record Number(TimePart Part, int Digits) : TimeToken
    {
        public override TimeUnit? Unit => UnitOf(Part);

        public override int Size => Math.Max(Digits, Part is TimePart.Day or TimePart.Year or TimePart.Fraction ? 5 : 2);

        public override byte[] Encode() => Head(1, Part, Digits);

        public override string Print(Func<TimePart, int> parts) => parts(Part).ToString(CultureInfo.InvariantCulture).PadLeft(Digits, '0');
    }

    internal sealed record Name(TimePart Part, string[] Names) : TimeToken
    {
        public override TimeUnit? Unit => UnitOf(Part);

        public override int Size => Names.Max(Bytes.SizeOf);

        public override byte[] Encode() => [.. Head(2, Part, Names.Length), .. Names.SelectMany(Bytes.Text)];

        public override string Print(Func<TimePart, int> parts) => Names[parts(Part)];
    }

    /// <summary>Tokens that are left out while a part is zero.</summary>
    internal sealed record Optional(TimePart Part, params TimeToken[] Tokens) : TimeToken
    {
        public override TimeUnit? Unit => UnitOf(Part);

        public override int Size => Tokens.Sum(token => token.Size);

        public override byte[] Encode() =>
            [.. Head(3, Part, Tokens.Sum(token => token.Encode().Length)), .. Tokens.SelectMany(token => token.Encode())];

        public override string Print(Func<TimePart, int> parts) =>
            parts(Part) == 0 ? "" : string.Concat(Tokens.Select(token => token.Print(parts)));
    }
}
