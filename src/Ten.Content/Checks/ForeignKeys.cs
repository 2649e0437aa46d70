using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Values;

namespace Ten.Content.Checks;

/// <summary>Front matter that does something in another generator and nothing in Ten, where that would go unnoticed.</summary>
internal static class ForeignKeys
{
    private const string TurnOnScheduling = "unless site.toml has scheduled = true under [publishing]";

    public static Problem? Check(Entry entry, PageEntry page, SiteConfig config)
    {
        if (entry.Value.IsEmpty || MessageFor(entry, page, config) is not { } message) return null;
        var file = entry.IsDefault ? SiteFile.Config : page.Document.File;
        var leaks = entry.Name == "cascade" && SaysDraft(entry.Value);
        return new Problem(Rules.NoEffect, file, entry.KeyPlace, message) { Severity = leaks ? Severity.Error : Severity.Warning };
    }

    private static string? MessageFor(Entry entry, PageEntry page, SiteConfig config) => entry.Name switch
    {
        "publishdate" when !config.Publishing.Scheduled => $"'{entry.Key}' holds no page back {TurnOnScheduling}.",
        "expirydate" when !config.Publishing.Scheduled => $"'{entry.Key}' takes no page away {TurnOnScheduling}.",
        "pubdate" when page.Date is null => $"'{entry.Key}' does not date a page in Ten. Write 'date'.",
        "unpublishdate" =>
            $"'{entry.Key}' does nothing in Ten. Write 'expiry_date', and put scheduled = true under [publishing] in site.toml.",
        "cascade" when entry.Value is not Scalar => SaysDraft(entry.Value)
            ? "'cascade' does nothing in Ten, so the pages beneath would be published. Write 'draft: true' in this index file, "
                + $"or draft = true under {DefaultsOf(page)} in site.toml."
            : $"'cascade' does nothing in Ten. Move its keys under {DefaultsOf(page)} in site.toml.",
        "url" when entry.Value is Scalar { Text: ['/', not '/', ..] } url
            && AuthoredUrl.Read(url.Text).Url != page.Url && page.Fields.Find("path") is null =>
            "'url' does not move a page in Ten. Write 'path' to publish it at that address.",
        "redirectfrom" => $"'{entry.Key}' makes no redirect in Ten. Write 'aliases'.",
        "build" when entry.Value is MapValue build && (IsNever(build["render"]) || IsNever(build["list"])) =>
            $"'{entry.Key}' does nothing in Ten, so this page is published and listed. Write 'draft: true' or 'unlisted: true'.",
        _ => null,
    };

    private static string DefaultsOf(PageEntry page) =>
        SitePath.Folder(page.Source) is { Length: > 0 } folder ? $"[defaults.\"{folder}/**\"]" : "[defaults]";

    private static bool IsNever(Value? value) => value is Scalar scalar && (scalar.Text == "never" || scalar.AsFlag() == false);

    private static bool SaysDraft(Value cascade) => cascade.AsList().OfType<MapValue>().Any(table =>
        table.Flag("draft") == true || table.Entries.Any(entry => entry.Value is not Scalar && SaysDraft(entry.Value)));
}
