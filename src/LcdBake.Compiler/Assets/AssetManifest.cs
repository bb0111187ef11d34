namespace LcdBake.Compiler.Assets;

/// <summary>
/// The files that a project offers for baking, as the package's targets list them. The text has a line <c>project|FOLDER</c>,
/// then a line <c>HASH|LINK|PATH</c> for each file. LINK, which is usually empty, is a name to use in place of the path.
/// </summary>
/// <remarks>Names are looked up here and never on disk, so that slashes, letter case and accents behave alike on every system.</remarks>
internal sealed class AssetManifest : IEquatable<AssetManifest>
{
    /// <summary>The name of the manifest among the compiler's additional files.</summary>
    public const string FileName = "LcdBake.assets.txt";

    private const string ProjectPrefix = "project|";
    private const string Resx = ".resx";

    private readonly string _project;
    private readonly EquatableArray<AssetFile> _files;
    private readonly ILookup<string, AssetFile> _byName;

    private AssetManifest(string project, AssetFile[] files)
    {
        _project = project;
        _files = new EquatableArray<AssetFile>(files);
        _byName = files.ToLookup(file => AssetPath.Composed(file.Path), StringComparer.OrdinalIgnoreCase);
    }

    public static AssetManifest Empty { get; } = new("", []);

    public static AssetManifest Parse(string text)
    {
        string[] lines = text.TrimStart('\uFEFF').Split('\r', '\n');
        string project = Array.Find(lines, line => line.StartsWith(ProjectPrefix, StringComparison.Ordinal))?[ProjectPrefix.Length..] ?? "";
        IEnumerable<AssetFile> files =
            from line in lines
            where !line.StartsWith(ProjectPrefix, StringComparison.Ordinal)
            let fields = line.Split(['|'], 3)
            where fields.Length == 3
            select new AssetFile(AssetPath.Relative(project, fields[1].Length > 0 ? fields[1] : fields[2]), fields[2], fields[0]);

        // A file may be listed twice, once by default and once by the user, whose entry comes later.
        return new AssetManifest(
            project, [.. files.GroupBy(file => file.Path).Select(same => same.Last()).OrderBy(file => file.Path, StringComparer.Ordinal)]);
    }

    /// <summary>The file that a user's path names. Letter case matters only between files that differ in nothing else.</summary>
    /// <exception cref="AssetException">LCD101.</exception>
    public AssetFile Find(string path)
    {
        string wanted = AssetPath.Composed(AssetPath.Relative(_project, path));
        AssetFile[] matches = [.. _byName[wanted]];
        return matches switch
        {
            [] when _project.Length == 0 => throw MissingAsset.NoManifest(),
            [] => throw MissingAsset.Explain(path, wanted, _files),
            [AssetFile only] => only,
            _ => Array.Find(matches, file => AssetPath.Composed(file.Path) == wanted) ?? throw MissingAsset.Ambiguous(matches),
        };
    }

    /// <summary><c>stem.resx</c>, with the culture "", then each <c>stem.culture.resx</c> beside it in order of culture.</summary>
    /// <exception cref="AssetException">LCD101.</exception>
    public IReadOnlyList<(string Culture, AssetFile File)> FindTranslations(string stem)
    {
        AssetFile neutral = Find(NeutralFile(stem));
        string prefix = AssetPath.Composed(neutral.Path)[..^Resx.Length];
        IEnumerable<(string Culture, AssetFile File)> translations =
            from ending in Endings(prefix)
            let culture = ending[0] == '.' ? CultureName.Canonical(ending[1..]) : null
            where culture is not null
            select (culture, Find($"{prefix}.{culture}{Resx}"));
        return [("", neutral), .. translations.OrderBy(translation => translation.Culture, StringComparer.Ordinal)];
    }

    /// <summary>The files beside <c>stem.resx</c> that seem to be translations and are not found, each with a path that would be.</summary>
    /// <exception cref="AssetException">LCD101.</exception>
    public IEnumerable<(string Path, string Better)> FindMisnamedTranslations(string stem)
    {
        IReadOnlyList<(string Culture, AssetFile File)> found = FindTranslations(stem);
        string prefix = AssetPath.Composed(found[0].File.Path)[..^Resx.Length];
        return
            from ending in Endings(prefix)
            where ending[0] != '.' || CultureName.Canonical(ending[1..]) is null
            let culture = MisnamedTranslation.IntendedCulture(ending)
            where culture is not null && !found.Any(translation => translation.Culture == culture)
            select (prefix + ending + Resx, $"{prefix}.{culture}{Resx}");
    }

    /// <summary>The path of the neutral language's file. The user may leave out its extension.</summary>
    public static string NeutralFile(string stem) => stem.EndsWith(Resx, StringComparison.OrdinalIgnoreCase) ? stem : stem + Resx;

    public bool Equals(AssetManifest? other) => other is not null && _project == other._project && _files == other._files;

    public override bool Equals(object? obj) => Equals(obj as AssetManifest);

    public override int GetHashCode() => _files.GetHashCode();

    /// <summary>What lies between a prefix and the extension, in the names of .resx files.</summary>
    private IEnumerable<string> Endings(string prefix) =>
        from name in _byName.Select(same => same.Key)
        where name.Length > prefix.Length + Resx.Length
            && name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
            && name.EndsWith(Resx, StringComparison.OrdinalIgnoreCase)
        select name[prefix.Length..^Resx.Length];
}
