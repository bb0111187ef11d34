using LcdBake.Compiler.Faults;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace LcdBake.Symbols;

/// <summary>The C# that a declaration needs: 13 for partial properties, and otherwise the 9 that generated code is written in.</summary>
internal static class LanguageRules
{
    /// <summary>The same fault for every type inside one outermost type, so that it is shown once.</summary>
    public static Fault? Check(INamedTypeSymbol type)
    {
        if (type.Locations.FirstOrDefault()?.SourceTree?.Options
            is not CSharpParseOptions { LanguageVersion: < LanguageVersion.CSharp13 } options)
        {
            return null;
        }

        INamedTypeSymbol outermost = type.AndParents().Last();
        bool properties = outermost.AndNested().Any(part => part.OurProperties().Any());
        if (!properties && options.LanguageVersion >= LanguageVersion.CSharp9)
        {
            return null;
        }

        return ShapeRules.Wrong(
            outermost,
            $"'{outermost.Name}' needs C# {(properties ? "13 for its partial properties" : "9")}, and the project uses C# "
                + $"{options.LanguageVersion.ToDisplayString()}; put <LangVersion>13</LangVersion> or later in the project file");
    }
}
