namespace LcdBake;

/// <summary>What an instrument is operated with.</summary>
public enum LcdInput
{
    /// <summary>Arrow keys or an encoder, with <see cref="LcdKey.Enter"/> and <see cref="LcdKey.Back"/>.</summary>
    Keys,

    /// <summary>
    /// An encoder with a push switch, and nothing else. Menus get a row that goes back, a push moves through letters and units, a long push
    /// is <see cref="LcdKey.Back"/>, and fast turns take larger steps.
    /// </summary>
    Knob,
}
