using System.ComponentModel;

namespace LcdBake.CompilerServices;

/// <summary>Returns a baked table. A delegate, because a class cannot hold the span that reads static data in place.</summary>
/// <returns>The same bytes at every call.</returns>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate ReadOnlySpan<byte> BakedBytes();
