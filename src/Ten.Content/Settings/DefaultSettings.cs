using System.Collections.Concurrent;
using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary>The front matter of one <c>[defaults."docs/**"]</c>.</summary>
internal sealed record GlobDefaults(string Glob, Place Place, MapValue Values);

/// <summary><c>[defaults]</c>: front matter for the pages that do not set it. Every entry is marked as a default.</summary>
internal sealed class DefaultSettings
{
    public static readonly Field Schema =
        new("defaults", FieldType.MapOf(FieldType.Any), "Front matter for every page that does not set it. A key with / or * in it is a glob of pages.");

    private readonly LanguageSettings _languages;

    /// <summary>By the numbers of the globs that match.</summary>
    private readonly ConcurrentDictionary<string, MapValue> _merged = new();

    public DefaultSettings(MapValue table, LanguageSettings languages)
    {
        _languages = languages;
        Common = AsDefaults(table.Entries.Where(entry => !IsGlob(entry)));
        static GlobDefaults Of(Entry glob) => new(glob.Key, glob.KeyPlace, AsDefaults(((MapValue)glob.Value).Entries));
        ByGlob = [.. table.Entries.Where(IsGlob).Select(Of)];
    }

    public MapValue Common { get; }
    public IReadOnlyList<GlobDefaults> ByGlob { get; }

    public static bool IsGlob(string key) => key.IndexOfAny(['/', '*']) >= 0;

    /// <summary>A glob that matches a page matches its translations too.</summary>
    public bool Matches(GlobDefaults defaults, string source) =>
        Glob.Matches(defaults.Glob, source) || (_languages.AreDeclared && Glob.Matches(defaults.Glob, _languages.Split(source).Neutral));

    /// <summary>The defaults of one file. A later glob wins over an earlier one, and that over the common ones.</summary>
    public MapValue For(string source)
    {
        if (ByGlob.Count == 0) return Common;
        var matching = Enumerable.Range(0, ByGlob.Count).Where(i => Matches(ByGlob[i], source)).Reverse().ToList();
        return _merged.GetOrAdd(string.Join(",", matching), _ =>
        {
            var entries = matching.SelectMany(i => ByGlob[i].Values.Entries).Concat(Common.Entries);
            return AsDefaults(entries.GroupBy(entry => entry.Name).Select(same => same.First()));
        });
    }

    private static bool IsGlob(Entry entry) => entry.Value is MapValue && IsGlob(entry.Key);

    private static MapValue AsDefaults(IEnumerable<Entry> entries) =>
        new([.. entries.Select(entry => entry with { IsDefault = true })], Place.Start);
}
