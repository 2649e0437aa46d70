using Ten.Content.Schema;
using Ten.Content.Site;
using Ten.Content.Site.StaticFiles;
using Ten.Content.Values;

namespace Ten.Content.Templates.Views;

internal sealed partial class SiteView
{
    /// <summary>The <c>[[menu]]</c> of the reader's language; empty where the navigation is derived.</summary>
    public IReadOnlyList<NavView> Menu => MenuNavView.Of(scope, scope.Site.Navigation.WrittenMenuOf(scope.Edition.Language));

    public ThemeView Theme => new(scope);

    /// <summary>The default one first.</summary>
    public IReadOnlyList<LanguageView> Languages => ViewList.Of(scope.Site.Editions, edition => new LanguageView(scope, edition.Language));

    public object Words => WordsView.Of(scope.Words, scope.Site.Words());

    internal static FieldType TypeOfWords(SiteModel site) => WordsView.TypeOf(site.Words());
}

/// <summary><c>site.theme</c>: what <c>[theme]</c> says, with its links followed.</summary>
internal sealed class ThemeView(ViewScope scope) : View
{
    public string? Logo => Href(scope.Site.Config.Theme.Logo);

    public string? LogoDark => Href(scope.Site.Config.Theme.DarkLogo);

    /// <summary>The URL of the theme's script, if the site asks for it.</summary>
    public string? Script => scope.Site.Config.Theme.Scripts ? scope.HrefIfPublished(FileRoute.ThemeFolder + "theme.js") : null;

    public IReadOnlyList<NavView> Links => MenuNavView.Of(scope, scope.Site.Navigation.FooterLinksOf(scope.Edition.Language));

    public override string ToString() => "theme";

    private string? Href(Scalar? link) => link is null ? null : scope.Site.Links.Resolve(link.Text, from: null).Href;
}
