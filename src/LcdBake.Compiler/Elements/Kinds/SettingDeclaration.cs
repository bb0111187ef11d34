using System.Text;
using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Settings;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>A value with <c>Saved</c>. Its limits and its default are in its <see cref="EditorOptions"/>.</summary>
/// <param name="Site">The argument.</param>
/// <param name="Name">The names of its class and its property, with a point between them.</param>
/// <param name="Kind">How it is stored.</param>
/// <param name="LargestValue">The most bytes that its value can take.</param>
internal sealed record SettingDeclaration(Site Site, string Name, SettingKind Kind, int LargestValue)
{
    /// <summary>The highest index of an <see cref="LcdChoice"/> that is kept. It suits a 16-bit int.</summary>
    public const int LastIndex = short.MaxValue;

    private const int LargestNumber = 18;
    private const int LargestMoment = 13;
    private const int HashSize = 4;
    private const int LargestLetter = 4;

    public uint Key => SettingsFormat.KeyOf(Kind, Name);

    /// <summary>Returns null after adding a fault.</summary>
    public static SettingDeclaration? Of(ElementDeclaration element, DataType type, EditorOptions editor, LayoutContext context)
    {
        Site site = element.Site.At(nameof(editor.Saved));
        if (Problem(type, editor) is { } problem)
        {
            context.Fail(FaultCode.CannotSave, site, $"{element.Subject} cannot be saved: {problem}");
            return null;
        }

        (SettingKind kind, int size) = type.Kind switch
        {
            DataKind.String => (SettingKind.Text, Math.Min(SettingsFormat.LargestValue, LargestLetter * editor.MaxLength!.Value)),
            DataKind.Enum => (SettingKind.Member, HashSize),
            DataKind.Flags => (SettingKind.Member, HashSize * type.Members.Count),
            _ when type.IsMoment => (SettingKind.Moment, LargestMoment),
            _ => (SettingKind.Number, LargestNumber),
        };
        return new SettingDeclaration(site, $"{site.Type[(site.Type.LastIndexOf('+') + 1)..]}.{site.Member}", kind, size);
    }

    private static string? Problem(DataType type, EditorOptions editor)
    {
        if (type.Kind == DataKind.String)
        {
            int widest = CharacterSet.CodePointsOf(editor.Characters!)
                .Max(letter => Encoding.UTF8.GetByteCount(char.ConvertFromUtf32(letter)));
            int most = SettingsFormat.LargestValue / widest;
            return editor.MaxLength > most
                ? Invariant($"a setting has {SettingsFormat.LargestValue} bytes at most; give it a MaxLength of {most} or less")
                : null;
        }

        if (type.Kind == DataKind.Flags && HashSize * type.Members.Count > SettingsFormat.LargestValue)
        {
            return Invariant($"{type} has {type.Members.Count} flags, and the most is {SettingsFormat.LargestValue / HashSize}");
        }

        return type.Members.GroupBy(SettingsFormat.HashOf).FirstOrDefault(same => same.Count() > 1) is { } clash
            ? $"the members {clash.First()} and {clash.Last()} of {type} have the same hash; rename one"
            : null;
    }
}
