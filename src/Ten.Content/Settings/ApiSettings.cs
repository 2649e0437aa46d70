using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[api]</c>.</summary>
/// <param name="Path">The folder of the reference's pages.</param>
internal sealed record ApiSettings(
    string Path, IReadOnlyList<Scalar> Exclude, bool MembersApart, bool Markdown, IReadOnlyList<Scalar> XrefMaps)
{
    public static readonly Field Schema = new("api", FieldType.RecordOf(
        new("path", FieldType.Text, "The folder of the reference's URLs; 'api' by default."),
        new("exclude", FieldType.Texts, "Names to leave out, with all that is in them, such as \"Tea.Internal.*\"."),
        new("members", FieldType.OneOf("together", "apart"), "'apart' gives each member's name a page of its own."),
        new("markdown", FieldType.Flag, "Reads the text of documentation comments as Markdown."),
        new("xrefmaps", FieldType.Texts, "Other sites' xrefmap.yml files, by their paths from site.toml.")),
        "A library's reference, with the Ten.Api package.");

    public static ApiSettings Read(MapValue table, List<Mistake> mistakes)
    {
        List<Scalar> ListOf(string key) => [.. (table[key]?.AsList() ?? []).OfType<Scalar>().Where(item => !item.IsEmpty)];
        return new ApiSettings(
            PathOf(table["path"] as Scalar, mistakes),
            Exclude: ListOf("exclude"),
            MembersApart: "apart".Equals(table.Text("members"), OrdinalIgnoreCase),
            Markdown: table.Flag("markdown") ?? false,
            XrefMaps: ListOf("xrefmaps"));
    }

    private static string PathOf(Scalar? typed, List<Mistake> mistakes)
    {
        const string Usual = "api";
        if (typed is null) return Usual;
        var path = typed.Text.Trim('/');
        var isPlain = path.Split('/')
            .All(name => name is [not ('_' or '.'), ..] && name.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.'));
        if (isPlain) return path;

        mistakes.Add(new Mistake(typed.Place, $"'path' must be a folder such as \"api\" or \"docs/reference\", not '{typed.Text}'."));
        return Usual;
    }
}

/// <summary><c>[samples]</c>.</summary>
internal sealed record SampleSettings(bool Check, IReadOnlyList<string> Usings, Scalar? Prelude)
{
    public static readonly Field Schema = new("samples", FieldType.RecordOf(
        new("check", FieldType.Flag, "Makes a C# sample that does not compile an error."),
        new("usings", FieldType.Texts, "Namespaces that every sample sees, beside the library's and the SDK's implicit ones."),
        new("prelude", FieldType.Text, "A file of declarations that every sample sees, by its path from site.toml.")),
        "C# samples, with the Ten.Api package.");

    public static SampleSettings Read(MapValue table) =>
        new(Check: table.Flag("check") ?? false, Usings: table.Texts("usings"), Prelude: table["prelude"] as Scalar);
}
