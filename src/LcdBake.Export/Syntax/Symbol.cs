namespace LcdBake.Export.Syntax;

/// <summary>Who may name a symbol. Where two want the same name, the earlier kind keeps it.</summary>
internal enum Scope
{
    /// <summary>A name of the API as it was first released.</summary>
    Released,

    /// <summary>A name that came to the API later, and so gives way to one that a user's member may have had before.</summary>
    Added,

    /// <summary>A table or a member of the state. Tables with equal contents are merged.</summary>
    Private,

    /// <summary>Code that needs no name from the linker, such as a function that the player calls.</summary>
    Unnamed,
}

/// <summary>The name that a symbol wants.</summary>
/// <param name="Words">C# names, and words for its kind, joined by underscores.</param>
/// <param name="Scope">Who may name it.</param>
/// <param name="Site">The declaration that a clash is reported on.</param>
/// <param name="Subject">How a message names what it stands for.</param>
internal sealed record Name(string Words, Scope Scope = Scope.Private, Site Site = default, string Subject = "")
{
    public static Name None { get; } = new("", Scope.Unnamed);

    public static implicit operator Name(string words) => new(words);

    public Name Added() => this with { Scope = Scope.Added };
}

/// <summary>Something in the exported C: its text in each place where it has any. What that refers to is exported too.</summary>
internal sealed class Symbol(Name name)
{
    /// <summary>Gets what stands for a symbol within its own text.</summary>
    public static Symbol Self { get; } = new("self");

    public Name Name => name;

    public bool IsMacro { get; init; }

    /// <summary>Gets what the header has before the state.</summary>
    public Code Constant { get; init; } = Code.Empty;

    /// <summary>Gets its member of the state.</summary>
    public Code Member { get; init; } = Code.Empty;

    /// <summary>Gets what the header has after the state.</summary>
    public Code Declaration { get; init; } = Code.Empty;

    /// <summary>Gets what the header has for C++ alone.</summary>
    public Code Overload { get; init; } = Code.Empty;

    public Code Definition { get; init; } = Code.Empty;

    /// <summary>Gets about how many bytes its table or its member takes on a small processor.</summary>
    public int Size { get; init; }

    /// <summary>Gets the size of its table where LCDBAKE_SMALL_FONT is 0.</summary>
    public int FullSize { get; init; }

    /// <summary>Gets the font or the screen that its size counts towards. By default that of whatever uses it first.</summary>
    public string? Account { get; init; }

    /// <summary>Gets the value of a macro that sizes a member of the state, and that a program may define first.</summary>
    public int? Default { get; init; }

    public Code AllText => Code.Lines(Constant, Member, Declaration, Overload, Definition);

    public static Symbol Macro(Name name, Code value) => new(name) { IsMacro = true, Constant = $"#define {Self} {value}" };

    /// <summary>Lines that stand above the next constants.</summary>
    public static Symbol Comment(params string[] lines) => new(Name.None) { Constant = "\n// " + string.Join("\n// ", lines) };

    /// <summary>A constant object of the API. Its declarator has <see cref="Self"/> for its name.</summary>
    public static Symbol Extern(Name name, Code declarator, Code initializer, string? comment = null) =>
        new(name) { Declaration = $"{Above(comment)}extern const {declarator};", Definition = $"const {declarator} = {initializer};" };

    /// <summary>A member of the state. Its declarator has <see cref="Self"/> for its name.</summary>
    public static Symbol Field(Name name, Code declarator, int size) => new(name) { Member = $"{declarator};", Size = size };

    /// <summary>A byte table, with other contents where LCDBAKE_SMALL_FONT is 1 if those are given.</summary>
    public static Symbol Table(Name name, IEnumerable<byte> bytes, byte[]? small = null, string placement = "LCDBAKE_TABLE")
    {
        // C has no empty array.
        byte[] all = [.. bytes.DefaultIfEmpty()];
        Code text = Array(all);
        if (small is not null && !small.SequenceEqual(all))
        {
            text = $"#if LCDBAKE_SMALL_FONT\n{Array(small)}\n#else\n{text}\n#endif";
        }

        return new(name) { Definition = text, Size = (small ?? all).Length, FullSize = all.Length };

        Code Array(byte[] content) => $"static const uint8_t {Self}[] {placement} = {{\n{CText.ByteLines(content)}}};";
    }

    /// <summary>A structure of the live player in flash.</summary>
    public static Symbol Object(Name name, string type, Code initializer, string? account = null) => new(name)
    {
        Definition = $"static const {type} {Self} LCDBAKE_TABLE = {initializer};",
        Size = SizeOf(initializer),
        Account = account,
    };

    /// <summary>An array of such structures.</summary>
    public static Symbol Objects(Name name, string type, IEnumerable<Code> items, bool isInFlash = true)
    {
        (Code list, string placement) = (Code.List(items), isInFlash ? " LCDBAKE_TABLE" : "");
        return new(name) { Definition = $"static const {type} {Self}[]{placement} = {list};", Size = SizeOf(list) };
    }

    /// <summary>A function of the API. Without a comment it belongs with the one before.</summary>
    public static Symbol Function(Name name, string? comment, string result, Code parameters, params IEnumerable<Code?> body)
    {
        Code head = $"{CText.Before(result)}{Self}({parameters})";
        return new(name) { Declaration = $"{Above(comment)}{head};", Definition = Body(head, body) };
    }

    /// <summary>A function of the API that is compiled only where it is called.</summary>
    public static Symbol Inline(Name name, Code parameters, params IEnumerable<Code?> body) =>
        new(name) { Declaration = Body($"LCDBAKE_INLINE void {Self}({parameters})", body) };

    /// <summary>A function that the player has declared.</summary>
    public static Symbol Hook(string signature, params IEnumerable<Code?> body) =>
        new(Name.None) { Definition = Body($"static {signature}", body) };

    /// <summary>The same function, compiled only where a macro is not 0.</summary>
    public Symbol OnlyIf(string macro) => new(name) { Declaration = Declaration, Definition = $"#if {macro}\n{Definition}\n#endif" };

    /// <inheritdoc cref="Code.ToString"/>
    public override string ToString() => "@unlinked@";

    private static string Above(string? comment) => comment is null ? "" : $"\n// {comment}\n";

    private static Code Body(Code head, IEnumerable<Code?> body) => $"{head}\n{{\n{Code.Lines(body).Indented()}\n}}";

    /// <summary>Most members of a structure are one byte, and its pointers two.</summary>
    private static int SizeOf(Code initializer) =>
        1 + initializer.Parts.Sum(part => part is string text ? text.Count(character => character == ',') : 1);
}
