using LcdBake.Settings;

namespace LcdBake;

/// <summary>Keeps a display's <c>Saved</c> values in a file that survives a power cut at any byte.</summary>
/// <remarks>
/// It loads the file at once, and saves after each confirmed edit and each <see cref="LcdDisplay.ResetSettings"/>, on the thread that
/// caused it. It writes only after a change, and only the bytes that differ. Its members may be used from any thread.
/// </remarks>
/// <example>
/// <code>
/// using var settings = new LcdSettingsFile(lcd, "oven.settings");
/// </code>
/// </example>
public sealed class LcdSettingsFile : IDisposable
{
    private readonly LcdDisplay _display;
    private readonly FileStream _file;
    private readonly SlotStore _slots;

    /// <summary>Opens or creates the file, and loads the settings that it has.</summary>
    /// <param name="display">The display.</param>
    /// <param name="path">The file. Its folder must exist.</param>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    /// <exception cref="IOException">The file cannot be opened, or another program is using it.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be written.</exception>
    public LcdSettingsFile(LcdDisplay display, string path)
    {
        _display = display ?? throw new ArgumentNullException(nameof(display));
        _file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        _slots = new SlotStore(_file, () => _file.Flush(flushToDisk: true));
        try
        {
            WasLoaded = _slots.Read() is { } settings && display.LoadSettings(settings);
        }
        catch
        {
            _file.Dispose();
            throw;
        }

        display.SettingsChanged += SaveIfOpen;
        display.SettingsWereReset += SaveIfOpen;
    }

    /// <summary>Gets whether the file had whole settings. If not, the display has kept its values.</summary>
    public bool WasLoaded { get; }

    /// <summary>Saves the settings now. Call this after the program itself has set a <c>Saved</c> value.</summary>
    /// <returns>Whether they differed from those in the file.</returns>
    /// <exception cref="IOException">The file cannot be written. It still has the previous settings.</exception>
    /// <exception cref="ObjectDisposedException">This object has been disposed.</exception>
    public bool Save()
    {
        lock (_slots)
        {
            return _slots.Write(_display.SaveSettings());
        }
    }

    /// <summary>Stops saving, and closes the file.</summary>
    public void Dispose()
    {
        _display.SettingsChanged -= SaveIfOpen;
        _display.SettingsWereReset -= SaveIfOpen;
        lock (_slots)
        {
            _file.Dispose();
        }
    }

    private void SaveIfOpen()
    {
        lock (_slots)
        {
            if (_file.CanWrite)
            {
                Save();
            }
        }
    }
}
