using System.ComponentModel;
using LcdBake.CompilerServices;

namespace LcdBake;

/// <summary>The base of each <see cref="PopupAttribute">[Popup]</see> class. Setting its properties never touches the bus.</summary>
public abstract class LcdPopup
{
    /// <summary>Lists the pop-up's elements. Generated code implements this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract ScreenPlan CreateScreenPlan();

    internal static ScreenPlan PlanOf(LcdPopup popup) => popup.CreateScreenPlan();
}
