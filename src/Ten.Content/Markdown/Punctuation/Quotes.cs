namespace Ten.Content.Markdown;

/// <summary>What a language writes for <c>"</c> and for <c>'</c>.</summary>
internal sealed record Quotes(string Open, string Close, string OpenSingle, string CloseSingle)
{
    private const string NarrowSpace = "\u202F";

    /// <summary>True where the marks bring their own space, as in French.</summary>
    public bool AreSpaced => Open.Length > 1;

    /// <param name="language">A tag such as <c>de</c> or <c>de-CH</c>.</param>
    public static Quotes Of(string language)
    {
        var tag = language.ToLowerInvariant().Replace('_', '-');
        return OfRegion(tag) ?? OfLanguage(tag.Split('-')[0]);
    }

    private static Quotes? OfRegion(string tag) => tag switch
    {
        "de-ch" or "de-li" or "fr-ch" or "it-ch" => From("«»‹›"),
        "pt-pt" => From("«»“”"),
        "zh-tw" or "zh-hk" or "zh-mo" or "zh-hant" => From("「」『』"),
        _ => null,
    };

    private static Quotes OfLanguage(string language) => language switch
    {
        "de" or "cs" or "sk" or "sl" or "is" or "et" or "lt" or "bg" or "hr" => From("„“‚‘"),
        "fr" => new Quotes("«" + NarrowSpace, NarrowSpace + "»", "“", "”"),
        "es" or "it" or "ca" or "el" => From("«»“”"),
        "ru" or "uk" or "be" => From("«»„“"),
        "pl" or "ro" => From("„”«»"),
        "hu" => From("„”»«"),
        "sv" or "fi" or "he" => From("””’’"),
        "no" or "nb" or "nn" => From("«»‘’"),
        "fa" or "ar" => From("«»‹›"),
        "ja" => From("「」『』"),
        _ => From("“”‘’"),
    };

    private static Quotes From(string marks) => new($"{marks[0]}", $"{marks[1]}", $"{marks[2]}", $"{marks[3]}");
}
