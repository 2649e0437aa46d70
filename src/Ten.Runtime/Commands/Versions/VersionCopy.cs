using Ten.Composition;
using Ten.Content.Checks;
using Ten.Content.Declarations;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Inputs;
using Ten.Content.Markdown;
using Ten.Content.Markdown.Links;
using Ten.Content.Problems;
using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site;
using Ten.Content.Site.Includes;
using Ten.Content.Site.Links;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Llms;
using Ten.Content.Site.Routes;
using Ten.Content.Text;
using Ten.Content.Values;

namespace Ten.Commands;

/// <summary>Copies what is published of a version into a folder beside it, and mends what would still lead to the original.</summary>
/// <param name="folder">Under <c>content/</c>.</param>
internal sealed class VersionCopy(Snapshot snapshot, SiteVersion version, string folder)
{
    private readonly SiteModel _site = snapshot.Model;
    private readonly Dictionary<string, EditedFile> _edits = [];
    private HashSet<string> _files = [];

    /// <summary>The folders that the copy takes, one for each language.</summary>
    public IEnumerable<string> Folders => _site.Config.Languages.All.Select(language => SitePath.Join(language.Tag, folder)).Prepend(folder);

    /// <summary>What the author has to see to.</summary>
    public List<string> Notes { get; } = [];

    private SiteFolders Places => _site.Table.Sources.Folders;

    /// <returns>The problems of the site as it is.</returns>
    public IReadOnlyList<Problem> Plan()
    {
        _files = [.. FilesToCopy()];
        var uses = new List<LinkUse>();
        var checker = new SiteChecker(_site.Table, snapshot.Disk.Read, onLink: uses.Add);
        var problems = checker.CheckAll();

        foreach (var use in uses.Where(use => use.File.Area == Area.Content && _files.Contains(use.File.Path))) MendLink(use);
        foreach (var page in _site.Pages.Where(page => page.Original is null && _files.Contains(page.Source)))
        {
            DropUrls(page);
            foreach (var call in page.Document.Shortcodes) MendInclude(call, page.Document.File);
            foreach (var (_, text) in TextIncluder.ReadAll(Inclusion.For(page, _site, snapshot.Disk.Read)).Texts)
                foreach (var call in text.Outline.Shortcodes) MendInclude(call, text.File);
        }
        NoteSettings();
        return problems;
    }

    /// <returns>How many files it wrote.</returns>
    public int Write()
    {
        var layout = snapshot.Disk.Layout;
        foreach (var source in _files)
        {
            var path = layout.FullPath(SiteFile.Content(Moved(source)));
            new FileInfo(path).Directory?.Create();
            if (_edits.TryGetValue(source, out var edited)) edited.WriteTo(path, overwrite: false);
            else File.Copy(layout.FullPath(SiteFile.Content(source)), path);
        }
        return _files.Count;
    }

    // The rule that hides a draft may not reach its copy, so drafts and ignored files are left behind.
    private IEnumerable<string> FilesToCopy()
    {
        var published = _site.Pages.Where(page => page.Document.Origin is null).Select(page => page.Source)
            .Concat(_site.Assets.Select(asset => asset.Source));
        var included = _site.Pages.Where(page => IsInside(page.Source))
            .SelectMany(page => NamedFiles.Of([page], _site.Table.Sources, snapshot.Disk.Read))
            .Select(Places.Locate).Where(file => file is { Area: Area.Content }).Select(file => file?.Path ?? "")
            .Where(source => RoleOf(source) != ContentRole.Ignored || RoleOf(Moved(source)) == ContentRole.Ignored);
        return published.Concat(included).Where(source => IsInside(source) && File.Exists(snapshot.Disk.Layout.FullPath(SiteFile.Content(source))));
    }

    private ContentRole RoleOf(string source) => ContentFiles.RoleOf(source, _site.Config.Reading);

    private bool IsInside(string source) => _site.Config.Versions.Of(Names.Nfc(_site.Config.Languages.Split(source).Neutral)) == version;

    /// <summary>Where a file or folder of the version lies in the copy.</summary>
    private string Moved(string path)
    {
        var names = path.Split('/');
        var top = _site.Config.Languages.Find(names[0]) is null ? 0 : 1;
        var depth = version.Folder is { Length: > 0 } own ? own.Split('/').Length : 0;
        return string.Join('/', [.. names[..top], folder, .. names.Skip(top + depth)]);
    }

    private EditedFile EditOf(string source) =>
        _edits.GetValueOrDefault(source) ?? (_edits[source] = new EditedFile(snapshot.Disk.Layout, SiteFile.Content(source)));

    /// <summary>True for a path that goes by the name of the version's folder, or from the root, and so would not move with its file.</summary>
    private bool IsFixed(string path) => path is ['/' or '@', ..] || path.Split('/').Contains(SitePath.Name(version.Folder ?? ""));

    private void MendLink(LinkUse use)
    {
        var (link, file) = (use.Link, use.File);
        var target = LinkTarget.Parse(link.Target, link.IsWiki);
        if (target.Path.Length == 0 || !IsFixed(target.Path) || use.From is { IsDraft: true }) return;
        if (SourceOf(_site.Links.Resolve(link.Target, use.From, link.IsWiki).Route, use.From) is not { } source) return;

        var edit = EditOf(file.Path);
        var rest = link.Target.IndexOfAny(link.IsWiki ? ['#'] : ['?', '#']) is >= 0 and var at ? link.Target[at..] : "";
        if (edit.At(link.TargetPlace) == link.Target)
            edit.Replace(link.TargetPlace, (link.IsWiki ? Moved(source) : "@/" + MarkdownText.Destination(Moved(source))) + rest);
        else
            Notes.Add($"The link '{link.Target}' in {SiteFile.Content(Moved(file.Path))} still leads to the current version.");
    }

    /// <summary>The path by which a link names a route that is copied. It names no language unless the link has to.</summary>
    private string? SourceOf(Route? route, PageEntry? from) => route switch
    {
        { Page: { } page } when _files.Contains(page.Source) => page.Language == (from?.Language ?? _site.Home.Language) ? page.NeutralSource : page.Source,
        SectionRoute { Page: null, Number: 1 } list when _site.VersionOf(list) == version => list.Language.NeutralFolder(list.Section.Folder) + "/",
        { Page: null, ContentPath: { } path } when _files.Contains(path) => ContentFiles.IsOutput(path) ? SitePath.WithoutExtension(path) : path,
        _ => null,
    };

    private void MendInclude(ShortcodeCall call, SiteFile from)
    {
        if (from.Area != Area.Content || !_files.Contains(from.Path) || Inclusion.PathOf(call, from, _site.Table.Sources) is not { } path) return;
        if (Inclusion.Bind(call.Arguments)["file"] is not Scalar typed) return;

        var source = Places.Locate(path) is { Area: Area.Content } inside ? inside.Path : null;
        var isCopied = source is not null && _files.Contains(source);
        if (source is not null && isCopied && IsFixed(typed.Text)) EditOf(from.Path).Replace(typed.Place, "@/" + Moved(source));

        // The way from the copy differs to a file that was left behind, and to any file if all of content/ is copied.
        var isElsewhere = !isCopied && (version.Folder == "" || (source is not null && IsInside(source)));
        if (isElsewhere && typed.Text is not ['/' or '@', ..]) EditOf(from.Path).Replace(typed.Place, "/" + path);
    }

    /// <summary>Drops the keys that would give the copy a URL of the original's.</summary>
    private void DropUrls(PageEntry page)
    {
        var isRoot = page.IsIndex && _site.StartsVersion(page.Folder);
        bool IsUrl(Value alias) => alias is Scalar { Text: var text } && !WikiIndex.IsName(text, _site.Config)
            && (isRoot || !text.StartsWith("./", Ordinal));
        bool Collides(Entry entry) => entry.Name is "path" or "permalink" || (entry.Name == "slug" && isRoot)
            || (entry.Name == "aliases" && entry.Value.AsList().Any(IsUrl));

        var entries = page.Document.FrontMatter.Entries;
        foreach (var entry in entries.Where(Collides))
        {
            var edit = EditOf(page.Source);
            var text = edit.Text;
            var closing = new LineMap(text).At(FrontMatterBlock.Find(text)?.End ?? 0).Line;
            var (line, lines) = (entry.KeyPlace.Line, entries.Where(other => other != entry).Select(other => other.KeyPlace.Line).Append(closing));

            // The check after the copy reports a key that shares its line with another.
            if (!lines.Contains(line)) edit.DropLines(line, lines.Where(other => other > line).Min() - 1);
        }
    }

    private void NoteSettings()
    {
        var config = _site.Config;
        var globs = config.Defaults.ByGlob.Select(defaults => defaults.Glob).Concat(config.Reading.Raw);
        foreach (var glob in globs.Where(glob => _files.Any(source => Glob.Matches(glob, source) && !Glob.Matches(glob, Moved(source)))))
            Notes.Add($"What site.toml sets for \"{glob}\" does not reach the copy. Set it for {folder}/ too.");
        foreach (var rows in config.Rows.Where(rows => config.Versions.Of(rows.Folder) == version))
            Notes.Add($"The pages that are made from data/{rows.DataPath} were not copied.");
        foreach (var source in _files.Where(source => _site.Table.Sources.Code.CodeFor(source) is not null))
            Notes.Add($"The code in {SitePath.WithoutExtension(source)}{PageCode.Extension} was not copied.");
    }
}
