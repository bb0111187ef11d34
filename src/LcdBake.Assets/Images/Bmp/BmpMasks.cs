using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images.Bmp;

/// <summary>The bit fields of a true-colour BMP pixel.</summary>
internal sealed class BmpMasks
{
    private readonly Channel _red;
    private readonly Channel _green;
    private readonly Channel _blue;
    private readonly Channel _alpha;

    public BmpMasks(uint red, uint green, uint blue, uint alpha)
    {
        if ((red | green | blue) == 0)
        {
            throw ImageFormat.Bmp.Corrupt($"its colour masks are empty");
        }

        (_red, _green, _blue, _alpha) = (new Channel(red), new Channel(green), new Channel(blue), new Channel(alpha));
        Alpha = alpha;
    }

    public uint Alpha { get; }

    public byte Level(uint pixel, bool withAlpha, ImageInk ink) =>
        ink.Level(_red.Of(pixel), _green.Of(pixel), _blue.Of(pixel), withAlpha ? _alpha.Of(pixel) : byte.MaxValue);

    private readonly struct Channel
    {
        private readonly int _shift;
        private readonly uint _max;

        public Channel(uint mask)
        {
            for (_max = mask; _max != 0 && (_max & 1) == 0; _max >>= 1)
            {
                _shift++;
            }

            if ((_max & (_max + 1L)) != 0)
            {
                throw ImageFormat.Bmp.Corrupt($"its colour mask 0x{mask:X8} has a gap");
            }
        }

        public byte Of(uint pixel) => _max == 0 ? (byte)0 : Luma.ToByte((pixel >> _shift) & _max, _max);
    }
}
