namespace LcdBake;

/// <summary>How grey becomes black and white.</summary>
public enum Dither
{
    /// <summary>A plain threshold. Best for logos and line art.</summary>
    None,

    /// <summary>Floyd-Steinberg error diffusion. Best for photographs.</summary>
    FloydSteinberg,

    /// <summary>Atkinson error diffusion, which keeps highlights and shadows clean.</summary>
    Atkinson,

    /// <summary>A regular Bayer pattern.</summary>
    Ordered,
}
