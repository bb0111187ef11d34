using System.Text.RegularExpressions;

namespace LcdBake.Tool.Export.Arduino;

/// <summary>Fills in the sketches of the Files folder, where <c>@NAME@</c> stands for a value.</summary>
internal static partial class Template
{
    public static string Fill(string file, Dictionary<string, string> values) =>
        Placeholder().Replace(Resource.Text(file), match => values[match.Groups[1].Value]);

    /// <summary>The pins of each family of boards, declared as a class.</summary>
    public static string Wiring(string pinsClass) => Fill("wiring.ino", new() { ["PINS"] = pinsClass }).TrimEnd();

    [GeneratedRegex("@([A-Z]+)@")]
    private static partial Regex Placeholder();
}
