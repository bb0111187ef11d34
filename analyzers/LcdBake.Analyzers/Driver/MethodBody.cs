using LcdBake.Compiler.Memory;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace LcdBake.Analyzers.Driver;

/// <summary>A body that calls the driver, and what it shows of which chip and which panel each call means.</summary>
internal sealed class MethodBody
{
    /// <summary>The initializers of the locals that are never assigned again.</summary>
    private readonly Dictionary<ISymbol, IOperation> _values = new(SymbolEqualityComparer.Default);

    public MethodBody(IOperation root)
    {
        IOperation[] all = [.. root.DescendantsAndSelf()];
        Calls = [.. all.Select(Operations.AsDriverCall).OfType<IInvocationOperation>()];
        UsesStandIns = all.OfType<IFieldReferenceOperation>().Select(use => use.Field.ContainingType)
            .Any(type => type is { Name: MemberNames.Layout } && !type.GetMembers(MemberNames.StandIn).IsEmpty);
        foreach (IVariableDeclaratorOperation local in all.OfType<IVariableDeclaratorOperation>())
        {
            if (local.Symbol.RefKind == RefKind.None && local.GetVariableInitializer() is { } initializer)
            {
                _values[local.Symbol] = initializer.Value;
            }
        }

        foreach (ILocalReferenceOperation use in all.OfType<ILocalReferenceOperation>().Where(IsWritten))
        {
            _values.Remove(use.Local);
        }
    }

    public IReadOnlyList<IInvocationOperation> Calls { get; }

    /// <summary>Gets whether it reads the layout of a faulty display, whose values are not worth checking.</summary>
    public bool UsesStandIns { get; }

    /// <summary>Whether two expressions surely name one object.</summary>
    public bool AreSame(IOperation? first, IOperation? second) => (Origin(first), Origin(second)) switch
    {
        var (a, b) when a == b => true,
        (ILocalReferenceOperation a, ILocalReferenceOperation b) => SymbolEqualityComparer.Default.Equals(a.Local, b.Local),
        (IParameterReferenceOperation a, IParameterReferenceOperation b) => SymbolEqualityComparer.Default.Equals(a.Parameter, b.Parameter),
        (IMemberReferenceOperation a and not IPropertyReferenceOperation { Arguments.Length: > 0 }, IMemberReferenceOperation b) =>
            SymbolEqualityComparer.Default.Equals(a.Member, b.Member) && AreSame(a.Instance, b.Instance),
        (IInstanceReferenceOperation, IInstanceReferenceOperation) => true,
        _ => false,
    };

    /// <summary>The display whose <c>Controller</c> this is.</summary>
    public IOperation? DisplayOf(IOperation? driver) =>
        Origin(driver) is IPropertyReferenceOperation { Property.Name: nameof(LcdDisplay.Controller) } property
        && property.Property.ContainingType is { Name: nameof(LcdDisplay) } owner && AttributeUse.IsOurs(owner)
            ? Origin(property.Instance)
            : null;

    /// <summary>The map of the display that a driver belongs to.</summary>
    public MapDeclaration? MapOf(IOperation? driver) => MapOf(DisplayOf(driver)?.Type);

    /// <summary>The driver's panel, where it is known and possible.</summary>
    public LcdPanel? PanelOf(IOperation? driver)
    {
        LcdPanel? panel = Origin(driver) is IObjectCreationOperation made ? Evaluate(made.Arguments.Operand(1)) : MapOf(driver)?.Panel;
        return panel is not null && PanelRules.Check(panel) is null ? panel : null;
    }

    private static MapDeclaration? MapOf(ITypeSymbol? type) =>
        type is INamedTypeSymbol named ? MapReader.Read(named.OriginalDefinition) ?? MapOf(named.BaseType) : null;

    private static bool IsWritten(IOperation use) => use.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == use,
        IArgumentOperation argument => argument.Parameter?.RefKind is not (RefKind.None or RefKind.In),
        ITupleOperation tuple => IsWritten(tuple),
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation local } => local.Symbol.RefKind != RefKind.None,
        _ => false,
    };

    private static LcdPanel? WithOptions(LcdPanel? panel, IObjectOrCollectionInitializerOperation? initializer)
    {
        Dictionary<string, int?> options = [];
        foreach (IOperation option in initializer?.Initializers ?? [])
        {
            if (option is not ISimpleAssignmentOperation { Target: IPropertyReferenceOperation target } assignment
                || assignment.Value.Int() is null)
            {
                return null;
            }

            options[target.Property.Name] = assignment.Value.Int();
        }

        return panel is null ? null : MapReader.WithOptions(panel, name => options.TryGetValue(name, out int? value) ? value : null);
    }

    private LcdPanel? Evaluate(IOperation? panel) => Origin(panel) switch
    {
        IObjectCreationOperation { Type.Name: nameof(LcdPanel) } creation
            when creation.Arguments.Operand(0).Int() is { } width && creation.Arguments.Operand(1).Int() is { } height =>
            WithOptions(new LcdPanel(width, height), creation.Initializer),
        IWithOperation copy => WithOptions(Evaluate(copy.Operand), copy.Initializer),
        IPropertyReferenceOperation { Property: { Name: nameof(T6963C.Panel), IsStatic: true } property } =>
            MapOf(property.ContainingType)?.Panel,
        _ => null,
    };

    /// <summary>Looks through conversions and locals. A value must end before its use, so a local defined by itself cannot loop.</summary>
    private IOperation? Origin(IOperation? operation) => operation switch
    {
        IConversionOperation { OperatorMethod: null } conversion => Origin(conversion.Operand),
        ILocalReferenceOperation use
            when _values.TryGetValue(use.Local, out IOperation? value) && value.Syntax.Span.End <= use.Syntax.SpanStart =>
            Origin(value),
        _ => operation,
    };
}
