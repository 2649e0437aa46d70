namespace Ten.Import.Hugo;

/// <summary>The home page of the theme PaperMod, which the settings and the posts fill.</summary>
internal static class PaperMod
{
    public static void AddHomes(OldSite site, HugoSettings settings, HugoContent content)
    {
        if (!settings.Themes.Any(theme => theme.Matches("(?i)papermod")) || !settings.Renders("home")) return;
        foreach (var code in settings.Languages)
        {
            var own = settings.For(code);
            if (own.At("params.profileMode").Flag("enabled") == true) continue;
            var url = Addresses.Folder(settings.Prefix(code));
            var home = content.At(code, "")?.Page
                ?? site.AddSection("", own.Text("title") ?? "Home", url, code == settings.DefaultLanguage ? "" : code);
            home.Front.Set("layout", "blog");
            var welcome = own.At("params.homeInfoParams");
            var heading = welcome.FirstText("title") is { } title ? "## " + title : null;
            string?[] parts = [heading, welcome.FirstText("content"), home.Body];
            home.Body = string.Join("\n\n", parts.Where(part => !string.IsNullOrWhiteSpace(part)));
        }
        // A weight puts a post before the others.
        foreach (var post in content.Pages.Where(page => page is { Kind: "page", Date: not null } && page.Values.Number("weight") > 0))
            post.Page.Front.Replace("weight", "pinned", Data.Flag(true));
    }
}
