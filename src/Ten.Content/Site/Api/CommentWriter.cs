using System.Text.RegularExpressions;
using System.Xml.Linq;
using Ten.Content.Markdown;

namespace Ten.Content.Site.Api;

/// <summary>Writes a documentation comment as HTML. Only the tags named here become markup; all else is text.</summary>
/// <param name="highlight">Given code and its language.</param>
internal sealed class CommentWriter(Reference reference, bool isMarkdown, Func<string, string, string> highlight)
{
    private static readonly Dictionary<string, string> InlineTags = new()
    {
        ["b"] =
            "strong",
        ["strong"] = "strong",
        ["i"] = "em",
        ["em"] = "em",
        ["u"] = "u",
        ["sub"] = "sub",
        ["sup"] = "sup",
        ["kbd"] = "kbd",
    };

    /// <summary>The words alone, on one line.</summary>
    public static string TextOf(string? xml)
    {
        if (xml is null) return "";
        var texts = Parse(xml)
            .DescendantNodes()
            .Select(node => node is XText text ? text.Value : node is XElement each && IsBlock(each) ? " " : "");
        return Collapsed(string.Concat(texts)).Trim();
    }

    public static XElement Parse(string xml) => XElement.Parse($"<doc>{xml}</doc>", LoadOptions.PreserveWhitespace);

    /// <summary>Paragraphs, lists and code.</summary>
    public string Blocks(string xml) => Blocks(Parse(xml));

    /// <summary>The same without the tags of a lone paragraph.</summary>
    public string Tight(string xml) => Tight(Parse(xml));

    /// <summary>The first paragraph, for a table.</summary>
    public string Lead(string xml)
    {
        var html = Blocks(xml);
        var end = html.IndexOf("</p>", Ordinal);
        return html.StartsWith("<p>", Ordinal) && end > 0 ? html.Substring("<p>".Length, end - "<p>".Length) : "";
    }

    /// <summary>Keywords, literals and linked types, with their white space as it is.</summary>
    public string Signature(string xml) => string.Concat(Parse(xml).Nodes().Select(node => node switch
    {
        XElement { Name.LocalName: "see" } link => Linked(link, Markup.Escape(link.Value), (string?)link.Attribute("as") ?? "type"),
        XElement token => $"<span class=\"{token.Name.LocalName}\">{Markup.Escape(token.Value)}</span>",
        _ => Markup.Escape((node as XText)?.Value ?? ""),
    }));

    /// <summary>True for the link to a symbol of the library that has no page.</summary>
    public bool IsLeftOut(string xml) =>
        Parse(xml).Element("see") is { } link && (string?)link.Attribute("home") == "own" && HrefOf(link) is null;

    public static string Collapsed(string text) => Regex.Replace(text, @"[ \t\r\n]+", " ");

    /// <summary>Without the empty lines around it, and the indentation that its lines share.</summary>
    public static string Dedented(string text)
    {
        var lines = text.TrimEnd().Split('\n').SkipWhile(string.IsNullOrWhiteSpace).ToList();

        // The first line of a text may start right after its tag.
        var judged = text.TrimStart(' ', '\t').StartsWith('\n') ? lines : lines.Skip(1);
        var indent = judged.Where(line => line.Trim().Length > 0)
            .Select(line => line.Length - line.TrimStart().Length).DefaultIfEmpty().Min();
        return string.Join("\n", lines.Select(line => line.Substring(Math.Min(indent, line.Length - line.TrimStart().Length))));
    }

    private static bool IsBlock(XElement element) => element.Name.LocalName switch
    {
        "code" => element.Value.Contains('\n') || element.HasAttributes || StandsAlone(element),
        "para" or "p" or "div" or "list" or "ul" or "ol" or "table" or "note" or "blockquote" or "pre" or "example" or "remarks" => true,
        ['h', >= '1' and <= '6'] => true,
        _ => false,
    };

    private static bool StandsAlone(XElement code)
    {
        var startsLine = code.PreviousNode is not XText before || before.Value.TrimEnd(' ', '\t') is "" or [.., '\n'];
        return startsLine && (code.NextNode is not XText after || after.Value.TrimStart(' ', '\t') is "" or ['\n', ..]);
    }

    private string Tight(XElement element)
    {
        var html = Blocks(element).TrimEnd('\n');
        var isOneParagraph = html.StartsWith("<p>", Ordinal) && html.IndexOf("</p>", Ordinal) == html.Length - "</p>".Length;
        return isOneParagraph ? html.Substring("<p>".Length, html.Length - "<p></p>".Length) : html;
    }

    private string Blocks(XElement parent)
    {
        if (isMarkdown)
            return new CommentMarkdown(reference, highlight)
                .Write(parent, each => IsBlock(each) ? (Block(each), true) : (Inline(each), false));
        var (html, paragraph) = (new StringBuilder(), new StringBuilder());
        void EndParagraph()
        {
            if (paragraph.ToString().Trim() is { Length: > 0 } text) html.Append("<p>").Append(text).Append("</p>\n");
            paragraph.Clear();
        }

        foreach (var node in parent.Nodes())
        {
            if (node is XElement element && IsBlock(element))
            {
                EndParagraph();
                html.Append(Block(element));
            }
            else if (node is XText text)
            {
                // An empty line ends a paragraph, as it did for the author.
                var parts = Regex.Split(text.Value, @"\n[ \t]*\n");
                for (var i = 0; i < parts.Length; i++)
                {
                    if (i > 0) EndParagraph();
                    paragraph.Append(Markup.Escape(Collapsed(parts[i])));
                }
            }
            else
            {
                paragraph.Append(Inline(node));
            }
        }
        EndParagraph();
        return html.ToString();
    }

    private string Block(XElement element) => element.Name.LocalName switch
    {
        "code" =>
            highlight(
                Dedented(element.Value), (string?)element.Attribute("language") ?? (string?)element.Attribute("lang") ?? "csharp") + "\n",
        "pre" => highlight(Dedented(element.Value), "") + "\n",
        "list" when (string?)element.Attribute("type") == "table" => Table(element.Elements()),
        "table" => Table(element.Descendants("tr")),
        "list" or "ul" or "ol" => List(element),
        "note" or "blockquote" => $"<blockquote>\n{Blocks(element)}</blockquote>\n",
        ['h', _] => $"<p><strong>{Inlines(element)}</strong></p>\n",
        _ => Blocks(element),
    };

    private string List(XElement list)
    {
        var tag = list.Name.LocalName == "ol" || (string?)list.Attribute("type") == "number" ? "ol" : "ul";
        string Item(XElement item)
        {
            if (item.Element("term") is not { } term) return Tight(item.Element("description") ?? item);
            return item.Element("description") is { } text ? $"<strong>{Inlines(term).Trim()}</strong>: {Tight(text)}" : Tight(term);
        }

        var heading = list.Element("listheader") is { } header ? $"<p>{Item(header)}</p>\n" : "";
        var items = list.Elements().Where(item => item.Name.LocalName != "listheader").Select(item => $"<li>{Item(item)}</li>\n");
        return $"{heading}<{tag}>\n{string.Concat(items)}</{tag}>\n";
    }

    private string Table(IEnumerable<XElement> rows)
    {
        string Cell(XElement cell, XElement row) =>
            row.Name.LocalName == "listheader" || cell.Name.LocalName == "th" ? $"<th>{Tight(cell)}</th>" : $"<td>{Tight(cell)}</td>";
        var html = rows.Select(row => $"<tr>{string.Concat(row.Elements().DefaultIfEmpty(row).Select(cell => Cell(cell, row)))}</tr>\n");
        return $"<div class=\"table-scroll\" tabindex=\"0\"><table>\n{string.Concat(html)}</table></div>\n";
    }

    private string Inlines(XElement parent) => string.Concat(parent.Nodes().Select(Inline));

    private string Inline(XNode node)
    {
        if (node is not XElement element) return Markup.Escape(Collapsed((node as XText)?.Value ?? ""));
        var name = element.Name.LocalName;
        if (InlineTags.TryGetValue(name, out var tag)) return $"<{tag}>{Inlines(element)}</{tag}>";
        return name switch
        {
            "see" or "seealso" or "a" => Linked(element, Inlines(element).Trim(), cssClass: null),
            "c" or "code" or "tt" => $"<code>{Inlines(element).Replace("<code>", "").Replace("</code>", "")}</code>",
            "br" => "<br>",
            "img" =>
                Linked(
                    element, Markup.Escape((string?)element.Attribute("alt") ?? (string?)element.Attribute("src") ?? ""), cssClass: null),
            _ => Inlines(element),
        };
    }

    private string Linked(XElement link, string html, string? cssClass)
    {
        var attribute = cssClass is null ? "" : $" class=\"{cssClass}\"";
        if (HrefOf(link) is { } href) return $"<a{attribute} href=\"{Markup.Escape(href)}\">{html}</a>";
        return cssClass is null ? html : $"<span{attribute}>{html}</span>";
    }

    private string? HrefOf(XElement link)
    {
        if ((string?)link.Attribute("uid") is { } uid) return reference.HrefOf(uid, (string?)link.Attribute("home"));
        return CommentMarkdown.SafeHref((string?)link.Attribute("href") ?? (string?)link.Attribute("src"), reference);
    }
}
