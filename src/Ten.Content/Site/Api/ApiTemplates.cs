using Ten.Content.Api;
using Ten.Content.Site.Includes;

namespace Ten.Content.Site.Api;

/// <summary>The templates that write the text of the reference's pages. <c>api/page.html</c> is the layout around them.</summary>
internal static class ApiTemplates
{
    public const string Folder = "api/";
    public const string Excerpt = Folder + "excerpt.html";

    private const string Namespace = Folder + "namespace.html";
    private const string Type = Folder + "type.html";
    private const string Member = Folder + "member.html";

    public static readonly IReadOnlyList<string> All = [Namespace, Type, Member, Excerpt];

    /// <summary>True for a file of the theme that only a site with a reference needs.</summary>
    public static bool IsOfReference(string path) =>
        path.StartsWith(Folder, Ordinal) || path.StartsWith("partials/api-", Ordinal) || path == "assets/theme.api.css";

    public static string For(ApiPage page) => page.IsOfMember ? Member : page.Symbol is { IsType: true } ? Type : Namespace;
}
