namespace LcdBake.Compiler.Declarations;

internal enum DataKind
{
    Unsupported,
    String,
    Bool,
    Enum,
    Flags,
    Integer,
    Decimal,
    Float,
    DateTime,
    DateTimeOffset,
    DateOnly,
    TimeOnly,
    TimeSpan,
}

/// <summary>The type of a live property.</summary>
/// <param name="Kind">What sort of value it holds.</param>
/// <param name="Name">The type as generated code writes it, without a question mark.</param>
/// <param name="IsNullable">Whether it is a nullable value type. Null shows as nothing.</param>
/// <param name="Members">An enum's names, one for each value, in the order of their declaration.</param>
internal sealed record DataType(DataKind Kind, string Name, bool IsNullable = false, EquatableArray<string> Members = default)
{
    /// <summary>Gets the C# for each of <see cref="Members"/>.</summary>
    public EquatableArray<string> Expressions { get; init; }

    /// <summary>Gets every member of an enum with its number, in the order of their declaration. Several may have one number.</summary>
    public EquatableArray<(string Name, decimal Number)> Constants { get; init; }

    /// <summary>Gets the keyword of an enum's underlying type.</summary>
    public string? Underlying { get; init; }

    /// <summary>Gets the name that tells a class from every other, such as a screen's; null for a type that is not named.</summary>
    public string? MetadataName { get; init; }

    /// <summary>
    /// Gets whether it is a screen, part or pop-up that is not nested directly in a display, which has an error of its own.
    /// </summary>
    public bool IsMisplacedLayer { get; init; }

    /// <summary>Gets the type as generated code writes it.</summary>
    public string Code => Name + (IsNullable ? "?" : "");

    /// <summary>Gets whether it is a bool that cannot be null.</summary>
    public bool IsPlainBool => Kind == DataKind.Bool && !IsNullable;

    public bool IsNumber => Kind is DataKind.Integer or DataKind.Decimal or DataKind.Float;

    public bool IsChoice => Kind is DataKind.Bool or DataKind.Enum or DataKind.Flags;

    /// <summary>Gets whether it is <see cref="LcdChoice"/>, whose <see cref="Kind"/> is <see cref="DataKind.Unsupported"/>.</summary>
    public bool IsItemChoice => MetadataName == typeof(LcdChoice).FullName;

    /// <summary>Gets whether it is a date, a time of day or both.</summary>
    public bool IsMoment => Kind is DataKind.DateTime or DataKind.DateTimeOffset or DataKind.DateOnly or DataKind.TimeOnly;

    /// <summary>Gets whether it takes <c>Min</c> and <c>Max</c>.</summary>
    public bool HasLimits => IsNumber || Kind == DataKind.TimeSpan;

    /// <summary>Gets whether the value goes through a .NET format string.</summary>
    public bool IsFormatted => !IsChoice && Kind is not (DataKind.String or DataKind.Unsupported);

    /// <summary>Gets the names of a bool's or an enum's values.</summary>
    public EquatableArray<string> Choices => Kind == DataKind.Bool ? [bool.FalseString, bool.TrueString] : Members;

    /// <summary>The type as a message names it where its nullability matters.</summary>
    public string Describe() => this + (IsNullable ? "?" : "");

    public override string ToString() => Name.Replace("global::", "");
}
