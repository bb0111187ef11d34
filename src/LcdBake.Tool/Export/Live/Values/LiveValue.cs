using System.Globalization;
using LcdBake.Elements.Menus;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Values;

/// <summary>The type of a property as C has it: how a setter takes it, how the state holds it, and how it becomes text.</summary>
internal abstract class LiveValue(LiveContext context)
{
    /// <summary>Gets the type that a getter and a callback give.</summary>
    public abstract string Type { get; }

    /// <summary>Gets what a comment says about the value.</summary>
    public abstract string Description { get; }

    /// <summary>Gets the parameters of the setter.</summary>
    public virtual string Parameters => $"{Type} value";

    /// <summary>Gets the statements that make a variable <c>value</c> of those parameters.</summary>
    public virtual IEnumerable<string> Prepare => [];

    /// <summary>Gets texts with every character that it can show; null for a string, which can have any.</summary>
    public abstract IEnumerable<string>? Samples { get; }

    /// <summary>Gets the bytes of its longest text.</summary>
    public abstract int LongestText { get; }

    /// <summary>Gets whether each of its texts is a number, which becomes <c>#</c>s if it does not fit.</summary>
    public virtual bool IsNumber => true;

    /// <summary>Gets the function that shows and edits it in a menu.</summary>
    public abstract string EditFunction { get; }

    protected LiveContext Context => context;

    /// <summary>Adds its member to the state, with the constants that go with it.</summary>
    /// <param name="member">The member's name.</param>
    /// <param name="parts">What to name a constant after.</param>
    public virtual void Declare(string member, Func<string, string[]> parts) => context.Text.Member($"uint32_t {member}");

    /// <summary>The arguments of the setter for a .NET value.</summary>
    public abstract string Arguments(object value);

    public virtual string Differs(string stored) => $"{stored} != (uint32_t)value";

    public virtual string Assign(string stored) => $"{stored} = (uint32_t)value;";

    public virtual string Read(string stored) => $"({Type}){stored}";

    /// <summary>The table that its text is made from.</summary>
    public abstract byte[] Format(CultureInfo culture);

    /// <summary>The statements that return its text, with a variable <c>buffer</c> to put it in.</summary>
    /// <param name="stored">The value.</param>
    /// <param name="format">The table that <see cref="Format"/> gave.</param>
    /// <param name="fit">Makes an expression for a number give <c>#</c>s if it does not fit.</param>
    public abstract IEnumerable<string> Text(string stored, string format, Func<string, string> fit);

    /// <summary>The table that its <see cref="EditFunction"/> needs, if any.</summary>
    public virtual byte[]? Limits(ValueEditor editor) => null;
}
