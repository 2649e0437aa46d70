namespace Ten.Content.Api;

/// <summary>The names that DocFX and .NET's documentation make of a uid. Links to a site that has moved depend on them.</summary>
internal static class Uids
{
    public static string Anchor(string uid) => string.Concat(uid.Select(c => char.IsLetterOrDigit(c) ? c : '_'));

    public static string FileName(string uid) => uid.Replace('`', '-').Replace('#', '-');

    public static string WithoutParameters(string uid) => uid.Split('(', '~', '*')[0];

    /// <summary><c>Tea.Pot.Pour</c> for <c>Tea.Pot`1.Pour``1(``0)</c>.</summary>
    public static string Plain(string uid) => string.Join(".", WithoutParameters(uid).Split('.').Select(name => name.Split('`')[0]));

    public static string DotNetUrl(string uid)
    {
        var name = WithoutParameters(uid).Split(["``"], StringSplitOptions.None)[0];
        return "https://learn.microsoft.com/dotnet/api/" + Urls.Encode(FileName(name).ToLowerInvariant());
    }
}
