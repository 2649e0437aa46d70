using System.Text.RegularExpressions;

namespace Ten.Tests.Theme;

/// <summary>Picks parts out of an exported page.</summary>
internal static class HtmlParts
{
    public static string Between(this string html, string start, string end)
    {
        Assert.Contains(start, html);
        return html.Split(start, 2)[1].Split(end, 2)[0];
    }

    public static List<string> Links(this string html) =>
        [.. Regex.Matches(html, "<a [^>]*?href=\"(.*?)\"").Select(link => link.Groups[1].Value)];

    public static string Sidebar(this string html) => html.Between("class=\"sidebar\"", "</nav>");

    public static string Header(this string html) => html.Between("class=\"site-header\"", "</header>");

    public static string MainPart(this string html) => html.Between("<main", "</main>");
}
