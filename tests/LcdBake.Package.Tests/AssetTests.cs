using System.Text.Json;
using LcdBake.Package.Tests.Support;

namespace LcdBake.Package.Tests;

[Collection(nameof(Workspace))]
public sealed class AssetTests(Workspace workspace)
{
    private const string Manifest = "LcdBake.assets.txt";

    /// <summary>Pictures that an attribute names. Each is as many dots wide as its place in this list.</summary>
    private static readonly string[] Named =
    [
        "UPPER.PBM", "art/Mixed.Pbm", "art/deep er/größe é 猫.pbm", " leading space.pbm", "binary/objects.pbm",
        "semi;colon.pbm", "100%.pbm", "%41%3B.pbm", "it's.pbm", "$(Configuration).pbm", "@(Compile).pbm", "%(Identity).pbm",
        "copy (1).pbm", "open(.pbm", "a&b #1, [x]=y.pbm", "odd;folder's $(x)/in.pbm",
        "../Common art/outside.pbm", "unusual.extension",
    ];

    private static readonly string[] Ignored =
    [
        "bin/a.pbm", "obj/a.pbm", ".git/a.pbm", "node_modules/a.pbm", "web/node_modules/x/a.pbm", "tool/bin/a.pbm",
        "removed/a.pbm", "art/.#locked.pbm", "notes.txt",
    ];

    private readonly Gallery _gallery = workspace.Once(space => new Gallery(space));

    private string[] Expected => [.. Named.Append("../Common art/far.pbm").Select(_gallery.Project.PathOf).Order()];

    [Fact]
    public void Each_name_reaches_its_own_file() =>
        Assert.Equal([.. Named.Select((name, index) => $"{name} {index + 1}"), "linked/near.pbm 99"], _gallery.Project.Run().Split('\n'));

    [Fact]
    public void Output_folders_hidden_folders_and_removed_files_are_not_assets() =>
        Assert.Equal(Expected, _gallery.Items("LcdAsset", "FullPath"));

    [Fact]
    public void An_IDE_is_told_to_build_again_when_an_asset_changes()
    {
        Assert.Empty(Expected.Except(_gallery.Items("UpToDateCheckInput", "FullPath")));
        Assert.Empty(Expected.Except(_gallery.Items("AdditionalDesignTimeBuildInput", "FullPath")));
    }

    [Fact]
    public void A_design_time_build_gives_the_compiler_the_assets_and_the_language_version()
    {
        string[] arguments = _gallery.Items("CscCommandLineArgs", "Identity");

        Assert.Contains("/langversion:13.0", arguments);
        Assert.Single(arguments, argument => argument.Contains("/additionalfile:") && argument.Contains(Manifest));
        Assert.Contains("UPPER.PBM", _gallery.DesignTimeManifest);
    }

    [Fact]
    public void Dotnet_watch_watches_the_assets()
    {
        string watched = _gallery.Project.Dotnet("watch", "--list").Clean().Output;

        Assert.Contains(_gallery.Project.PathOf("UPPER.PBM"), watched);
        Assert.Contains(_gallery.Project.PathOf("../Common art/outside.pbm"), watched);
    }

    private sealed class Gallery
    {
        private readonly JsonElement _items;

        public Gallery(Workspace workspace)
        {
            (int Index, string Name)[] names = [.. Named.Append("linked/near.pbm").Index()];
            IEnumerable<string> prints = names.Select(p => $"""System.Console.WriteLine("{p.Name} " + Art.P{p.Index}.Width);""");
            IEnumerable<string> properties =
                names.Select(p => $$"""[Image("{{p.Name}}")] public static partial BakedImage P{{p.Index}} { get; }""");
            Project = workspace.Consumer("Gallery", "net8.0")
                .With("""
                    <ItemGroup>
                      <LcdAsset Include="../Common art/outside.pbm;unusual.extension" />
                      <LcdAsset Include="../Common art/far.pbm" Link="linked/near.pbm" />
                      <LcdAsset Remove="removed/**" />
                    </ItemGroup>
                    """)
                .Draw("../Common art/far.pbm", new string('#', 99))
                .Write("Program.cs", $$"""
                    using LcdBake;

                    {{string.Join('\n', prints)}}

                    static partial class Art
                    {
                        {{string.Join('\n', properties)}}
                    }
                    """);
            foreach ((int index, string name) in Named.Concat(Ignored).Index())
            {
                Project.Draw(name, new string('#', index + 1));
            }

            // As an IDE does on opening a project that has never been built.
            Outcome designTime = Project.Dotnet(
                "msbuild", "-restore", "-t:Compile", "-p:DesignTimeBuild=true;SkipCompilerExecution=true;ProvideCommandLineArgs=true",
                "-getItem:LcdAsset,UpToDateCheckInput,AdditionalDesignTimeBuildInput,CscCommandLineArgs");
            _items = JsonElement.Parse(designTime.Clean().Output).GetProperty("Items");
            DesignTimeManifest = File.ReadAllText(Project.Intermediate(Manifest));
            Project.BuildAgain().Clean();
        }

        public Consumer Project { get; }

        public string DesignTimeManifest { get; }

        public string[] Items(string type, string metadata) =>
            [.. _items.GetProperty(type).EnumerateArray().Select(item => item.GetProperty(metadata).GetString()!).Order()];
    }
}
