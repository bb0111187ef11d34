using LcdBake.Package.Tests.Support;

namespace LcdBake.Package.Tests;

[Collection(nameof(Workspace))]
public sealed class NativeAotTests(Workspace workspace)
{
    [NeedsProgramFact("clang", "gcc")]
    public void The_thermostat_publishes_without_a_warning_and_draws_the_same_screens_as_on_the_JIT()
    {
        // Packing has built the libraries, and publishing reuses them.
        workspace.Pack().Clean();
        string native = workspace.FolderWithoutFeed("native");
        workspace.Shell.Dotnet(workspace.Source, "publish", "samples/Thermostat", "-p:PublishAot=true", "-o", native).Clean();
        string built = Path.Combine(workspace.Source, "samples/Thermostat/bin/Release");
        string managed = Directory.GetFiles(built, "Thermostat.dll", SearchOption.AllDirectories).Single();

        string screens = workspace.Shell.Run(native, Path.Combine(native, "Thermostat")).Clean().Output;

        Assert.Empty(Directory.GetFiles(native, "*.dll"));
        Assert.NotEmpty(Directory.GetFiles(Path.Combine(native, "screens"), "*.png"));
        Assert.Equal(workspace.Shell.Dotnet(workspace.FolderWithoutFeed("managed"), managed).Clean().Output, screens);
    }
}
