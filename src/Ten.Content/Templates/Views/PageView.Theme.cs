namespace Ten.Content.Templates.Views;

internal partial class PageView
{
    /// <summary>The tag of its language.</summary>
    public string Language => Edition.Language.Tag;

    /// <summary>"ltr" or "rtl", by its language.</summary>
    public string Direction => Edition.Language.Direction;

    /// <summary>The same page in the site's other languages.</summary>
    public IReadOnlyList<TranslationView> Translations
    {
        get
        {
            var own = url == scope.Route.Url ? scope.Route : scope.Site.Routes.Find(url);
            var routes = own is null ? [] : scope.Site.Translations.Of(own);
            return ViewList.Of(routes, route => new TranslationView(scope, route));
        }
    }

    /// <summary>For a page that stands in for a missing translation: the page whose text it shows.</summary>
    public PageView? Original => entry?.Original is { } original ? scope.View(original) : null;

    /// <summary>The address that search engines should keep, with scheme and host.</summary>
    public string Canonical => scope.Site.Absolute(scope.Site.Routes.Find(url) is { } route ? scope.Site.CanonicalOf(route) : url);

    public string? EditUrl
    {
        get
        {
            if (entry is null || IsOfReference) return null;

            // A row is edited in its data file.
            var folders = scope.Site.Table.Sources.Folders;
            return scope.Site.Config.Theme.EditUrlOf(SitePath.Relative(folders.Content, folders.PathOf(entry.Document.File)));
        }
    }

    /// <summary>The title with the math, links and code of the heading that gave it.</summary>
    public SafeHtml TitleHtml => scope.Show((title == entry?.Title ? Body.TitleHtml : null) ?? Markup.Escape(title));

    /// <summary><c>content</c> with a link on each heading, and a frame that scrolls around each wide diagram.</summary>
    public SafeHtml LinkedContent => Inner?.Invoke() is { } inner
        ? new SafeHtml(Views.LinkedContent.Of(inner.ToString(), Body.Headings, scope.Words))
        : Shown(body => Views.LinkedContent.Of(body.Html, body.Headings, scope.Words));

    /// <summary>What <c>toc</c> says; without it, true beside a sidebar.</summary>
    public bool ShowsToc => Flag("toc") ?? scope.Sidebar is not null;

    /// <summary>For the page being rendered: what a template that extends this one has put in the place of its text.</summary>
    internal Func<SafeHtml?>? Inner { get; set; }
}
