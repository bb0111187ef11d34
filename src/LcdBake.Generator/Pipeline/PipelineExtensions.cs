using LcdBake.Compiler;
using LcdBake.Compiler.Faults;
using LcdBake.Generator.Emitting;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Generator.Pipeline;

internal static class PipelineExtensions
{
    /// <summary>Reads each class that has an attribute.</summary>
    public static IncrementalValuesProvider<TModel> Types<TAttribute, TModel>(
        this IncrementalGeneratorInitializationContext context, Func<INamedTypeSymbol, Compilation, CancellationToken, TModel?> read)
        where TModel : class =>
        context.Marked<TAttribute, TypeDeclarationSyntax, TModel>(Role.Display, (match, cancellation) =>
            match.TargetSymbol is INamedTypeSymbol { TypeKind: TypeKind.Class } type ? read(type, match.SemanticModel.Compilation, cancellation) : null);

    /// <summary>Reads each property that has an attribute.</summary>
    public static IncrementalValuesProvider<TModel> Properties<TAttribute, TModel>(
        this IncrementalGeneratorInitializationContext context, Func<IPropertySymbol, TModel?> read)
        where TModel : class =>
        context.Marked<TAttribute, PropertyDeclarationSyntax, TModel>(Role.Live | Role.Asset, (match, _) =>
            match.TargetSymbol is IPropertySymbol property ? read(property) : null);

    /// <summary>Collects values into a list that compares by its items.</summary>
    public static IncrementalValueProvider<EquatableArray<T>> Gather<T>(this IncrementalValuesProvider<T> values) =>
        values.Collect().Select(static (all, _) => new EquatableArray<T>([.. all]));

    /// <summary>Reports faults. Only they are joined with the compilation, so without any an edit does nothing here.</summary>
    public static void Report(this IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<Fault> faults) =>
        context.RegisterSourceOutput(
            faults.Combine(context.CompilationProvider),
            static (output, pair) => output.ReportDiagnostic(pair.Left.ToDiagnostic(pair.Right, output.CancellationToken)));

    public static void Add(this SourceProductionContext output, SourceFile? file)
    {
        if (file is not null)
        {
            output.AddSource(file.HintName, file.Text);
        }
    }

    /// <summary>
    /// Roslyn calls back for each attribute and each partial part. Only the symbol's first attribute in the roles counts,
    /// so that it is emitted once however many it has.
    /// </summary>
    private static IncrementalValuesProvider<TModel> Marked<TAttribute, TSyntax, TModel>(
        this IncrementalGeneratorInitializationContext context, Role roles, Func<GeneratorAttributeSyntaxContext, CancellationToken, TModel?> read)
        where TModel : class =>
        context.SyntaxProvider
            .ForAttributeWithMetadataName(
                typeof(TAttribute).FullName,
                static (node, _) => node is TSyntax,
                (match, cancellation) => IsFirst(match, roles) ? read(match, cancellation) : null)
            .Where(static model => model is not null)!;

    private static bool IsFirst(GeneratorAttributeSyntaxContext match, Role roles) =>
        match.TargetSymbol.GetAttributes().FirstOrDefault(
            attribute => attribute.AttributeClass is { } type && (Roles.Of(type.Name) & roles) != 0 && AttributeUse.IsOurs(type)) == match.Attributes[0]

        // A second type or property of the same name is an error of C#'s own, and would take the first one's file name.
        && SymbolEqualityComparer.Default.Equals(match.TargetSymbol, FirstOfItsName(match.TargetSymbol));

    private static ISymbol? FirstOfItsName(ISymbol symbol) =>
        (symbol.ContainingSymbol as INamespaceOrTypeSymbol)?.GetMembers(symbol.Name).FirstOrDefault(other => other.MetadataName == symbol.MetadataName);
}
