using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Model;

namespace LcdBake.Export.Values;

/// <summary>How a value is saved, as an <c>lb_setting</c> says it.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Table">The table that this kind has.</param>
/// <param name="LargestValue">The most bytes that C writes for it.</param>
internal sealed record SavedForm(Code Kind, Code Table, int LargestValue);

/// <summary>The type of a property as C has it: how a setter takes it, how the state holds it, and how it becomes text.</summary>
internal abstract class CValue(Origin origin)
{
    /// <summary>Gets its type in values.h.</summary>
    public abstract Code Kind { get; }

    /// <summary>Gets the type that a getter and a callback give.</summary>
    public abstract string Type { get; }

    /// <summary>Gets what a comment says about the value.</summary>
    public abstract string Description { get; }

    /// <summary>Gets the parameters of the setter.</summary>
    public virtual string Parameters => CText.Before(Type) + "value";

    /// <summary>Gets the expression for the 32 bits that the state holds for those; null if it holds something else.</summary>
    public virtual string? Bits => "(uint32_t)value";

    /// <summary>
    /// Gets, for a value that is not 32 bits, the statements that make a variable <c>data</c> point to what the state holds.
    /// </summary>
    public virtual Code Prepare => Code.Empty;

    /// <summary>Gets its constants in the API.</summary>
    public virtual IEnumerable<Symbol> Constants => [];

    /// <summary>Gets the number for 1, if a float can be set too.</summary>
    public virtual long? FloatScale => null;

    /// <summary>Gets texts with every character that it can show; null for a string, which can have any.</summary>
    public abstract IEnumerable<string>? Samples { get; }

    /// <summary>Gets the bytes of its longest text.</summary>
    public abstract int LongestText { get; }

    /// <summary>Gets whether each of its texts is a number, which becomes <c>#</c>s if it does not fit.</summary>
    public virtual bool IsNumber => true;

    /// <summary>Gets whether the type's own default is all zeros.</summary>
    public virtual bool StartsAsZero => true;

    protected Origin Origin => origin;

    protected IReadOnlyList<Locale> Locales => origin.Display.Locales;

    public virtual Symbol CreateMember(Name name) => Symbol.Field(name, $"uint32_t {Symbol.Self}", sizeof(uint));

    /// <summary>The statement that gives the state a default, or without one, that of the type.</summary>
    public virtual Code Assign(Code stored, StartValue? start) => $"{stored} = (uint32_t){(start is null ? 0 : NumberOf(start.Number))};";

    public virtual Code Read(Code stored) => $"({Type}){stored}";

    /// <summary>
    /// The arguments of the setter for a <c>Sample</c>, or without one for the type's default; null if it is no such value.
    /// </summary>
    public abstract Code? Arguments(string? sample);

    /// <summary>The table that its text is made from.</summary>
    public abstract byte[] Format(Locale locale);

    /// <summary>The table that its editor needs, or NULL, with the features of that editor.</summary>
    /// <exception cref="NotExportableException">C cannot edit it.</exception>
    public abstract Code Limits(EditorOptions editor, List<Fault> faults);

    /// <summary>How it is saved, given what <see cref="Limits"/> has returned, or NULL if it is not edited.</summary>
    public abstract SavedForm Saved(EditorOptions editor, Code limits);

    /// <summary>The number that the state holds for one of C#.</summary>
    protected virtual long NumberOf(decimal value) => (long)value;

    /// <summary>The form of a number with some decimals and limits. A table that starts with those limits can serve.</summary>
    protected SavedForm SavedNumber(int decimals, (long Min, long Max) range, bool isSigned = true, Code? table = null) => new(
        (decimals > 0 ? Feature.SavedFractions : Feature.SavedNumbers)
            .In(isSigned ? (Code)$"{decimals}" : Feature.UnsignedSettings.In($"{decimals} | LB_SAVED_UNSIGNED")),
        table ?? Symbol.Table(origin.PrivateName("range"), [.. Bytes.U32(range.Min), .. Bytes.U32(range.Max - range.Min)]),
        1 + sizeof(uint));

    /// <summary>The limits as <c>lb_above</c> reads them, with a warning for a written one that is out of reach.</summary>
    /// <param name="editor">The limits in C#.</param>
    /// <param name="scale">The number for 1 in C.</param>
    /// <param name="reach">What C can hold.</param>
    /// <param name="faults">The faults so far.</param>
    protected (long Min, long Max) Reach(EditorOptions editor, long scale, (long Min, long Max) reach, List<Fault> faults)
    {
        (decimal lowest, decimal highest) = (reach.Min / (decimal)scale, reach.Max / (decimal)scale);
        Check(nameof(editor.Min), editor.Min, editor.Range.Min < lowest, lowest);
        Check(nameof(editor.Max), editor.Max, editor.Range.Max > highest, highest);
        return ((long)Math.Ceiling(Within(editor.Range.Min) * scale), (long)Math.Floor(Within(editor.Range.Max) * scale));

        decimal Within(decimal value) => Math.Max(lowest, Math.Min(value, highest));

        void Check(string argument, double? written, bool isBeyond, decimal limit)
        {
            if (written is not null && isBeyond)
            {
                faults.Add(origin.NotInC(
                    Invariant($"C keeps it in 32 bits, so an edit stops at {limit} and not at its {argument} of {written}; ")
                        + "use a smaller range or fewer decimals",
                    argument));
            }
        }
    }
}
