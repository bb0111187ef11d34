using System.Globalization;
using LcdBake.Formatting;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Values;

/// <summary>A bool.</summary>
/// <param name="context">The display.</param>
/// <param name="names">Its texts for false and true, or null if it is not shown as text.</param>
internal sealed class BoolValue(LiveContext context, LocalizedTexts? names) : LiveValue(context)
{
    public override string Type => "bool";

    public override string Description => "true or false";

    public override IEnumerable<string> Samples => names?.All ?? [];

    public override int LongestText => Samples.Select(Bytes.SizeOf).Append(0).Max();

    public override bool IsNumber => false;

    public override string EditFunction => "lcdbake_edit_bool";

    public override void Declare(string member, Func<string, string[]> parts) => Context.Text.Member($"bool {member}");

    public override string Arguments(object value) => Code.Of((bool)value);

    public override string Differs(string stored) => $"{stored} != value";

    public override string Assign(string stored) => $"{stored} = value;";

    public override string Read(string stored) => stored;

    public override byte[] Format(CultureInfo culture) => [.. (names?.For(culture) ?? []).SelectMany(Bytes.Text)];

    public override IEnumerable<string> Text(string stored, string format, Func<string, string> fit) =>
        [$"return lcdbake_name_text(buffer, {format}, {stored});"];
}
