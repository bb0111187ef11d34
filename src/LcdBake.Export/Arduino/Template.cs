using System.Text.RegularExpressions;
using LcdBake.Export.Printing;

namespace LcdBake.Export.Arduino;

/// <summary>Fills in the sketches of the Files folder, where <c>@NAME@</c> stands for a value.</summary>
internal static class Template
{
    private static readonly Regex s_placeholder = new("@([A-Z]+)@");

    public static string Fill(string file, Dictionary<string, string> values) =>
        s_placeholder.Replace(Resources.Text("arduino/" + file), match => values[match.Groups[1].Value]);

    /// <summary>The pins of each family of boards, declared as a class.</summary>
    public static string Wiring(string pinsClass) => Fill("wiring.ino", new() { ["PINS"] = pinsClass }).TrimEnd();
}
