using Ten.Content.Checks;
using Ten.Content.Declarations;
using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Site.Links;
using Ten.Disk;
using Ten.Disk.Scanning;
using Ten.Import.Writing;

namespace Ten.Import.Fitting;

/// <summary>The new site as it stands, read and checked by the same code as the compiler uses.</summary>
internal sealed class Trial(OldSite site, TargetFolder target)
{
    private readonly SiteLayout _layout = new(target.Staging, new SiteFolders());
    private readonly Dictionary<string, object> _written = [];
    private SiteSources _sources = SourceReader.Nothing(new SiteFolders(), SiteCode.None);

    private SourceReader Reader => field ??= new SourceReader(_layout);

    /// <summary>Writes what has changed, and reads it back.</summary>
    /// <returns>The site without its drafts.</returns>
    public SiteModel Load()
    {
        Write();
        _sources = Reader.Scan(_sources);
        return new SiteModel(Router.Route(_sources), new ModelOptions());
    }

    /// <summary>What an export finds on the day of the import, when scheduled pages are held back.</summary>
    public IReadOnlyList<Problem> CheckToday() => new SiteChecker(Schedule.At(site.Now, Load().Table), _layout.Read).CheckAll();

    /// <param name="onLink">Told of every link in the site.</param>
    public (SiteModel WithDrafts, IReadOnlyList<Problem> Problems) Check(Action<LinkUse>? onLink = null)
    {
        var checker = new SiteChecker(Load().Table, _layout.Read, onLink: onLink);
        return (checker.Site, checker.CheckAll());
    }

    private void Write()
    {
        var files = new Dictionary<string, (object Content, Action Write)>();
        void AddText(string path, string text, SourceText? original = null) =>
            files[path] = (text, () => target.Write(path, original?.Encode(text) ?? Encoding.UTF8.GetBytes(text)));

        foreach (var copy in site.Copies) files[copy.Target] = (copy, () => target.Copy(site.Source.FullPath(copy.Source), copy.Target));
        foreach (var (path, text) in site.Made) AddText(path, text);
        foreach (var page in site.Pages.Concat(site.Parts)) AddText("content/" + page.Target, page.Text, page.Original);
        AddText("site.toml", SiteToml.Write(site));

        foreach (var gone in _written.Keys.Except(files.Keys).ToList())
        {
            target.Delete(gone);
            _written.Remove(gone);
        }
        var changed = files.Keys.Where(path => !files[path].Content.Equals(_written.GetValueOrDefault(path))).ToList();
        foreach (var path in changed)
        {
            files[path].Write();
            _written[path] = files[path].Content;
        }
    }
}
