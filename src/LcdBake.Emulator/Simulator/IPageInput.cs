namespace LcdBake.Emulator.Simulator;

/// <summary>Takes what the user does in a page.</summary>
internal interface IPageInput
{
    /// <summary>A key has gone down or repeats, or its button was clicked.</summary>
    void Press(LcdKey key);

    void Hold(LcdKey key, bool isDown);

    void Turn(int detents);

    void Type(char character);
}
