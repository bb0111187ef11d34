using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Declarations;

/// <summary>A <c>[Glyph]</c>.</summary>
internal sealed record GlyphDeclaration(Site Site, string Character, string Art);
