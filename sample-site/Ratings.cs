namespace SampleSite;

internal static class Ratings
{
    private const int Best = 5;

    /// <summary>In a template: <c>{{ stars page.meta.rating }}</c>.</summary>
    [TemplateHelper]
    public static Html Stars(int rating) =>
        Html.Format($"<span class=\"stars\" role=\"img\" aria-label=\"{rating} out of {Best}\">{new string('★', rating).PadRight(Best, '☆')}</span>");
}
