using System.Reflection;

namespace LcdBake.Tool.Loading;

/// <summary>Finds type arguments for a display that is nested in a generic type. What it shows does not depend on them.</summary>
internal static class GenericTypes
{
    private static readonly Type[] Usual = [typeof(int), typeof(string), typeof(double), typeof(object)];

    public static Type Close(Type type, IReadOnlyList<Type> projectTypes)
    {
        try
        {
            return type.ContainsGenericParameters ? type.MakeGenericType([.. type.GetGenericArguments().Select(ArgumentFor)]) : type;
        }
        catch (ArgumentException)
        {
            throw new InputException($"No type arguments were found that suit {type.FullName}. Move it out of its generic type.");
        }

        Type ArgumentFor(Type parameter)
        {
            Type[] candidates = [.. Usual, .. projectTypes, .. parameter.GetGenericParameterConstraints()];
            return candidates.FirstOrDefault(
                candidate => !candidate.ContainsGenericParameters && Suits(candidate, parameter), typeof(object));
        }
    }

    private static bool Suits(Type candidate, Type parameter)
    {
        GenericParameterAttributes rules = parameter.GenericParameterAttributes;
        bool canBeMade = candidate.IsValueType || (!candidate.IsAbstract && candidate.GetConstructor([]) is not null);
        return (canBeMade || !rules.HasFlag(GenericParameterAttributes.DefaultConstructorConstraint))
            && !(candidate.IsValueType && rules.HasFlag(GenericParameterAttributes.ReferenceTypeConstraint))
            && parameter.GetGenericParameterConstraints().All(constraint => Meets(candidate, constraint));
    }

    private static bool Meets(Type candidate, Type constraint) =>
        !constraint.ContainsGenericParameters ? constraint.IsAssignableFrom(candidate)
        : constraint.IsGenericParameter
            || candidate.GetInterfaces().Append(candidate.BaseType).Any(parent => parent?.HasSameMetadataDefinitionAs(constraint) == true);
}
