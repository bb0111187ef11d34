using System.Reflection;
using LcdBake.Tool.Building;

namespace LcdBake.Tool.Loading;

/// <summary>A <c>[Font]</c> or <c>[Image]</c> property and its value.</summary>
internal sealed record NamedAsset<T>(string Owner, string Name, T Value);

/// <summary>The displays, fonts and images of a built project.</summary>
internal sealed class BakedProject
{
    private const BindingFlags OwnStatics = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    public BakedProject(string name, IReadOnlyList<Type> types)
    {
        Type[] declaring = [.. types.Where(type => IsDisplay(type) || HasAssets(type))];
        Array.Sort(declaring, (left, right) => string.CompareOrdinal(left.FullName, right.FullName));
        (string Name, Type Type)[] owners = [.. declaring.Select(type => (NameOf(type), GenericTypes.Close(type, types)))];
        Name = name;
        Displays = [.. owners.Where(owner => IsDisplay(owner.Type)).Select(owner => new DisplayClass(owner.Name, owner.Type, types))];
        Fonts = Assets<BakedFont>();
        Images = Assets<BakedImage>();
        Animations = Assets<BakedAnimation>();

        string NameOf(Type type) => declaring.Count(other => other.Name == type.Name) == 1
            ? type.Name.Split('`')[0]
            : type.FullName!.Replace('+', '.').Replace("`", "");

        NamedAsset<T>[] Assets<T>() =>
        [
            .. from owner in owners
               from property in Declared<T>(owner.Type)
               select new NamedAsset<T>(owner.Name, property.Name, UserCode.Run(owner.Name, () => (T)property.GetValue(null)!)),
        ];
    }

    public string Name { get; }

    public IReadOnlyList<DisplayClass> Displays { get; }

    public IReadOnlyList<NamedAsset<BakedFont>> Fonts { get; }

    public IReadOnlyList<NamedAsset<BakedImage>> Images { get; }

    public IReadOnlyList<NamedAsset<BakedAnimation>> Animations { get; }

    /// <summary>Loads a project for the length of one job. Its entry point is never called.</summary>
    public static T Use<T>(BuildOutput output, Func<BakedProject, T> job)
    {
        var context = new ProjectLoadContext(output);
        try
        {
            return job(Load(output, context));
        }
        finally
        {
            context.Unload();
        }
    }

    /// <summary>Loads a project until the caller unloads its context.</summary>
    public static BakedProject Load(BuildOutput output, ProjectLoadContext context)
    {
        string name = Path.GetFileNameWithoutExtension(output.Assembly);
        return UserCode.Run(name, () => Read(name, context.LoadProject()));
    }

    private static BakedProject Read(string name, Assembly assembly)
    {
        Type[] types;
        string doubt = "";
        try
        {
            types = assembly.GetTypes();
        }
        catch (ReflectionTypeLoadException fault)
        {
            // Types that need a framework which is not here seldom matter to a display.
            types = [.. fault.Types.OfType<Type>()];
            doubt = $" Some of its types could not be loaded: {fault.LoaderExceptions[0]?.Message.Trim()}";
        }

        return new BakedProject(name, types) is { Displays.Count: > 0 } project
            ? project
            : throw new InputException(
                $"{name} has no display. Reference the LcdBake package and declare one, "
                + $"as in '[Lcd(240, 128)] public partial class Meter;', or name the project that does.{doubt}");
    }

    private static bool IsDisplay(Type type) => type.BaseType == typeof(LcdDisplay) && type.GetConstructor([typeof(LcdBus)]) is not null;

    private static bool HasAssets(Type type) =>
        Declared<BakedFont>(type).Any() || Declared<BakedImage>(type).Any() || Declared<BakedAnimation>(type).Any();

    /// <summary>The <c>[Font]</c> or <c>[Image]</c> properties of a type that have a given type.</summary>
    private static IEnumerable<PropertyInfo> Declared<T>(Type type) =>
        type.GetProperties(OwnStatics).Where(IsAsset<T>).OrderBy(property => property.Name, StringComparer.Ordinal);

    private static bool IsAsset<T>(PropertyInfo property)
    {
        try
        {
            return property.PropertyType == typeof(T)
                && (property.IsDefined(typeof(FontAttribute)) || property.IsDefined(typeof(ImageAttribute)));
        }
        catch (Exception fault) when (fault is IOException or TypeLoadException or BadImageFormatException)
        {
            // Its type is in an assembly that is not here, so it is none of ours.
            return false;
        }
    }
}
