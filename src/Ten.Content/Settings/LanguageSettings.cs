using System.Text.RegularExpressions;
using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary>What a path under <c>content/</c> says of its language.</summary>
/// <param name="Neutral">The path without either mark.</param>
internal readonly record struct MarkedPath(Language? OfFolder, Language? OfSuffix, string Neutral)
{
    public Language? Language => OfSuffix ?? OfFolder;
}

/// <summary><c>language</c> and <c>[languages]</c>.</summary>
/// <param name="All">The default one first.</param>
/// <param name="AreDeclared">False for a site without <c>[languages]</c>, in which no name marks a language.</param>
internal sealed record LanguageSettings(IReadOnlyList<Language> All, bool AreDeclared)
{
    public static readonly Field Schema = new("languages", FieldType.MapOf(FieldType.RecordOf(
        new("name", FieldType.Text, "What the switcher calls the language, such as Français."),
        new("title", FieldType.Text, "The site's name in this language."),
        new("description", FieldType.Text, "A sentence about the site in this language."),
        new("prefix", FieldType.Flag, "Puts the default language beneath its tag too, as every other one is."),
        new("fallback", FieldType.Flag, "Publishes each page that has no translation in this language too, with a notice."),
        MenuItem.Schema)), "The site's languages by tag, such as [languages.fr].");

    public Language Default => All[0];

    public static bool IsTag(string text) => Regex.IsMatch(text, @"\A[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8})*\z");

    public static LanguageSettings Read(MapValue config, List<Mistake> mistakes)
    {
        var defaultTag = config.Text("language") ?? "en";
        var menu = MenuItem.Read(config.Tables("menu"), mistakes);

        Language Of(string tag, MapValue table, Place place)
        {
            var isDefault = tag.Equals(defaultTag, OrdinalIgnoreCase);
            if (!isDefault && table["prefix"] is Scalar prefix && prefix.AsFlag() == false)
                mistakes.Add(new Mistake(prefix.Place, $"Only the default language can be at the root. Remove this, or write language = \"{tag}\" at the top."));
            if (isDefault && table["fallback"] is Scalar fallback && fallback.AsFlag() == true)
                mistakes.Add(new Mistake(fallback.Place, "The default language has nothing to fall back on. Move this to another language."));

            return new Language(
                tag,
                Name: table.Text("name") ?? tag,
                Title: table.Text("title") ?? config.Text("title"),
                Description: table.Text("description") ?? config.Text("description"),
                Menu: table["menu"] is null ? menu : MenuItem.Read(table.Tables("menu"), mistakes),
                isDefault,
                HasPrefix: !isDefault || table.Flag("prefix") == true,
                place)
            {
                FallsBack = !isDefault && table.Flag("fallback") == true,
            };
        }

        var declared = new List<Language>();
        foreach (var entry in config.Map("languages").Entries)
        {
            if (!IsTag(entry.Key))
                mistakes.Add(new Mistake(entry.KeyPlace, $"'{entry.Key}' is not a language tag. Write it like fr, pt-BR or zh-Hans."));
            else if (declared.Exists(known => known.Tag.Equals(entry.Key, OrdinalIgnoreCase)))
                mistakes.Add(new Mistake(entry.KeyPlace, $"The language '{entry.Key}' is declared twice, since letter case does not count. Remove one."));
            else
                declared.Add(Of(entry.Key, entry.Value as MapValue ?? MapValue.Empty, entry.KeyPlace));
        }

        var first = declared.Find(language => language.IsDefault)
            ?? Of(defaultTag, MapValue.Empty, config["language"]?.Place ?? Place.Start);
        return new LanguageSettings([first, .. declared.Where(language => !language.IsDefault)], AreDeclared: declared.Count > 0);
    }

    public Language? Find(string tag)
    {
        for (var i = 0; AreDeclared && i < All.Count; i++)
            if (All[i].Tag.Equals(tag, OrdinalIgnoreCase)) return All[i];
        return null;
    }

    /// <summary>The language that a routed folder belongs to.</summary>
    public Language OfFolder(string folder) => AreDeclared && Find(folder.Split('/')[0]) is { } language ? language : Default;

    /// <summary>Reads the marks in <c>fr/a.md</c> and <c>a.fr.md</c>.</summary>
    /// <param name="hasSuffix">False for an asset, whose name says nothing.</param>
    public MarkedPath Split(string path, bool hasSuffix = true)
    {
        if (!AreDeclared) return new MarkedPath(OfFolder: null, OfSuffix: null, path);

        var top = path.Split('/')[0];
        var ofFolder = Find(top);
        if (ofFolder is not null) path = path.Substring(Math.Min(top.Length + 1, path.Length));

        var stem = SitePath.WithoutExtension(path);
        var ofSuffix = hasSuffix ? Find(SitePath.Extension(stem).TrimStart('.')) : null;
        return new MarkedPath(ofFolder, ofSuffix, ofSuffix is null ? path : SitePath.WithoutExtension(stem) + path.Substring(stem.Length));
    }
}
