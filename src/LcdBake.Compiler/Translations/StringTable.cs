using LcdBake.Compiler.Assets;
using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Translations;

/// <summary>The strings of one .resx file.</summary>
/// <param name="Culture">The culture's name; empty for the neutral language.</param>
/// <param name="Path">The file, for messages.</param>
/// <param name="Strings">The texts by key.</param>
internal sealed record Language(string Culture, string Path, IReadOnlyDictionary<string, string> Strings);

/// <summary>The .resx files that a display names. They have their hashes, so this changes when one of them does.</summary>
internal sealed record StringFiles(Site Site, EquatableArray<(string Culture, AssetFile File)> Files, EquatableArray<Fault> Faults)
{
    /// <summary>Looks up the files. With no stem there are none.</summary>
    public static StringFiles Locate(Site display, string? stem, AssetManifest manifest)
    {
        Site site = display.At(nameof(LcdAttribute.Strings));
        if (stem is null)
        {
            return new StringFiles(site, [], []);
        }

        try
        {
            IEnumerable<Fault> unused = manifest.FindMisnamedTranslations(stem).Select(file => new Fault(
                FaultCode.UnusedTranslation,
                site,
                $"{Quote.Of(file.Path)} is not used, because its name does not end in a culture's; rename it to {Quote.Of(file.Better)}"));
            return new StringFiles(site, [.. manifest.FindTranslations(stem)], [.. unused]);
        }
        catch (AssetException problem)
        {
            return new StringFiles(site, [], [FileReference.FaultFor(site, AssetManifest.NeutralFile(stem), problem)]);
        }
    }
}

/// <summary>A display's translations, the neutral language first. If a file could not be read there are only faults.</summary>
internal sealed record StringTable(EquatableArray<Language> Languages, EquatableArray<Fault> Faults)
{
    public static StringTable Empty { get; } = new([], []);

    public IEnumerable<string> Cultures => Languages.Select(language => language.Culture);

    public static StringTable Load(StringFiles files, Func<AssetFile, byte[]> read)
    {
        List<Language> languages = [];
        List<Fault> faults = [.. files.Faults];
        foreach ((string culture, AssetFile file) in files.Files)
        {
            var reference = new FileReference(files.Site, file.Path, file, null);
            (IReadOnlyDictionary<string, string>? strings, Fault? fault) = reference.Decode(read, ResxReader.Read);
            if (fault is null)
            {
                languages.Add(new Language(culture, file.Path, strings!));
            }
            else
            {
                faults.Add(fault);
            }
        }

        return new StringTable(faults.Exists(fault => fault.IsError) ? [] : [.. languages], [.. faults]);
    }

    /// <summary>The language that stands in for another: the nearest whose name begins its name, or else the neutral one.</summary>
    public Language ParentOf(Language language) => Languages
        .Where(other => language.Culture.StartsWith(other.Culture + "-", StringComparison.OrdinalIgnoreCase))
        .OrderByDescending(other => other.Culture.Length)
        .FirstOrDefault() ?? Languages[0];
}
