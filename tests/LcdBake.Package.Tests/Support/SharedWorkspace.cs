namespace LcdBake.Package.Tests.Support;

/// <summary>All tests share one <see cref="Workspace"/>, and so take turns.</summary>
[CollectionDefinition(nameof(Workspace))]
public sealed class SharedWorkspace : ICollectionFixture<Workspace>;
