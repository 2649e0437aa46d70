using Ten.Content.Api;
using Ten.Content.Files;
using Ten.Content.Values;

namespace Ten.Content.Site.Api;

/// <summary>Says why an <c>xref:</c> leads nowhere, and what it probably meant.</summary>
internal static class XrefChecker
{
    /// <summary>For a name that has to be of the site's own library, as in <c>adds_to</c>.</summary>
    public static Problem? CheckOwn(Scalar name, SiteFile file, Reference reference)
    {
        var found = reference.Find(name.Text.Trim());
        if (found is [{ Match: not null }]) return null;
        var message = found.Count == 1
            ? $"'{name.Text}' is documented on another site. Name a symbol of this site's library, or link to it with 'xref:'."
            : Explain(name.Text.Trim(), reference).Message;
        return new Problem(Rules.Xref, file, name.Place, message);
    }

    /// <returns>The better name is null if there is no one such.</returns>
    public static (string Message, string? Better) Explain(string name, Reference reference)
    {
        if (!reference.IsOn)
            return ($"'xref:{name}' is published as a dead link, because this site has no reference. Add the package {ApiFiles.Package}.",
                null);

        var names = reference.Index.Names;
        string NameOf(SymbolLink link) => link.Match is { } match ? names.ShortestNameOf(match) : link.Href.Split('/')[^1];
        if (reference.Find(name) is { Count: > 1 } several)
            return ($"'{name}' could be any of {Spelling.List(several.Select(NameOf))}. Write more of its name.", null);

        var query = SymbolQuery.Parse(name);
        var overloads = query.Parameters is null ? [] : names.Find(query with { Parameters = null });
        if (overloads is [var all])
        {
            var known = reference.Index.Symbols.Where(symbol => symbol.IsMember && symbol.OverloadsUid == all.Uid)
                .Select(symbol => names.ShortestNameOf(new SymbolMatch(symbol, IsOverloads: false))).ToList();
            if (known.Count > 0)
                return ($"'{name}' has other parameters. There is {Spelling.List(known)}.", known is [var only] ? only : null);
        }

        var better = Nearest(query, reference);
        var otherwise = "Correct the name. Only what is public, and not under [api] exclude, has a page.";
        return ($"There is no '{name}' in the library or in .NET. {Spelling.Remedy(better, otherwise)}", better);
    }

    // One part of the name is taken to be wrong: the last, or else the one before.
    private static string? Nearest(SymbolQuery query, Reference reference)
    {
        var (index, segments) = (reference.Index, query.Segments);
        var owners = segments.Count == 1 ? [] : index.Names.Find(new SymbolQuery([.. segments.Take(segments.Count - 1)], Parameters: null));
        var siblings = index.Symbols.Where(symbol => owners.Exists(owner => owner.Uid == symbol.Parent)).Select(symbol => symbol.Name);
        var wrong = owners.Count > 0 || segments.Count == 1 ? segments.Count - 1 : segments.Count - 2;

        var typed = segments[wrong].Name;
        var close = Spelling.Closest(typed, owners.Count > 0 ? siblings : index.Names.All, maxEdits: Math.Max(2, typed.Length / 3));
        var mended = segments.Select((segment, i) => i == wrong ? segment with { Name = close ?? typed } : segment);
        var found = index.Names.Find(new SymbolQuery([.. mended], Parameters: null));
        if (found.Count == 0) found = index.Names.Find(new SymbolQuery([segments[^1]], Parameters: null));
        return found is [var only] ? index.Names.ShortestNameOf(only) : null;
    }
}
