using System.Collections.Immutable;
using LcdBake.Analyzers.Texts;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace LcdBake.Analyzers;

/// <summary>LCD109 and LCD110: strings that would be drawn with replacement glyphs.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class FontTextAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        [Descriptors.For(FaultCode.WrongEncoding), Descriptors.For(FaultCode.CharacterNotBaked)];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            var fonts = new FontFinder();
            start.RegisterOperationAction(call => AnalyzeCall(call, fonts), OperationKind.Invocation);
            start.RegisterOperationAction(
                assignment => AnalyzeAssignment(assignment, fonts),
                OperationKind.SimpleAssignment,
                OperationKind.CompoundAssignment,
                OperationKind.CoalesceAssignment);
            start.RegisterOperationAction(attribute => AnalyzeAttribute(attribute, fonts), OperationKind.Attribute);
        });
    }

    private static void AnalyzeCall(OperationAnalysisContext context, FontFinder fonts)
    {
        var call = (IInvocationOperation)context.Operation;
        switch (call.TargetMethod)
        {
            case { Name: nameof(LcdCanvas.DrawText), ContainingType: { Name: nameof(LcdCanvas) } type } when AttributeUse.IsOurs(type):
                Check(context, Argument("text"), Argument("font") is IPropertyReferenceOperation font ? fonts.Table(font.Property) : null);
                break;
            case { Name: "Write" or "WriteLine", ContainingType.Name: nameof(LcdTerminal) or nameof(TextWriter) }
                when call is { Instance: IPropertyReferenceOperation terminal, Arguments: [var text, ..] }
                    && terminal.Property.Has(Role.Live):
                Check(context, text.Value, fonts.OfElement(terminal.Property));
                break;
        }

        IOperation? Argument(string name) => call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == name)?.Value;
    }

    private static void AnalyzeAssignment(OperationAnalysisContext context, FontFinder fonts)
    {
        var assignment = (IAssignmentOperation)context.Operation;
        IPropertySymbol? element = assignment.Target switch
        {
            IPropertyReferenceOperation { Type.SpecialType: SpecialType.System_String } field => field.Property,
            IPropertyReferenceOperation { Property.Name: nameof(LcdList.Items), Instance: IPropertyReferenceOperation list } =>
                list.Property,
            _ => null,
        };
        if (element?.Has(Role.Live) == true)
        {
            Check(context, assignment.Value, fonts.OfElement(element));
        }
    }

    private static void AnalyzeAttribute(OperationAnalysisContext context, FontFinder fonts)
    {
        if (((IAttributeOperation)context.Operation).Operation is not IObjectCreationOperation { Type: { } type } attribute
            || !AttributeUse.IsOurs(type))
        {
            return;
        }

        // The generator checks the other texts of an attribute against their fonts.
        foreach (IArgumentOperation argument in attribute.Arguments)
        {
            Check(context, argument.Value, font: null);
        }

        foreach (ISimpleAssignmentOperation named in attribute.Initializer?.Initializers.OfType<ISimpleAssignmentOperation>() ?? [])
        {
            FontCoverage? font = named.Target is IPropertyReferenceOperation { Property.Name: nameof(FieldAttribute.Sample) }
                && context.ContainingSymbol is IPropertySymbol element
                && element.Has(Role.Live)
                && (element.Type.SpecialType == SpecialType.System_String || AttributeUse.IsOurs(element.Type))
                    ? fonts.OfElement(element)
                    : null;
            Check(context, named.Value, font);
        }
    }

    private static void Check(OperationAnalysisContext context, IOperation? value, FontCoverage? font)
    {
        List<IOperation> others = [];
        foreach (ConstantText text in ConstantText.In(value, others))
        {
            if ((EncodingRule.Check(text, context.CancellationToken) ?? font?.Check(text)) is { } diagnostic)
            {
                context.ReportDiagnostic(diagnostic);
            }
        }

        foreach (Diagnostic diagnostic in others.Select(other => font?.Check(other)).OfType<Diagnostic>())
        {
            context.ReportDiagnostic(diagnostic);
        }
    }
}
