using LcdBake.Elements.Focus;
using LcdBake.Screens;
using LcdBake.Settings;

namespace LcdBake;

// The values that are declared with Saved.
public abstract partial class LcdDisplay
{
    /// <summary>Occurs when an edit of a <c>Saved</c> value is confirmed, after its <c>On…Changed</c>. It has no lock held.</summary>
    public event Action? SettingsChanged;

    internal event Action? SettingsWereReset;

    /// <summary>
    /// Gets all <c>Saved</c> values as bytes, which the exported C can load too. <see cref="LcdSettingsFile"/> stores them.
    /// </summary>
    /// <returns>The bytes.</returns>
    public byte[] SaveSettings()
    {
        lock (_state.Gate)
        {
            return SettingsFormat.Save(_state.Settings);
        }
    }

    /// <summary>Sets all <c>Saved</c> values from bytes, even those of another version of the program. It cancels an edit of one.</summary>
    /// <remarks>
    /// A value that is missing takes its default, and one that is out of range its nearest limit. As with any assignment,
    /// <c>On…Changed</c> is not called.
    /// </remarks>
    /// <param name="bytes">What <see cref="SaveSettings"/> gave. Anything after that is ignored.</param>
    /// <returns>False if the bytes are not whole settings. Nothing has changed then.</returns>
    public bool LoadSettings(ReadOnlySpan<byte> bytes)
    {
        bool areWhole = SettingsFormat.Measure(bytes) > 0;
        if (areWhole)
        {
            ReplaceSettings(bytes);
        }

        return areWhole;
    }

    /// <summary>Gives each <c>Saved</c> value its default. It cancels an edit of one.</summary>
    public void ResetSettings()
    {
        ReplaceSettings(default);
        SettingsWereReset?.Invoke();
    }

    private void ReplaceSettings(ReadOnlySpan<byte> bytes)
    {
        CallbackQueue.Batch callbacks;
        lock (_state.Gate)
        {
            foreach (Layer layer in _state.Layers.Where(layer => layer.Focus.Edit?.Owner.Setting is not null))
            {
                layer.Focus.CancelEdit(_state.Navigator);
            }

            // The callback of a cancelled immediate edit would report a value that is about to be replaced.
            _ = _state.Navigator.Callbacks.Take();
            _state.Settings.ForEach(setting => setting.Reset());
            if (!bytes.IsEmpty)
            {
                SettingsFormat.Load(bytes, _state.Settings);
            }

            callbacks = _state.Settle();
        }

        callbacks.Run();
    }

    private sealed class SettingsEvent(LcdDisplay display) : IInputCallback
    {
        public void Invoke(int argument) => display.SettingsChanged?.Invoke();
    }
}
