using System.Buffers.Binary;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using LcdBake.Tool.Building;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Tests.Building;

public sealed class VersionTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_project_built_for_an_older_runtime_runs_on_the_tools() =>
        Assert.Equal("Console", BakedProject.Use(BuiltFor(major: 0), project => project.Displays[0].Screens[0].Name));

    [Fact]
    public void A_project_built_for_a_newer_runtime_asks_for_a_newer_tool() => Assert.StartsWith(
        "Terminal uses LcdBake 99.0.0, which is newer",
        Assert.Throws<InputException>(() => BakedProject.Use(BuiltFor(major: 99), project => project.Name)).Message);

    /// <summary>The terminal sample, with another version in its reference to the runtime.</summary>
    private BuildOutput BuiltFor(ushort major)
    {
        byte[] image = File.ReadAllBytes(typeof(Samples.BoilerLog).Assembly.Location);
        using var file = new PEReader(new MemoryStream(image));
        MetadataReader tables = file.GetMetadataReader();
        int row = tables.AssemblyReferences.ToList().FindIndex(
            reference => tables.GetString(tables.GetAssemblyReference(reference).Name) == "LcdBake.Runtime");
        int at = tables.GetTableMetadataOffset(TableIndex.AssemblyRef) + (row * tables.GetTableRowSize(TableIndex.AssemblyRef));

        // A row starts with the four 16-bit parts of the version.
        BinaryPrimitives.WriteUInt64LittleEndian(image.AsSpan(file.PEHeaders.MetadataStartOffset + at), major);
        File.WriteAllBytes(_scratch["Terminal.dll"], image);
        return new BuildOutput(_scratch["Terminal.dll"], []);
    }
}
