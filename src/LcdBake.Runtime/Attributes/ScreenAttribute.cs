namespace LcdBake;

/// <summary>Declares a partial class, nested in a display, as one of its screens. <c>HomeScreen</c> becomes its <c>Home</c>.</summary>
/// <example>
/// <code>
/// [Screen, Label("Supply")]
/// public partial class HomeScreen
/// {
///     [Field(Row = 2, Format = "0.0 V")] public partial double Volts { get; set; }
/// }
///
/// lcd.Show(lcd.Home);
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ScreenAttribute : Attribute;
