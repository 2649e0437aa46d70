using System.Text;
using System.Text.RegularExpressions;

namespace Ten.Content.Text;

/// <summary>What a page holds and does not show. A feed reader, a search or a language model would show it.</summary>
internal static class HiddenHtml
{
    private static readonly Regex HidingStyle =
        new(@"(?:\A|;)\s*(?:display\s*:\s*none|visibility\s*:\s*hidden)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>True for the start tag of an element that a browser does not show.</summary>
    public static bool Hides(HtmlTag tag)
    {
        if (tag.IsComment || tag.IsClosing) return false;
        if (tag.Is("template")) return true;

        // Most tags have neither word, and looking for one is cheaper than reading attributes.
        bool Has(string word) => tag.Html.IndexOf(word, tag.NameEnd, tag.End - tag.NameEnd, OrdinalIgnoreCase) >= 0;
        if (!Has("hidden") && !Has("none")) return false;
        return tag.ValueOf("hidden") is not null || HidingStyle.IsMatch(tag.ValueOf("style") ?? "");
    }

    /// <summary>The comments and hidden elements, in order. The mark that ends a summary says nothing, so it is not among them.</summary>
    public static IEnumerable<(int Start, int End)> In(string html)
    {
        for (var next = HtmlTags.From(html, 0); next is { } tag;)
        {
            var isHidden = Hides(tag) || (IsComment(tag) && !tag.IsCommentOf("more"));
            if (!isHidden)
            {
                next = HtmlTags.After(tag);
                continue;
            }

            var end = EndOf(tag);

            // A picture keeps in hidden elements what its visible ones refer to.
            if (!tag.Is("svg") && !tag.Is("g") && !tag.Is("defs")) yield return (tag.Start, end);
            next = HtmlTags.From(html, end);
        }
    }

    public static string Without(string html)
    {
        var (shown, at) = (new StringBuilder(), 0);
        foreach (var (start, end) in In(html))
        {
            shown.Append(html, at, start - at);
            at = end;
        }
        return at == 0 ? html : shown.Append(html, at, html.Length - at).ToString();
    }

    /// <summary>The offset after a hidden element. One that is never closed ends with its paragraph, or else with the text.</summary>
    public static int EndOf(HtmlTag hidden)
    {
        if (HtmlTags.EndOfElement(hidden) is { } end) return end;
        if (hidden.Key is "div" or "section" or "aside" or "article" or "details" or "template") return hidden.Html.Length;

        var ending = new Regex(@"\n\s*\n|</?(?:p|li|td|tr|ul|ol|div)\b", RegexOptions.IgnoreCase).Match(hidden.Html, hidden.End);
        return ending.Success ? ending.Index : hidden.Html.Length;
    }

    private static bool IsComment(HtmlTag tag) => tag.IsComment && string.CompareOrdinal(tag.Html, tag.Start, "<!--", 0, 4) == 0;
}
