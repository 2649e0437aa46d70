using Ten.Content.Site.Lists;
using Ten.Content.Site.Menus;

namespace Ten.Content.Templates.Views;

/// <summary>An item of <c>nav</c> or <c>sidebar</c>.</summary>
internal abstract class NavView : View
{
    public abstract string Title { get; }

    /// <summary>The title, with places to break in a long name from code.</summary>
    public virtual SafeHtml TitleHtml => new(Markup.Escape(Title));

    /// <summary>Null for an item of <c>[[menu]]</c> that only holds its children.</summary>
    public abstract string? Url { get; }

    /// <summary>True when the reader is on this page or beneath it.</summary>
    public abstract bool Active { get; }

    /// <summary>True when the reader is on this very page.</summary>
    public abstract bool Current { get; }

    public abstract bool IsSection { get; }

    public abstract IReadOnlyList<NavView> Children { get; }

    /// <summary>For one of the footer's links, its icon as SVG.</summary>
    public virtual SafeHtml? Icon => null;

    /// <summary>For a closed section of the sidebar, its pages as HTML that opens in place.</summary>
    public virtual SafeHtml Folded => SafeHtml.Empty;

    /// <summary>For a section of the sidebar, how many of its pages and subsections there is no room for.</summary>
    public virtual int LeftOut => 0;

    public override string ToString() => Title;
}

/// <summary>A page or a section in the navigation that Ten derives.</summary>
/// <param name="menuOf">Gives a section's children.</param>
internal class EntryNavView(ViewScope scope, NavEntry entry, Func<Section, IReadOnlyList<NavView>> menuOf) : NavView
{
    public override string Title =>
        entry.Section is { Parent: null } ? entry.Page?.Fields.Text("nav_label") ?? scope.Words.Text("home") : entry.Title;

    public override SafeHtml TitleHtml => entry.Section is { Parent: null } ? base.TitleHtml : new SafeHtml(entry.TitleHtml);

    public override string Url => scope.Site.Href(entry.Url);

    public override bool Active => Current || (entry.Page is not null && entry.Page == scope.Route.Page) || scope.IsWithin(entry.Section);

    public override bool Current => scope.Route.Url == entry.Url;

    public override bool IsSection => entry.Section is not null;

    public override IReadOnlyList<NavView> Children => entry.Section is null ? [] : menuOf(entry.Section);
}

internal sealed class SidebarNavView(ViewScope scope, Sidebar sidebar, Section? section, NavEntry entry)
    : EntryNavView(scope, entry, open => LevelOf(scope, sidebar, open))
{
    private readonly FoldedGroups _groups = scope.Site.Navigation.Folded;

    public override SafeHtml Folded =>
        section is null || sidebar.IsOpen(section) ? SafeHtml.Empty : new SafeHtml(_groups.Of(section, sidebar.FoldingOf(section)));

    public override int LeftOut => section is null ? 0 : Sidebar.LeftOutOf(section);

    private static ViewList<SidebarNavView> LevelOf(ViewScope scope, Sidebar sidebar, Section section) =>
        ViewList.Of(sidebar.IsOpen(section) ? sidebar.LevelOf(section) : [],
            entry => new SidebarNavView(scope, sidebar, entry.Section, entry));
}

/// <summary>An item that <c>site.toml</c> names.</summary>
internal sealed class MenuNavView(ViewScope scope, MenuEntry entry) : NavView
{
    public override string Title => entry.Title;

    public override string? Url => entry.Href;

    public override SafeHtml? Icon => entry.Icon is null ? null : new SafeHtml(Icons.Svg(entry.Icon));

    // Every page is beneath the home page, which would otherwise always be marked.
    public override bool Active =>
        Current || (entry.Route is SectionRoute { Section.Parent: not null } list && scope.IsWithin(list.Section))
            || Children.Any(child => child.Active);

    public override bool Current => scope.Route.Url == entry.Route?.Url;

    public override bool IsSection => entry.Route is SectionRoute;

    public override IReadOnlyList<NavView> Children => Of(scope, entry.Children);

    internal static IReadOnlyList<NavView> Of(ViewScope scope, IReadOnlyList<MenuEntry> entries) =>
        ViewList.Of(entries, each => new MenuNavView(scope, each));
}
