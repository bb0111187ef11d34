using System.Globalization;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Faults;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Generator.Reading;

/// <summary>Gives the compiler the arguments of one element's attribute, with no symbol in them.</summary>
/// <param name="use">The attribute.</param>
/// <param name="type">The type of its property.</param>
/// <param name="bind">Finds the symbol that an expression names, and its type.</param>
internal sealed class ElementSource(AttributeUse use, DataType? type, Func<ExpressionSyntax, (ISymbol? Symbol, ITypeSymbol? Type)> bind)
    : IElementSource
{
    public Site Site => use.Site;

    public DataType? Type => type;

    public string? Identifier => use.Site.Member is { } name ? Names.Identifier(name) : null;

    public int? Int(string name) => use.Int(name);

    public IEnumerable<int> Ints(string name) => use.Argument(name) is { Kind: TypedConstantKind.Array, IsNull: false } array
        ? array.Values.Select(item => item.Value).OfType<int>()
        : [];

    public double? Double(string name) => use.Double(name);

    public double? WrittenNumber(string name) =>
        Double(name) is { } number && number != Math.Floor(number) && Math.Abs(number) < float.MaxValue && (float)number == number
        && use.Syntax is { } syntax && SiteLocator.FindArgument(use.Data, syntax, name) is { } argument
        && bind(argument.Expression).Type is { SpecialType: SpecialType.System_Single }
            ? (double)(decimal)(float)number
            : Double(name);

    public bool? Bool(string name) => use.Argument(name) is null ? null : use.Flag(name);

    public string? String(string name) => use.String(name);

    public string? Text(string name) => use.Text(name);

    public string? Constant(string name) => use.Argument(name) switch
    {
        null or { IsNull: true } => null,
        { Kind: TypedConstantKind.Array } => "an array",
        { Value: var value } => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    public DataType? TypeOfConstant(string name) => use.Argument(name)?.Type is { } written ? DataTypeReader.Read(written) : null;

    public DataType? TypeOf(string name) => use.Argument(name)?.Value is ITypeSymbol named ? DataTypeReader.Read(named) : null;

    public AssetName? Asset(string name) => use.String(name) is { } asset && use.Syntax is { } syntax
        ? new AssetName(asset, OwnerOf(SiteLocator.FindArgument(use.Data, syntax, name)?.Expression))
        : null;

    public IEnumerable<AssetName> Assets(string name)
    {
        ExpressionSyntax[] written = [.. (use.Syntax?.ArgumentList?.Arguments ?? default).Where(IsWritten).SelectMany(Items)];
        return use.Argument(name) is { Kind: TypedConstantKind.Array, IsNull: false } array
            ? array.Values.Select((asset, index) => new AssetName(asset.Value as string ?? "", OwnerOf(written.ElementAtOrDefault(index))))
            : [];

        bool IsWritten(AttributeArgumentSyntax each) => each.NameEquals is null || each.NameEquals.Name.Identifier.ValueText == name;

        static IEnumerable<ExpressionSyntax> Items(AttributeArgumentSyntax each) => each.Expression switch
        {
            CollectionExpressionSyntax list => list.Elements.OfType<ExpressionElementSyntax>().Select(item => item.Expression),
            ImplicitArrayCreationExpressionSyntax list => list.Initializer.Expressions,
            ArrayCreationExpressionSyntax { Initializer: { } list } => list.Expressions,
            var only => [only],
        };
    }

    /// <summary><c>nameof(Fonts.Big)</c> is only "Big" once it is compiled, so the type is taken from the source.</summary>
    private string? OwnerOf(ExpressionSyntax? expression) =>
        expression is InvocationExpressionSyntax { ArgumentList.Arguments: [{ Expression: MemberAccessExpressionSyntax access }] }
        && bind(access).Symbol is { ContainingType: { } owner }
            ? AttributeUse.MetadataName(owner)
            : null;
}
