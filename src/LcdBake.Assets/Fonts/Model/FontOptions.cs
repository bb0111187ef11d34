namespace LcdBake.Assets.Fonts.Model;

/// <summary>The options of <see cref="FontAttribute"/> that decide how a file is read. Null means that one was left out.</summary>
/// <param name="Size">Pixels per em, which an outline font needs.</param>
/// <param name="Weight">The weight of a variable font.</param>
/// <param name="Face">The font of a collection: its name, or its index in decimal.</param>
/// <param name="Charset">The character set of a bitmap font, in place of the one that it names.</param>
internal sealed record FontOptions(int? Size = null, int? Weight = null, string? Face = null, string? Charset = null);
