using Ten.Content.Settings;
using Ten.Content.Site;
using Ten.Content.Site.Routes;

namespace Ten.Content.Templates.Views;

/// <summary>An item of <c>site.languages</c>. It prints as its tag.</summary>
internal sealed class LanguageView(ViewScope scope, Language language) : View
{
    public string Language => language.Tag;

    /// <summary>As <c>site.toml</c> names it, or else as its words do.</summary>
    public string Name
    {
        get
        {
            if (language.Name != language.Tag) return language.Name;
            // Another language's name would mislead, and so would "Português" for both pt and pt-BR.
            var own = scope.Site.WordsOf(language).All["language_name"];
            var isShared = scope.Site.Editions.Count(edition => scope.Site.WordsOf(edition.Language).All[own.Name] == own) > 1;
            var fits = own.File.Tag == Tag || (!isShared && Tag.StartsWith(own.File.Language + "-", Ordinal));
            return fits ? own.Text : language.Tag;
        }
    }

    public string Direction => language.Direction;

    /// <summary>Its home page, if it has one.</summary>
    public string? Url => scope.HrefIfPublished(language.Url);

    /// <summary>The reader's page in this language, if there is one.</summary>
    public string? PageUrl => (Current ? scope.Route : Other) is { } page
        ? scope.Site.Href(page.Url)
        : null;

    /// <summary>True if <c>page_url</c> leads to a page that only stands in for a translation.</summary>
    public bool Untranslated => (Current ? scope.Route : Other)?.Page?.Original is not null;

    /// <summary>True for the reader's language.</summary>
    public bool Current => language == scope.Edition.Language;

    private Route? Other => scope.Translations.FirstOrDefault(route => route.Language == language);

    private string Tag => TemplateFiles.WordFile.Normal(language.Tag);

    public override string ToString() => language.Tag;
}

/// <summary>An item of <c>page.translations</c>. It prints as its URL.</summary>
internal sealed class TranslationView(ViewScope scope, Route route) : View
{
    private readonly LanguageView _language = new(scope, scope.Site.EditionOf(route.Language).Language);

    public string Language => _language.Language;

    /// <summary>The language's name.</summary>
    public string Name => _language.Name;

    public string Title => ViewScope.TitleOf(route, scope.Site);

    public string Url => scope.Site.Href(route.Url);

    public string Permalink => scope.Site.Absolute(route.Url);

    public override string ToString() => Url;
}
