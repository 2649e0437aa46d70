namespace SampleSite;

internal static class Shortcodes
{
    #region temperature
    [Shortcode]
    public static string Temperature(int celsius)
    {
        var fahrenheit = Math.Round(celsius * 1.8 + 32);
        return $"{celsius}\u00A0°C ({fahrenheit}\u00A0°F)";
    }
    #endregion

    [TemplateHelper]
    public static string Duration(int seconds) => seconds % 60 == 0 ? $"{seconds / 60}\u00A0min" : $"{seconds}\u00A0s";

    /// <summary>No type is declared for projects: <c>Meta.Status</c> is inferred from their front matter.</summary>
    [Shortcode]
    public static Html ProjectList(string status)
    {
        var items = Pages.Projects.All.Where(project => project.Meta.Status == status)
            .Select(project => Html.Format($"<li><a href=\"{project.Url}\">{project.Title}</a>, since {project.Meta.Started}</li>"));
        return Html.Format($"<ul>{items}</ul>");
    }
}
