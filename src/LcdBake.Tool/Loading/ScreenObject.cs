using System.Globalization;
using System.Reflection;
using LcdBake.Compiler;
using LcdBake.CompilerServices;
using LcdBake.Painting;

namespace LcdBake.Tool.Loading;

/// <summary>An instance of a <c>[Screen]</c> class of the user's.</summary>
internal sealed class ScreenObject
{
    private const string Ending = "Screen";
    private const BindingFlags OwnMembers =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    public ScreenObject(LcdScreen screen)
    {
        Type type = screen.GetType();
        Screen = screen;
        Plan = LcdScreen.PlanOf(screen);
        Name = type.Name != Ending && type.Name.EndsWith(Ending, StringComparison.Ordinal) ? type.Name[..^Ending.Length] : type.Name;
        Live =
        [
            .. from field in type.GetFields(OwnMembers)
               where field.Name.StartsWith(GeneratedNames.ElementField, StringComparison.Ordinal)
                   && field.FieldType.IsAssignableTo(typeof(LiveElement))
               let element = (LiveElement)field.GetValue(screen)!
               orderby Array.IndexOf(Plan.Elements, element)
               select new LiveProperty(type.GetProperty(field.Name[GeneratedNames.ElementField.Length..], OwnMembers)!, element),
        ];
    }

    public string Name { get; }

    public LcdScreen Screen { get; }

    public ScreenPlan Plan { get; }

    public IReadOnlyList<LiveProperty> Live { get; }

    public IEnumerable<string> Labels(CultureInfo culture) =>
        Plan.Elements.OfType<LabelElement>().Select(label => Translation.Pick(label.Translations, culture)[0]);
}
