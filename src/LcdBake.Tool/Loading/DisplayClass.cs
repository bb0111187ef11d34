using System.Globalization;
using System.Reflection;
using LcdBake.CompilerServices;
using LcdBake.Emulator;
using LcdBake.Painting;
using LcdBake.Screens;

namespace LcdBake.Tool.Loading;

/// <summary>An <c>[Lcd]</c> class of the user's.</summary>
internal sealed class DisplayClass
{
    private const BindingFlags AnyInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private readonly ConstructorInfo _constructor;

    public DisplayClass(string name, Type type, IReadOnlyList<Type> projectTypes)
    {
        _constructor = ConstructorOf(type, projectTypes) ?? throw new InputException(
            $"{name} is abstract, so it cannot be created. Add a class that derives from it, with a constructor that takes an LcdBus.");
        Name = name;

        // Nothing is sent before Initialize, so any bus will do.
        LcdDisplay display = Create(new LcdEmulator(new LcdPanel(8, 8)));
        Plan = display.Plan;
        Viewport = display.State.Viewport;
        Layers = LayersOf(display);
        Reserved = UserCode.Run(name, () => type.GetCustomAttributes<ReservedAreaAttribute>().ToArray());
        Cultures =
        [
            .. Layers.SelectMany(layer => layer.Layer.AllElements).SelectMany(element => element.Texts)
                .SelectMany(texts => texts.Cultures).Append("")
                .Distinct(StringComparer.OrdinalIgnoreCase).Order(StringComparer.OrdinalIgnoreCase).Select(CultureInfo.GetCultureInfo),
        ];
    }

    public string Name { get; }

    public DisplayPlan Plan { get; }

    public LcdPanel Panel => Plan.Panel;

    public Viewport Viewport { get; }

    /// <summary>Gets the parts, screens and pop-ups of an instance that is never shown.</summary>
    public IReadOnlyList<ScreenObject> Layers { get; }

    public IReadOnlyList<ScreenObject> Screens => [.. Layers.Where(layer => layer.Layer.Kind == LayerKind.Screen)];

    public IReadOnlyList<ReservedAreaAttribute> Reserved { get; }

    /// <summary>Gets the languages of the screens. The first is the invariant culture, for the neutral language.</summary>
    public IReadOnlyList<CultureInfo> Cultures { get; }

    public LcdDisplay Create(LcdBus bus) => UserCode.Run(Name, () => (LcdDisplay)_constructor.Invoke([bus]));

    public IReadOnlyList<ScreenObject> LayersOf(LcdDisplay display) =>
        UserCode.Run(Name, () => display.State.Layers.Select(layer => new ScreenObject(layer)).ToArray());

    /// <summary>The display's own constructor or, for an abstract display, that of the first class to derive from it.</summary>
    private static ConstructorInfo? ConstructorOf(Type type, IReadOnlyList<Type> projectTypes) => projectTypes
        .Where(other => other.IsSubclassOf(type) && !other.ContainsGenericParameters)
        .OrderBy(other => other.FullName, StringComparer.Ordinal)
        .Prepend(type)
        .Where(candidate => !candidate.IsAbstract)
        .Select(candidate => candidate.GetConstructor(AnyInstance, [typeof(LcdBus)]))
        .FirstOrDefault(constructor => constructor is not null);
}
