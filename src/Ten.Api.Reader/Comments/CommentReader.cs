using System.Text.RegularExpressions;
using Ten.Api.Reader.Libraries;
using Ten.Api.Reader.Symbols;
using Ten.Content.Markdown;
using Ten.Content.Site.Includes;
using Ten.Disk.Api;

namespace Ten.Api.Reader.Comments;

/// <summary>Makes one symbol's comment ready for its page: links resolved, code fetched, and faults noted at their lines.</summary>
internal sealed class CommentReader(ISymbol symbol, CommentStore store, SymbolLinks links, SourcePlaces places, LibraryInput library)
{
    /// <summary>Each with some text of the comment that it is about.</summary>
    public List<(string Near, string Message)> Faults { get; } = [];

    /// <summary>The full paths of the files that its code comes from.</summary>
    public List<string> Files { get; } = [];

    public Declaration? Declaration => field ??= places.Of(symbol);

    public XElement Read()
    {
        var isMalformed = store.FileOf(symbol.ContainingAssembly).IsMalformed(symbol.GetDocumentationCommentId() ?? "");
        if (store.Own(symbol) is { } own) Check(own);
        var comment = isMalformed ? Salvaged() : store.Whole(symbol);

        foreach (var element in comment.Descendants().ToList()) Resolve(element);
        comment.DescendantNodes().OfType<XComment>().Remove();

        // Some authors write no summary tag at all.
        if (comment.Element("summary") is null && comment.Nodes().OfType<XText>().Any(text => text.Value.Trim().Length > 0))
            comment.AddFirst(new XElement("summary",
                comment.Nodes().Where(node => node is XText or XElement { Name.LocalName: "see" or "c" or "para" })));
        return comment;
    }

    /// <summary>What a link to a symbol shows.</summary>
    public string LabelOf(ISymbol target)
    {
        var label = SymbolNames.LabelOf(target);
        var owner = target is INamespaceOrTypeSymbol or IMethodSymbol { MethodKind: MethodKind.Constructor }
            ? null
            : SymbolNames.OwnerOf(target);
        var isNear = SymbolEqualityComparer.Default.Equals(owner, symbol as INamedTypeSymbol ?? SymbolNames.OwnerOf(symbol));

        // In a sentence, a long list of parameters says less than the name.
        if (label.Length > 48 && label.IndexOf('(') is > 0 and var open) label = label[..open] + "(…)";
        return owner is null || isNear ? label : $"{SymbolNames.LabelOf(owner)}.{label}";
    }

    private static string Written(string cref) =>
        (cref.Length > 2 && cref[1] == ':' ? cref[2..] : cref).Replace('{', '<').Replace('}', '>');

    private void Check(XElement own)
    {
        foreach (var cref in own.Descendants().Attributes("cref").Select(each => each.Value).Where(id => id.StartsWith("!:", Ordinal)))
        {
            var name = cref[2..].Split('<', '&', '{', '(')[0];
            Faults.Add(
                (name, $"The cref '{Written(cref)}' names nothing, so it is shown without a link. Correct it, or add a using directive."));
        }
        if (own.Descendants("inheritdoc").Any(mark => mark.Attribute("cref") is null) && !CommentStore.BasesOf(symbol).Any())
            Faults.Add(("<inheritdoc", "There is nothing to inherit a comment from. Give <inheritdoc> a cref, or write a summary."));
        if (own.Descendants("include").FirstOrDefault() is { } include)
            Faults.Add(("<include",
                $"Nothing was included from '{(string?)include.Attribute("file")}'. Correct the file, or the path within it."));
    }

    // The compiler drops such a comment, so its words are taken from the source.
    private XElement Salvaged()
    {
        Faults.Add(("///",
            "This comment is not well-formed XML, so it is shown as plain text. Close each tag, and write &lt; for < and &amp; for &."));
        var lines = string.Join('\n', (Declaration?.Comment ?? []).Select(line => line.Text));
        var comment = string.Join(
            '\n', Regex.Matches(lines, @"///(?<text>.*)|/\*\*(?<text>(?s:.*?))\*/").Select(match => match.Groups["text"].Value));
        var named = Regex.Replace(comment, """<(?:see|seealso|paramref|typeparamref)\s+\w+="([^"]*)"\s*/>""", "$1");
        var text = Regex.Replace(
            named, @"</?(?:summary|remarks|returns|value|example|exception|typeparam|param|para|code|see|[bic])\b[^<>]*>", " ");
        return new XElement("member", new XElement("summary", string.Concat(Markup.Unescape(text).Where(c => c is >= ' ' or '\n'))));
    }

    private void Resolve(XElement element)
    {
        element.Attributes().Where(each => each.Name.LocalName is "uid" or "home" or "as").Remove();
        var isEmpty = element.Value.Trim().Length == 0;
        switch (element.Name.LocalName)
        {
            case "paramref" or "typeparamref":
                element.ReplaceWith(new XElement("c", (string?)element.Attribute("name")));
                break;
            case "see" or "seealso" when (string?)element.Attribute("langword") is { } word:
                element.ReplaceWith(new XElement("c", word));
                break;
            case "see" or "seealso" or "exception" when (string?)element.Attribute("cref") is { } cref:
                Link(element, cref, isEmpty);
                break;
            case "see" or "seealso" or "a" when isEmpty:
                element.Value = (string?)element.Attribute("href") ?? "";
                break;
            case "code" when (string?)element.Attribute("source") is { } source && library.IsProject:
                Fetch(element, source);
                break;
        }
    }

    private void Link(XElement element, string cref, bool isEmpty)
    {
        var target = cref.StartsWith("!:", Ordinal) ? null : store.Resolve(cref);
        var label = new XElement("c", target is null ? Uids.Plain(Written(cref)).Split('.')[^1] : LabelOf(target));
        if (cref.StartsWith("!:", Ordinal)) label.Value = Written(cref);

        var link = target is null ? label : links.To(target, label, toOverloads: cref.StartsWith('O'));
        if (element.Name.LocalName == "exception")
        {
            element.SetAttributeValue("link", link.ToString(SaveOptions.DisableFormatting));
            return;
        }
        element.Add(link.Attributes());
        if (isEmpty) element.ReplaceNodes(label);
    }

    // Only a project's own comment may name a file: a package's must not read this machine's.
    private void Fetch(XElement code, string source)
    {
        if (Declaration is not { } declared
            || store.Own(symbol)?.Descendants("code").Attributes("source").Any(each => each.Value == source) != true)
            return;
        var path = Path.GetFullPath(source.Replace('\\', '/'), Path.GetDirectoryName(declared.File) ?? "");
        Files.Add(path);
        if (!File.Exists(path))
        {
            Faults.Add((source, $"There is no file '{source}' to show as code. Its path starts from the folder of this C# file."));
            return;
        }

        var (file, text, fault) = (new SiteFile(Area.Project, source), FileText.Decode(File.ReadAllBytes(path)), "");
        var excerpt = (string?)code.Attribute("region") is { } region
            ? Regions.Of(file, text).Cut(region, out fault)
            : Excerpt.Of(file, text.Text);
        if (excerpt is null)
        {
            Faults.Add((source, fault));
            return;
        }
        code.Value = "\n" + string.Concat(excerpt.Text().Where(c => c is >= ' ' or '\n' or '\t'));
        if (code.Attribute("lang") is null && code.Attribute("language") is null)
            code.SetAttributeValue("language", Path.GetExtension(path).TrimStart('.'));
    }
}
