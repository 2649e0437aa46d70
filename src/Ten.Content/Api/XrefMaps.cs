using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.RunBlocks;
using Ten.Content.Values;

namespace Ten.Content.Api;

/// <summary>Other sites' <c>xrefmap.yml</c> files, which say where the symbols of other libraries are documented.</summary>
internal sealed class XrefMaps
{
    private readonly Dictionary<string, (ApiSymbol Symbol, string Href)> _byUid = [];

    public XrefMaps(SiteSources sources, Func<string, FileText?> readFile)
    {
        foreach (var typed in sources.Config.Api.XrefMaps)
        {
            if (RunFiles.BesideConfig(typed.Text, sources.Folders) is { } path && readFile(path) is { } text)
            {
                Read(text, new SiteFile(Area.Project, path));
                continue;
            }
            var message =
                $"There is no file '{typed.Text}' in the site. Download the other site's xrefmap.yml, and give its path from site.toml.";
            Problems.Add(new Problem(Rules.Library, SiteFile.Config, typed.Place, message));
        }
    }

    public List<Problem> Problems { get; } = [];

    private NameIndex Names => field ??= new NameIndex([.. _byUid.Values.Select(each => each.Symbol)]);

    public static IEnumerable<string> PathsIn(SiteSources sources) =>
        sources.Config.Api.XrefMaps.Select(typed => RunFiles.BesideConfig(typed.Text, sources.Folders)).OfType<string>();

    public string? HrefOf(string uid) => _byUid.TryGetValue(uid, out var found) ? found.Href : null;

    public List<ApiSymbol> Find(string uid, SymbolQuery query)
    {
        if (_byUid.TryGetValue(uid, out var exact)) return [exact.Symbol];
        ApiSymbol AsListed(SymbolMatch match) => _byUid.TryGetValue(match.Uid, out var all) ? all.Symbol : match.Symbol;
        return _byUid.Count == 0 ? [] : Names.Find(query).ConvertAll(AsListed);
    }

    private void Read(FileText text, SiteFile file)
    {
        try
        {
            if (text.ProblemIn(file) is { } unreadable) throw new UnreadableData(unreadable.Place, unreadable.Message);
            var map = YamlReader.ReadAny(text.Text, new LineMap(text.Text), offset: 0) as MapValue;
            if (map?["references"] is not ListValue) throw new UnreadableData(Place.Start, "It has no 'references'. Download it again.");
            foreach (var entry in map.Tables("references")) Add(entry, map.Text("baseUrl"));
        }
        catch (UnreadableData fault)
        {
            var message = $"This is not a usable xrefmap. {fault.Message}";
            Problems.Add(fault.ToProblem(file, Rules.Library) with { Rule = Rules.Library, Message = message });
        }
    }

    private void Add(MapValue entry, string? baseUrl)
    {
        if (entry.Text("uid") is not { } uid || entry["href"] is not Scalar typed) return;
        var href = Urls.IsExternal(typed.Text) ? typed.Text : $"{baseUrl?.TrimEnd('/')}/{typed.Text.TrimStart('/')}";
        if (!Urls.IsWeb(href))
            throw new UnreadableData(
                typed.Place, "Its links are no web addresses. Add a line such as 'baseUrl: https://example.org/' at the top.");

        var plain = Uids.WithoutParameters(uid);
        var dot = plain.LastIndexOf('.');
        var kind = plain == uid && !href.Contains('#') ? ApiKind.Class : ApiKind.Method;
        var name = SymbolQuery.Segment.Parse(plain.Substring(dot + 1)).Name;
        _byUid.TryAdd(uid, (new ApiSymbol(uid, kind, plain.Substring(0, Math.Max(0, dot)), name, entry.Text("name") ?? name, true), href));
    }
}
