using Ten.Content.Api;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Site.Routes;

namespace Ten.Content.Site.Api;

/// <summary><c>/xrefmap.yml</c>, in DocFX's format, by which other sites link to this one's reference.</summary>
internal sealed record XrefMapRoute() : Route("/xrefmap.yml")
{
    public override string Kind => "output";

    public static void AddAll(SiteModel site, RouteSet routes)
    {
        if (site.References.Usual.Index.Symbols.Count > 0) routes.Add(new XrefMapRoute());
    }

    public override RouteContent Write(RenderContext context)
    {
        var site = context.Site;
        var reference = site.References.Usual;
        var index = reference.Index;
        context.NoteRead(index.Shelf.Index);

        var yaml = new StringBuilder("### YamlMime:XRefMap\n");
        if (site.BaseUrl.Origin.Length > 0) yaml.Append($"baseUrl: {Quoted(site.Absolute("/"))}\n");
        yaml.Append("references:\n");

        var overloads = index.Symbols.Where(symbol => symbol.HasOverloads).GroupBy(symbol => symbol.OverloadsUid)
            .Select(same => new SymbolMatch(same.First(), IsOverloads: true));
        var all = index.Symbols.Select(symbol => new SymbolMatch(symbol, IsOverloads: false)).Concat(overloads);

        foreach (var match in all.OrderBy(match => match.Uid, StringComparer.Ordinal))
        {
            if (reference.LinkTo(match) is not { } link) continue;
            var parent = index.Find(match.Symbol.Parent);
            var withType = match.Symbol.IsMember ? $"{parent?.Label}.{link.Label}" : link.Label;
            yaml.Append($"- uid: {Quoted(match.Uid)}\n  name: {Quoted(link.Label)}\n");
            yaml.Append($"  href: {link.Href.Substring(site.BaseUrl.Path.Length + 1)}\n");
            yaml.Append($"  fullName: {Quoted(parent is null ? link.Label : $"{index.FullNameOf(parent)}.{link.Label}")}\n");
            yaml.Append($"  nameWithType: {Quoted(withType)}\n");
        }
        return RouteContent.Of(yaml.ToString());
    }

    private static string Quoted(string text)
    {
        var isPlain = char.IsLetter(text[0]) && text.Contains('.') && !text.Contains(": ") && !text.Contains(" #");
        return isPlain ? text : $"'{text.Replace("'", "''")}'";
    }
}
