namespace LcdBake.Generator.Tests.Model;

/// <summary>Something that a program does to one property.</summary>
internal abstract record Change(string Property)
{
    public abstract void ApplyTo(object owner);

    protected T Get<T>(object owner) => (T)owner.GetType().GetProperty(Property)!.GetValue(owner)!;
}

internal sealed record SetValue(string Property, object? Value) : Change(Property)
{
    public override void ApplyTo(object owner) => owner.GetType().GetProperty(Property)!.SetValue(owner, Value);
}

internal sealed record AddSample(string Property, double[] Values) : Change(Property)
{
    public override void ApplyTo(object owner) => typeof(LcdChart)
        .GetMethod(nameof(LcdChart.Add), [.. Values.Select(_ => typeof(double))])!.Invoke(Get<LcdChart>(owner), [.. Values.Cast<object>()]);
}

internal sealed record SetCurve(string Property, int Index, double[] Values) : Change(Property)
{
    public override void ApplyTo(object owner) => Get<LcdChart>(owner).SetSeries(Index, Values);
}

internal sealed record SetRange(string Property, double Min, double Max) : Change(Property)
{
    public override void ApplyTo(object owner) => Get<LcdChart>(owner).SetRange(Min, Max);
}

internal sealed record ClearChart(string Property) : Change(Property)
{
    public override void ApplyTo(object owner) => Get<LcdChart>(owner).Clear();
}

internal sealed record SetBar(string Property, int Index, int Value) : Change(Property)
{
    public override void ApplyTo(object owner) => Get<LcdBars>(owner)[Index] = Value;
}

internal sealed record SetItems(string Property, string[] Items) : Change(Property)
{
    public override void ApplyTo(object owner) => Get<LcdList>(owner).Items = Items;
}

internal sealed record SetPictures(string Property, int[] Pictures) : Change(Property)
{
    public override void ApplyTo(object owner) => Get<LcdList>(owner).Pictures = Pictures;
}

internal sealed record SetChoices(string Property, string[] Items) : Change(Property)
{
    public override void ApplyTo(object owner) => Get<LcdChoice>(owner).Items = Items;
}

internal sealed record SelectRow(string Property, int Row) : Change(Property)
{
    public override void ApplyTo(object owner) => Get<LcdList>(owner).SelectedIndex = Row;
}

internal sealed record WriteLines(string Property, string[] Lines) : Change(Property)
{
    public override void ApplyTo(object owner) => Array.ForEach(Lines, Get<LcdTerminal>(owner).WriteLine);
}

internal sealed record SetDots(string Property, (int X, int Y, bool Ink)[] Dots) : Change(Property)
{
    public override void ApplyTo(object owner)
    {
        LcdCanvas canvas = Get<LcdCanvas>(owner);
        Array.ForEach(Dots, dot => canvas[dot.X, dot.Y] = dot.Ink);
    }
}

/// <summary>Several changes to one property.</summary>
internal sealed record Series(string Property, Change[] Changes) : Change(Property)
{
    public override void ApplyTo(object owner) => Array.ForEach(Changes, change => change.ApplyTo(owner));
}
