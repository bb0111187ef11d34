namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>Every kind of element. The generator and the analyzers know the attributes only through this list.</summary>
internal static class ElementKinds
{
    private static readonly Dictionary<string, ElementKind> s_byName = new ElementKind[]
    {
        LabelDeclaration.Kind,
        PictureDeclaration.Kind,
        LineDeclaration.Kind,
        BoxDeclaration.Kind,
        IncludeDeclaration.Kind,
        MenuDeclaration.Kind,
        MenuItemDeclaration.Kind,
        ButtonDeclaration.Kind,
        ConditionDeclaration.Kind,
        FieldDeclaration.Kind,
        BarDeclaration.Kind,
        BarsDeclaration.Kind,
        ChartDeclaration.Kind,
        GaugeDeclaration.Kind,
        IconDeclaration.Kind,
        AnimationDeclaration.Kind,
        TerminalDeclaration.Kind,
        CanvasDeclaration.Kind,
        ListDeclaration.Kind,
    }.ToDictionary(kind => kind.Attribute.Name);

    public static IEnumerable<ElementKind> All => s_byName.Values;

    /// <summary>The kind for the name of an attribute's class, or null if the attribute is no element.</summary>
    public static ElementKind? Find(string attribute) => s_byName.TryGetValue(attribute, out ElementKind? kind) ? kind : null;

    /// <summary>Reads an element's attribute.</summary>
    /// <exception cref="KeyNotFoundException">The attribute is not in the list.</exception>
    public static ElementDeclaration Read(string attribute, IElementSource source) => s_byName[attribute].Read(source) with
    {
        Conditions = Conditions.Read(source),
        Sample = source.Constant(nameof(FieldAttribute.Sample)),
        BufferSize = source.Int(nameof(ElementDeclaration.BufferSize)),
    };
}
