using System.Globalization;

namespace LcdBake.Elements.Focus;

/// <summary>What <see cref="LcdKey.Enter"/> acts on.</summary>
internal interface IControl
{
    void Activate(IInputHost host);
}

/// <summary>What a control can ask of its display. The display's lock is held.</summary>
internal interface IInputHost
{
    CultureInfo Culture { get; }

    bool IsKnob { get; }

    /// <summary>Runs user code once the lock is released.</summary>
    void Call(IInputCallback callback, int argument = 0);

    /// <summary>Raises <c>SettingsChanged</c> once the lock is released.</summary>
    void ReportSettingsChanged();

    /// <summary>Goes to one of the user's screens, or opens a pop-up.</summary>
    void Follow(object destination);

    /// <summary>Returns to the screen that this one was reached from, and returns whether there is one.</summary>
    bool GoBack();
}

/// <summary>User code that input runs.</summary>
internal interface IInputCallback
{
    void Invoke(int argument);
}
