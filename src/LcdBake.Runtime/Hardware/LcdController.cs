namespace LcdBake;

/// <summary>The controller on the module.</summary>
public enum LcdController
{
    /// <summary>Toshiba's T6963C, or a clone used with its commands only.</summary>
    T6963C,

    /// <summary>RAiO's RA6963, with the extra commands of its earlier datasheets.</summary>
    RA6963,
}
