namespace LcdBake.Generator.Tests.Model;

/// <summary>What a random row or button does. This base class is an action.</summary>
internal class ItemModel(string name)
{
    /// <summary>Gets the first row of a menu or a list that one knob has come to.</summary>
    public static ItemModel Back { get; } = new("< Back");

    public string Caption => name;

    /// <summary>Gets the member, without its attribute.</summary>
    public virtual string Member => $"private static void {name}() {{ }}";

    /// <summary>Gets the arguments of its attribute that concern the value, each after a comma.</summary>
    public virtual string Arguments => "";

    public virtual string Text => "";

    /// <summary>Gets the class of the screen or pop-up that it goes to.</summary>
    public string? Destination { get; private init; }

    public Flag? VisibleWhen { get; set; }

    public Flag? EnabledWhen { get; set; }

    public static ItemModel LinkTo(string destination, string name) => new Link(name) { Destination = destination };

    public static ItemModel Any(string name, Random random, IReadOnlyList<string> destinations) => random.Next(9) switch
    {
        0 => new ItemModel(name),
        1 or 2 => LinkTo(destinations[random.Next(destinations.Count)], name),
        var kind => ValueModel.OfKind(kind - 3, name, random),
    };

    private sealed class Link(string name) : ItemModel(name)
    {
        public override string Member => $"public partial {Destination} {Caption} {{ get; }}";

        public override string Text => ">";
    }
}
