using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Compiler.Faults;
using LcdBake.Settings;
using static System.FormattableString;

namespace LcdBake.Compiler.Screens;

/// <summary>The settings of a display have different keys, and together they fit the format (LCD214).</summary>
internal static class SettingRules
{
    /// <summary>The saved values, in the order of their records.</summary>
    public static IEnumerable<SettingDeclaration> Collect(IEnumerable<PlacedLayer> layers) =>
        from layer in layers
        from element in layer.Elements
        from each in element.Children.Prepend(element)
        let setting = (each.Declaration as IValueDeclaration)?.Editor?.Setting
        where setting is not null
        orderby setting.Key
        select setting;

    public static IEnumerable<Fault> Check(IEnumerable<PlacedLayer> layers)
    {
        SettingDeclaration[] settings = [.. Collect(layers)];
        foreach (IGrouping<uint, SettingDeclaration> same in settings.GroupBy(setting => setting.Key).Where(same => same.Count() > 1))
        {
            (SettingDeclaration first, SettingDeclaration last) = (same.First(), same.Last());
            yield return new Fault(
                FaultCode.CannotSave,
                last.Site,
                $"The settings '{first.Name}' and '{last.Name}' have the same hash, so one would be loaded as the other; rename one",
                first.Site);
        }

        int size = SettingsFormat.HeaderSize + SettingsFormat.ChecksumSize
            + settings.Sum(setting => SettingsFormat.RecordHeaderSize + setting.LargestValue);
        if (size > SettingsFormat.LargestSize)
        {
            yield return new Fault(FaultCode.CannotSave, settings.OrderBy(setting => setting.LargestValue).Last().Site, Invariant(
                $"The settings can take {size} bytes, of {SettingsFormat.LargestSize} at most; save fewer values, or shorter strings"));
        }
    }
}
