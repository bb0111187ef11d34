namespace LcdBake;

/// <summary>
/// Declares a partial class, nested in a display, as a group of elements that several screens share, with one set of values.
/// The class <c>StatusPart</c> becomes the display's property <c>Status</c>.
/// </summary>
/// <example>
/// <code>
/// [Part, Line(0, 9, 239, 9)]
/// public partial class StatusPart
/// {
///     [Field(Column = 25, Format = "HH:mm")] public partial TimeOnly Time { get; set; }
/// }
///
/// [Screen, Include(typeof(StatusPart))]
/// public partial class HomeScreen;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class PartAttribute : Attribute;
