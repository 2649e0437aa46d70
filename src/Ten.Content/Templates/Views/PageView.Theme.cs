namespace Ten.Content.Templates.Views;

internal partial class PageView
{
    /// <summary>The tag of its language.</summary>
    public string Language => Edition.Language.Tag;

    /// <summary>The same page in the site's other languages.</summary>
    public IReadOnlyList<TranslationView> Translations
    {
        get
        {
            var routes = url == scope.Route.Url
                ? scope.Translations
                : scope.Site.Routes.Find(url) is { } own ? scope.Site.Translations.Of(own) : [];
            return ViewList.Of(routes, route => new TranslationView(scope, route));
        }
    }

    public string? EditUrl
    {
        get
        {
            if (entry is null) return null;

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
