using LcdBake.Assets.Fonts.Model;
using LcdBake.Compiler.Declarations;

namespace LcdBake.Compiler.Baking;

/// <summary>
/// Keeps the latest large tables for as long as the process lives. The compiler server starts every build with an empty pipeline, and
/// would otherwise decode and pack a CJK font again after each edit. The key has the files' hashes, so an entry is never stale.
/// </summary>
internal static class FontTableCache
{
    /// <summary>A smaller table is baked in a few milliseconds.</summary>
    private const int SmallestTable = 8 * 1024;

    private const int MostBytes = 32 * 1024 * 1024;
    private const int MostEntries = 64;

    /// <summary>The most recently used first.</summary>
    private static readonly List<(Key Key, BakedAsset Asset)> s_entries = [];

    public static BakedAsset GetOrAdd(FontJob job, Func<BakedAsset> bake)
    {
        var key =
            new Key([.. job.Chain.Fonts.Select(font => (font.Declaration, font.File))], job.Chain.IsComplete, job.Request, job.Defaults);
        BakedAsset? asset;
        lock (s_entries)
        {
            asset = s_entries.Find(entry => entry.Key == key).Asset;
        }

        asset ??= bake();
        if (asset.Table.Count >= SmallestTable)
        {
            Remember(key, asset);
        }

        return asset;
    }

    private static void Remember(Key key, BakedAsset asset)
    {
        lock (s_entries)
        {
            s_entries.RemoveAll(entry => entry.Key == key);
            s_entries.Insert(0, (key, asset));
            while (s_entries.Count > MostEntries || s_entries.Sum(entry => (long)entry.Asset.Table.Count) > MostBytes)
            {
                s_entries.RemoveAt(s_entries.Count - 1);
            }
        }
    }

    private sealed record Key(
        EquatableArray<(FontDeclaration, FileReference?)> Fonts, bool IsComplete, FontRequest Request, string Defaults);
}
