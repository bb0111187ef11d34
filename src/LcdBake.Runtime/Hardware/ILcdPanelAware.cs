namespace LcdBake;

/// <summary>An <see cref="LcdBus"/> that needs to know its module, for example to set the font-select pin.</summary>
public interface ILcdPanelAware
{
    /// <summary>Tells the bus its module. Each display and driver calls this from its constructor, so do no I/O here.</summary>
    /// <param name="panel">The module.</param>
    void SetPanel(LcdPanel panel);
}
