using System.Reflection;
using LcdBake.CompilerServices;
using LcdBake.Elements;
using LcdBake.Screens;

namespace LcdBake.Tool.Loading;

/// <summary>Names the elements of an assembly that LcdBake 0.1 generated. Later generators name them themselves.</summary>
/// <remarks>
/// That generator kept the element of a property <c>Volts</c> in a field <c>_lcdVolts</c>. If the user had taken that name, it added
/// an underscore and eight hexadecimal digits.
/// </remarks>
internal static class LegacyNames
{
    private const string Prefix = "_lcd";
    private const int SuffixLength = 9;

    public static void Apply(Layer layer, BindingFlags members)
    {
        if (layer.Elements.OfType<ValueElement>().All(element => element.Name is not null))
        {
            return;
        }

        Type type = layer.Owner.GetType();
        foreach (FieldInfo field in type.GetFields(members).Where(field => field.Name.StartsWith(Prefix, StringComparison.Ordinal)))
        {
            if (field.GetValue(layer.Owner) is LiveElement element)
            {
                string name = field.Name[Prefix.Length..];
                element.Model.Name = type.GetProperty(name, members) is null ? name[..^SuffixLength] : name;
            }
        }
    }
}
