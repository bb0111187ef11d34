using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace LcdBake.Analyzers.Texts;

/// <summary>LCD109. The compiler reads source as UTF-8, and silently puts U+FFFD in place of each byte that is not.</summary>
internal static class EncodingRule
{
    private const string Replacement = "\uFFFD";

    public static Diagnostic? Check(ConstantText text, CancellationToken cancellation)
    {
        // Where the source has the escape sequence, the character is intended.
        if (!text.Text.Contains(Replacement)
            || Sources(text.Operation, cancellation).FirstOrDefault(node => node.ToString().Contains(Replacement)) is not { } source)
        {
            return null;
        }

        string file = Quote.Of(source.SyntaxTree.FilePath.Split('/', '\\')[^1]);
        return Diagnostic.Create(
            Descriptors.For(FaultCode.WrongEncoding),
            text.Location,
            $"This text has U+FFFD where a character was lost, because the encoding of {file} is not UTF-8 but probably Windows-1252 or "
                + "another code page; save the file as UTF-8, and type the character again if it is gone");
    }

    /// <summary>The expression, and the declarations of the constants in it.</summary>
    private static IEnumerable<SyntaxNode> Sources(IOperation operation, CancellationToken cancellation) => operation.DescendantsAndSelf()
        .Select(part => (ISymbol?)(part as IFieldReferenceOperation)?.Field ?? (part as ILocalReferenceOperation)?.Local)
        .SelectMany(constant => constant?.DeclaringSyntaxReferences ?? [])
        .Select(declaration => declaration.GetSyntax(cancellation))
        .Prepend(operation.Syntax);
}
