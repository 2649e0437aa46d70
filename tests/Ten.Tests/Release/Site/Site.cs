using System.ComponentModel.DataAnnotations;
using Shop;

namespace Shop
{
    internal sealed class Data;
}

[FrontMatter("blog/**")]
internal sealed record Post([Range(1, 5)] int Rating, PageLink? SeeAlso);

internal static class Own
{
    [TemplateHelper]
    private static string Image(int n) => $"[{n} {Pages.Own.Meta.Image + 1} {nameof(Data)} {Routes.OwnFr} {Pages.Blog.Second.Meta.SeeAlso}]";

    [TemplateHelper]
    private static string Markdown(string text) => $"*{text}*";

    [Shortcode]
    private static Html Stars(int count, Page page) => Html.Format($"<b title=\"{page.Title}\">{new string('*', count)}</b>");
}
