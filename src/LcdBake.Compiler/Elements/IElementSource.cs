using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Elements;

/// <summary>
/// An element's attribute as the user wrote it. Each method takes an argument's name, and gives null if it is not written.
/// </summary>
internal interface IElementSource
{
    Site Site { get; }

    /// <summary>Gets the type of the property that has the attribute; null on a class or a method.</summary>
    DataType? Type { get; }

    /// <summary>Gets the name of the property or method, escaped for C#.</summary>
    string? Identifier { get; }

    /// <summary>An integer or enum argument.</summary>
    int? Int(string name);

    /// <summary>An array of integers or of enum values; empty if it is not written.</summary>
    IEnumerable<int> Ints(string name);

    double? Double(string name);

    /// <summary>A number with the decimals that it was written with: <c>0.1f</c> is 0.1, which C# widens to 0.100000001.</summary>
    double? WrittenNumber(string name);

    bool? Bool(string name);

    string? String(string name);

    /// <summary>A string that may span lines, with plain line feeds.</summary>
    string? Text(string name);

    /// <summary>A constant of any type as text, in the invariant culture. An enum gives its number.</summary>
    string? Constant(string name);

    /// <summary>The type of such a constant.</summary>
    DataType? TypeOfConstant(string name);

    AssetName? Asset(string name);

    IEnumerable<AssetName> Assets(string name);

    /// <summary>A <c>typeof</c> argument.</summary>
    DataType? TypeOf(string name);
}
