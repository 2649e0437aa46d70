using System.Text.RegularExpressions;

namespace Ten.Images.Originals;

/// <summary>One start tag in some HTML or SVG.</summary>
/// <param name="AttributesEnd">Where another attribute can go.</param>
internal sealed partial record StartTag(int Start, int AttributesEnd, int End, Dictionary<string, string> Attributes)
{
    /// <summary>The first tag of a name, or null.</summary>
    public static StartTag? First(string markup, string name)
    {
        var tag = Tag().Matches(markup).FirstOrDefault(match => match.Groups["tag"].Value.Equals(name, OrdinalIgnoreCase));
        if (tag is null) return null;

        var attributes = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (key, value) in tag.Groups["key"].Captures.Zip(tag.Groups["value"].Captures))
            attributes.TryAdd(key.Value, Markup.Unescape(value.Value));
        return new StartTag(tag.Index, tag.Groups["end"].Index, tag.Index + tag.Length, attributes);
    }

    // A comment is matched too, so that the tags in it are passed by.
    [GeneratedRegex("""
        <!--.*?(?:-->|\z)
        | <(?:\w+:)?(?<tag>\w+)
          (?>\s+(?<key>[^\s=<>/]+)(?:\s*=\s*(?:"(?<value>[^"]*)"|'(?<value>[^']*)'|(?<value>[^\s>]+))|(?<value>)))*
          (?<end>\s*/?>)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex Tag();
}
