using LcdBake.Compiler;
using LcdBake.Compiler.Faults;
using LcdBake.Generator.Emitting;
using LcdBake.Generator.Reading;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Generator.Pipeline;

/// <summary>Copies what a symbol declares into a model that holds nothing of Roslyn's. Null leaves the symbol out.</summary>
internal delegate TModel? SymbolReader<in TSymbol, out TModel>(TSymbol symbol, Compilation compilation, CancellationToken cancellation);

/// <summary>What one declaration comes to in the end.</summary>
internal sealed record Product(SourceFile? File, EquatableArray<Fault> Faults);

internal static class PipelineExtensions
{
    /// <summary>Reads each class that has an attribute.</summary>
    public static IncrementalValuesProvider<TModel> Classes<TAttribute, TModel>(
        this IncrementalGeneratorInitializationContext context, SymbolReader<INamedTypeSymbol, TModel> read)
        where TModel : class =>
        context.Marked(
            typeof(TAttribute),
            Role.Display,
            static node => node is ClassDeclarationSyntax or RecordDeclarationSyntax { ClassOrStructKeyword.Text: not "struct" },
            read);

    /// <summary>Reads each property that has an attribute.</summary>
    public static IncrementalValuesProvider<TModel> Properties<TAttribute, TModel>(
        this IncrementalGeneratorInitializationContext context, SymbolReader<IPropertySymbol, TModel> read)
        where TModel : class =>
        context.Properties(typeof(TAttribute), read);

    /// <inheritdoc cref="Properties{TAttribute, TModel}"/>
    public static IncrementalValuesProvider<TModel> Properties<TModel>(
        this IncrementalGeneratorInitializationContext context, Type attribute, SymbolReader<IPropertySymbol, TModel> read)
        where TModel : class =>
        context.Marked(attribute, Role.Live | Role.Asset, static node => node is PropertyDeclarationSyntax, read);

    /// <summary>Selects from each value, and drops the nulls.</summary>
    public static IncrementalValuesProvider<TResult> Choose<T, TResult>(this IncrementalValuesProvider<T> values, Func<T, TResult?> select)
        where TResult : class =>
        values.Select((value, _) => select(value)).Where(static result => result is not null)!;

    /// <summary>Collects values into a list that compares by its items.</summary>
    public static IncrementalValueProvider<EquatableArray<T>> Gather<T>(this IncrementalValuesProvider<T> values) =>
        values.Collect().Select(static (all, _) => new EquatableArray<T>([.. all]));

    public static IncrementalValueProvider<EquatableArray<T>> Concat<T>(
        this IncrementalValueProvider<EquatableArray<T>> first, IncrementalValuesProvider<T> rest) =>
        first.Combine(rest.Gather()).Select(static (pair, _) => new EquatableArray<T>([.. pair.Left, .. pair.Right]));

    /// <summary>Adds the files and reports the faults. Only faults meet the compilation, so without any an edit does nothing.</summary>
    public static void Publish(this IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<Product> products)
    {
        context.RegisterSourceOutput(products.WithTrackingName(Steps.Write).Select(static (product, _) => product.File), Add);
        context.RegisterSourceOutput(
            products.SelectMany(static (product, _) => product.Faults).Combine(context.CompilationProvider),
            static (output, pair) => output.ReportDiagnostic(pair.Left.ToDiagnostic(pair.Right, output.CancellationToken)));
    }

    public static void Add(this SourceProductionContext output, SourceFile? file)
    {
        if (file is not null)
        {
            output.AddSource(file.HintName, file.Text);
        }
    }

    private static IncrementalValuesProvider<TModel> Marked<TSymbol, TModel>(
        this IncrementalGeneratorInitializationContext context,
        Type attribute,
        Role roles,
        Func<SyntaxNode, bool> suits,
        SymbolReader<TSymbol, TModel> read)
        where TModel : class =>
        context.SyntaxProvider
            .ForAttributeWithMetadataName(
                attribute.FullName,
                (node, _) => suits(node),
                (match, cancellation) => match.TargetSymbol is TSymbol symbol && IsFirst(match, roles)
                    ? read(symbol, match.SemanticModel.Compilation, cancellation)
                    : null)
            .Where(static model => model is not null)!;

    /// <summary>
    /// Roslyn calls back for each attribute and each partial part. Only the symbol's first attribute in the roles counts,
    /// so that it is emitted once however many it has.
    /// </summary>
    private static bool IsFirst(GeneratorAttributeSyntaxContext match, Role roles) =>
        match.TargetSymbol.GetAttributes().FirstOrDefault(attribute => attribute.Plays(roles)) == match.Attributes[0]

        // A second type or property of the same name is an error of C#'s own, and would take the first one's file name.
        && Names.IsFirstOfItsName(match.TargetSymbol);
}
