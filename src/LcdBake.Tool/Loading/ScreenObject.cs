using System.Globalization;
using System.Reflection;
using LcdBake.Elements;
using LcdBake.Screens;

namespace LcdBake.Tool.Loading;

/// <summary>
/// An instance of a <c>[Screen]</c>, <c>[Part]</c> or <c>[Popup]</c> class of the user's, read through the runtime's model.
/// </summary>
internal sealed class ScreenObject
{
    private const BindingFlags OwnMembers =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    public ScreenObject(Layer layer)
    {
        Type type = layer.Owner.GetType();
        string ending = layer.Kind.ToString();
        LegacyNames.Apply(layer, OwnMembers);
        Layer = layer;
        Name = type.Name != ending && type.Name.EndsWith(ending, StringComparison.Ordinal) ? type.Name[..^ending.Length] : type.Name;
        Live = [.. layer.AllElements.OfType<ValueElement>()
            .Select(element => new LiveProperty(type.GetProperty(element.Name!, OwnMembers)!, element))];
    }

    public string Name { get; }

    public Layer Layer { get; }

    /// <summary>Gets its own properties, in order. Those of its parts belong to the parts.</summary>
    public IReadOnlyList<LiveProperty> Live { get; }

    public IEnumerable<string> Labels(CultureInfo culture) =>
        Layer.Stack.OfType<LabelElement>().SelectMany(label => label.Texts).Select(texts => texts.For(culture)[0]);
}
