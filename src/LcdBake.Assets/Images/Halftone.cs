using LcdBake.Drawing;

namespace LcdBake.Assets.Images;

/// <summary>Turns grey into dark and light dots.</summary>
internal static class Halftone
{
    private const int Middle = ImageOptions.DefaultThreshold;

    /// <summary>Errors carry 8 bits of fraction, so that faint tones are not rounded away.</summary>
    private const int One = 256;

    /// <summary>How far a kernel reaches to either side, and downwards.</summary>
    private const int Reach = 2;

    private static readonly Share[] FloydSteinberg = [new(1, 0, 7), new(-1, 1, 3), new(0, 1, 5), new(1, 1, 1)];

    private static readonly Share[] Atkinson = [new(1, 0, 2), new(2, 0, 2), new(-1, 1, 2), new(0, 1, 2), new(1, 1, 2), new(0, 2, 2)];

    public static Bitmap Apply(GreyImage picture, ImageOptions options, CancellationToken cancellation)
    {
        var dots = new Bitmap(picture.Width, picture.Height);
        byte[] tones = [.. Enumerable.Range(0, 256).Select(level => Tone(level, options.Threshold))];
        Diffuser? diffuser = options.Dither switch
        {
            Dither.FloydSteinberg => new Diffuser(FloydSteinberg, picture.Width),
            Dither.Atkinson => new Diffuser(Atkinson, picture.Width),
            _ => null,
        };

        for (int y = 0; y < picture.Height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            Span<byte> row = picture.Row(y);
            for (int x = 0; x < row.Length; x++)
            {
                bool dark = diffuser is not null ? diffuser.IsDark(x, tones[row[x]])
                    : options.Dither == Dither.Ordered ? tones[row[x]] * 128 < ((2 * Bayer(x, y)) + 1) * GreyImage.White
                    : row[x] < options.Threshold;
                if (dark != options.Invert)
                {
                    dots[x, y] = true;
                }
            }

            diffuser?.NextRow();
        }

        return dots;
    }

    /// <summary>
    /// A dither keeps the mean tone wherever it cuts, so moving the cut would change next to nothing. Instead the tones are bent
    /// until the threshold is mid-grey, while black and white stay pure.
    /// </summary>
    private static byte Tone(int level, int threshold) => (byte)(threshold switch
    {
        0 => GreyImage.White,
        ImageOptions.MaxThreshold => GreyImage.Black,
        _ when level == GreyImage.White => GreyImage.White,
        _ when level < threshold => level * Middle / threshold,
        _ => Middle + ((level - threshold) * (GreyImage.White - Middle) / (GreyImage.White - threshold)),
    });

    /// <summary>The rank of a dot, 0 to 63, in the 8 x 8 Bayer matrix.</summary>
    private static int Bayer(int x, int y)
    {
        int rank = 0;
        for (int bit = 0; bit < 3; bit++)
        {
            rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
        }

        return rank;
    }

    /// <summary>The part of a dot's error that goes to one neighbour.</summary>
    private readonly record struct Share(int Right, int Down, int Sixteenths);

    private sealed class Diffuser(Share[] kernel, int width)
    {
        private readonly int[][] _errors = [.. Enumerable.Range(0, Reach + 1).Select(_ => new int[width + (2 * Reach)])];

        public bool IsDark(int x, int tone)
        {
            // Pure black and white take no error, so a photograph sheds no specks on the background or the lettering beside it.
            if (tone is GreyImage.Black or GreyImage.White)
            {
                return tone == GreyImage.Black;
            }

            int level = (tone * One) + _errors[0][x + Reach];
            bool dark = level < Middle * One;
            int error = dark ? level : level - (GreyImage.White * One);
            foreach (Share share in kernel)
            {
                _errors[share.Down][x + Reach + share.Right] += error * share.Sixteenths / 16;
            }

            return dark;
        }

        public void NextRow()
        {
            int[] spent = _errors[0];
            Array.Clear(spent, 0, spent.Length);
            Array.Copy(_errors, 1, _errors, 0, Reach);
            _errors[Reach] = spent;
        }
    }
}
