using LcdBake.Frames;

namespace LcdBake.Updates;

/// <summary>All that a display knows about its chip. After any exception, only <see cref="Start"/> may be called.</summary>
internal interface ISession
{
    /// <summary>Resets the chip and assumes nothing about it. The next <see cref="Update"/> turns the panel on.</summary>
    /// <param name="keepPicture">Whether to restore what the panel showed, or to start empty.</param>
    void Start(bool keepPicture);

    /// <summary>Reads back the RAM that was written, and corrects it. Returns the number of bytes that were wrong.</summary>
    int Repair();

    /// <summary>Sends what differs between the chip and what it should show.</summary>
    /// <param name="frame">The picture, or null while no screen is shown.</param>
    /// <param name="isBlanked">Whether to keep the panel off.</param>
    /// <param name="checkRegisters">Whether to bring the registers up to date even if the picture has not changed.</param>
    void Update(Frame? frame, bool isBlanked, bool checkRegisters);
}
