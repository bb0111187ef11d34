using System.Buffers;

namespace LcdBake.Images;

/// <summary>Turns grey into dark and light dots, for pictures baked at build time and for those drawn at run time.</summary>
/// <param name="dither">The method.</param>
/// <param name="threshold">The grey level, 0 to <see cref="MaxThreshold"/>, that comes out half dark.</param>
internal readonly struct Halftone(Dither dither, int threshold)
{
    public const int DefaultThreshold = 128;

    /// <summary>The threshold at which even white is dark.</summary>
    public const int MaxThreshold = 256;

    private const int Black = 0;
    private const int Middle = 128;
    private const int White = 255;

    /// <summary>Errors carry 8 bits of fraction, so that faint tones are not rounded away.</summary>
    private const int One = 256;

    /// <summary>How far a kernel reaches to either side, and downwards.</summary>
    private const int Reach = 2;

    private static readonly Share[] FloydSteinberg = [new(1, 0, 7), new(-1, 1, 3), new(0, 1, 5), new(1, 1, 1)];

    private static readonly Share[] Atkinson = [new(1, 0, 2), new(2, 0, 2), new(-1, 1, 2), new(0, 1, 2), new(1, 1, 2), new(0, 2, 2)];

    /// <summary>Converts a picture.</summary>
    /// <param name="pixels">Grey levels, row by row.</param>
    /// <param name="width">The pixels in a row, at least 1.</param>
    /// <param name="rows">Receives the dots, as a <see cref="Drawing.Bitmap"/> holds them.</param>
    /// <param name="cancellation">Is checked at each row.</param>
    public void Apply(ReadOnlySpan<byte> pixels, int width, Span<byte> rows, CancellationToken cancellation = default)
    {
        Share[]? kernel = dither switch { Dither.FloydSteinberg => FloydSteinberg, Dither.Atkinson => Atkinson, _ => null };
        Span<byte> tones = stackalloc byte[White + 1];
        for (int level = 0; level <= White; level++)
        {
            tones[level] = Tone(level);
        }

        // The errors owed to this row and to those below it, with a margin on each side.
        int pitch = kernel is null ? 0 : width + (2 * Reach);
        int[] buffer = ArrayPool<int>.Shared.Rent(checked((Reach + 1) * pitch));
        Span<int> errors = buffer.AsSpan(0, (Reach + 1) * pitch);
        errors.Clear();
        rows.Clear();
        for (int y = 0, stride = (width + 7) / 8; y < pixels.Length / width; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<byte> row = pixels.Slice(y * width, width);
            for (int x = 0; x < width; x++)
            {
                bool dark = kernel is not null ? Diffuse(tones[row[x]], kernel, errors, x + Reach, pitch)
                    : dither == Dither.Ordered ? tones[row[x]] * 128 < ((2 * Bayer(x, y)) + 1) * White
                    : row[x] < threshold;
                rows[(y * stride) + (x >> 3)] |= (byte)(dark ? 0x80 >> (x & 7) : 0);
            }

            errors[pitch..].CopyTo(errors);
            errors[(Reach * pitch)..].Clear();
        }

        ArrayPool<int>.Shared.Return(buffer);
    }

    /// <summary>Decides whether a dot is dark, and passes its error on to its neighbours.</summary>
    private static bool Diffuse(int tone, Share[] kernel, Span<int> errors, int at, int pitch)
    {
        // Pure black and white take no error, so a photograph puts no specks on the background or the lettering beside it.
        if (tone is Black or White)
        {
            return tone == Black;
        }

        int level = (tone * One) + errors[at];
        bool dark = level < Middle * One;
        int error = dark ? level : level - (White * One);
        foreach (Share share in kernel)
        {
            errors[at + (share.Down * pitch) + share.Right] += error * share.Sixteenths / 16;
        }

        return dark;
    }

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

    /// <summary>
    /// A dither keeps the mean tone wherever it cuts, so moving the cut would change almost nothing. Instead the tones are remapped
    /// so that the threshold is mid-grey, while black and white stay pure.
    /// </summary>
    private byte Tone(int level) => (byte)(threshold switch
    {
        0 => White,
        MaxThreshold => Black,
        _ when level == White => White,
        _ when level < threshold => level * Middle / threshold,
        _ => Middle + ((level - threshold) * (White - Middle) / (White - threshold)),
    });

    /// <summary>The part of a dot's error that goes to one neighbour.</summary>
    private readonly record struct Share(int Right, int Down, int Sixteenths);
}
