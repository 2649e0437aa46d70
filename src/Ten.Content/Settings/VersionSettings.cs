using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary>One <c>[[versions]]</c>.</summary>
/// <param name="Folder">Under <c>content/</c>, in every language. Null for a version that is built elsewhere.</param>
/// <param name="Url">Where such a one is.</param>
/// <param name="Table">As it is written.</param>
internal sealed record SiteVersion(string Name, string? Folder, string? Url, bool IsCurrent, MapValue Table)
{
    /// <summary>Its name in URLs.</summary>
    public string Slug { get; } = Names.TermSlug(Name);

    public bool Holds(string path) => Folder is { } folder && (folder.Length == 0 || path == folder || path.StartsWith(folder + "/", Ordinal));

    /// <summary>A path that it holds, from its folder.</summary>
    public string Within(string path) => path.Substring(Folder?.Length ?? 0).TrimStart('/');
}

/// <param name="All">In the order of <c>site.toml</c>.</param>
internal sealed record VersionSettings(IReadOnlyList<SiteVersion> All)
{
    public static readonly Field Schema = new("versions", FieldType.ListOf(FieldType.RecordOf(
        new("name", FieldType.Text, "What the switcher calls it, such as \"5.x\".") { Required = true },
        new("folder", FieldType.Text, "The folder under content/ that holds its pages."),
        new("url", FieldType.Text, "Where it is published, if it is not built with this site."),
        new("current", FieldType.Flag, "The version that readers should use. By default, the first that has a folder."))),
        "The versions of a manual.");

    public SiteVersion? Current { get; } = All.FirstOrDefault(version => version.IsCurrent);

    /// <param name="mistakes">Gets the tables that are left out.</param>
    public static VersionSettings Read(IEnumerable<MapValue> tables, List<Mistake> mistakes)
    {
        var all = new List<SiteVersion>();
        foreach (var table in tables)
        {
            if (table.Text("name")?.Trim() is not { } name) continue;

            var folder = table.Text("folder") is { } typed ? Names.Nfc(SitePath.Resolve("", typed.Replace('\\', '/')) ?? "..").Trim('/') : null;
            var version = new SiteVersion(name, folder, table.Text("url"), table.Flag("current") == true, table);
            if (MistakeIn(version, all) is var (key, message)) mistakes.Add(new Mistake((table[key] ?? table).Place, message));
            else all.Add(version);
        }

        var first = all.Exists(version => version.IsCurrent) ? -1 : all.FindIndex(version => version.Folder is not null);
        if (first >= 0) all[first] = all[first] with { IsCurrent = true };
        return new VersionSettings(all);
    }

    /// <summary>The version of a folder or file. Where one lies inside another, the inner has it.</summary>
    /// <param name="path">Under <c>content/</c>, without the mark of a language.</param>
    public SiteVersion? Of(string path)
    {
        SiteVersion? found = null;
        for (var i = 0; i < All.Count; i++)
            if (All[i].Holds(path) && !(found?.Folder?.Length > All[i].Folder?.Length)) found = All[i];
        return found;
    }

    private static (string Key, string Message)? MistakeIn(SiteVersion version, List<SiteVersion> earlier) => version switch
    {
        { Name: "" } => ("name", "A version needs a name, such as \"5.x\"."),
        { Folder: null, Url: null } => ("name", $"Give the version '{version.Name}' a 'folder', or a 'url' if it is built elsewhere."),
        { Folder: not null, Url: not null } => ("url", "A version has a 'folder' or a 'url', not both. Remove one."),
        { Folder: ".." } => ("folder", "This is not a folder under content/. Write it like \"docs\" or \"docs/next\"."),
        { Url: [not '/', ..] url } when !Urls.IsWeb(url) => ("url", "A version's 'url' starts with https://, or with / on this host."),
        _ when earlier.Find(other => other.Slug == version.Slug) is { } other =>
            ("name", $"There is a version '{other.Name}' already. Give this one another name."),
        { Folder: { } folder } when earlier.Find(other => folder.Equals(other.Folder, OrdinalIgnoreCase)) is { } other =>
            ("folder", $"This is the folder of the version '{other.Name}'. Give each version its own."),
        { IsCurrent: true } when earlier.Find(other => other.IsCurrent) is { } other =>
            ("current", $"The version '{other.Name}' is current already. Remove one 'current'."),
        _ => null,
    };
}
