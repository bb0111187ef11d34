namespace LcdBake.Emulator.Simulator;

/// <summary>Takes what the user does in a page.</summary>
internal interface IPageInput
{
    /// <summary>A key has gone down or repeats, or its button was clicked.</summary>
    void Press(LcdKey key);

    void Hold(LcdKey key, bool isDown);

    void Turn(int detents);

    void Type(char character);

    /// <summary>An entry of the page's list of screens was chosen. The index may be any.</summary>
    void Choose(int view);
}
