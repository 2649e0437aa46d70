using System.Text.RegularExpressions;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <param name="Key">In lower case. <c>.a</c> has the key <c>class</c>, and <c>#a</c> the key <c>id</c>.</param>
/// <param name="Start">Where it starts, from the opening brace.</param>
internal sealed record ListedAttribute(string Key, string Value, int Start, int ValueStart, int Length)
{
    /// <summary>Why it is not written, if it is not.</summary>
    public string? Refusal => Key switch
    {
        ['o', 'n', ..] => $"'{Key}' is an event handler, which attributes cannot set. "
            + "Remove it, and attach the handler from a script of the site.",
        "href" or "src" or "srcset" => $"'{Key}' would replace a target that the compiler has checked. Remove it, or write raw HTML.",
        _ => null,
    };
}

/// <summary><c>{.wide #id width=300}</c>.</summary>
/// <param name="Length">With its braces.</param>
internal sealed record AttributeList(List<ListedAttribute> Items, int Length)
{
    private const int MaxLength = 2000;

    private static readonly Regex Syntax = new("""
        \G\{ ( [ \t]* (?<item> (?<key>[.#]) (?<value>[\w-][\w:-]*)
                             | (?<key>[A-Za-z][A-Za-z0-9:_-]*) = ( "(?<value>[^"\n]*)" | '(?<value>[^'\n]*)' | (?<value>[^\s"'{}]+) ) )
               (?=[ \t}]) )+ [ \t]* \}
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture);

    /// <summary>Null for braces that hold anything else, such as <c>{id}</c>. They stay text.</summary>
    public static AttributeList? Read(string text, int start, int last)
    {
        var match = Syntax.Match(text, start, Math.Min(MaxLength, last + 1 - start));
        if (!match.Success) return null;

        var items = new List<ListedAttribute>();
        for (var i = 0; i < match.Groups["item"].Captures.Count; i++)
        {
            var (item, value) = (match.Groups["item"].Captures[i], match.Groups["value"].Captures[i]);
            var key = match.Groups["key"].Captures[i].Value switch { "." => "class", "#" => "id", var name => name.ToLowerInvariant() };
            items.Add(new ListedAttribute(key, value.Value, item.Index - start, value.Index - start, item.Length));
        }
        return new AttributeList(items, match.Length);
    }

    public void ApplyTo(MarkdownObject node)
    {
        var attributes = node.GetAttributes();
        foreach (var (key, value, _, _, _) in Items.Where(item => item.Refusal is null))
        {
            attributes.Properties?.RemoveAll(property => property.Key == key);
            if (key == "id") attributes.Id = Names.Nfc(value);
            else if (key == "class") attributes.AddClass(value);
            else attributes.AddProperty(key, value);
        }
    }
}
