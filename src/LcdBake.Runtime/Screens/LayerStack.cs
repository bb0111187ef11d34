namespace LcdBake.Screens;

/// <summary>The screen that is shown, and the pop-ups that are open over it.</summary>
internal sealed class LayerStack
{
    public Layer? Screen { get; set; }

    /// <summary>Gets the open pop-ups, from the bottom up.</summary>
    public List<Layer> Popups { get; } = [];

    public Layer? TopPopup => Popups.Count > 0 ? Popups[^1] : null;

    /// <summary>Opens a pop-up, or brings it to the top if it is open.</summary>
    public void Open(Layer popup)
    {
        Popups.Remove(popup);
        Popups.Add(popup);
    }

    public bool HasSamePopups(LayerStack other)
    {
        bool same = Popups.Count == other.Popups.Count;
        for (int index = 0; same && index < Popups.Count; index++)
        {
            same = Popups[index] == other.Popups[index];
        }

        return same;
    }

    public void CopyFrom(LayerStack other)
    {
        Screen = other.Screen;
        Popups.Clear();
        foreach (Layer popup in other.Popups)
        {
            Popups.Add(popup);
        }
    }
}
