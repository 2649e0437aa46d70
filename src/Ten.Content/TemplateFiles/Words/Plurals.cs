namespace Ten.Content.TemplateFiles;

/// <summary>Which plural form a whole number takes, by Unicode's names for the forms. It needs no ICU, so every machine agrees.</summary>
internal static class Plurals
{
    public const string Other = "other";

    public static readonly IReadOnlyList<string> Forms = ["zero", "one", "two", "few", "many", Other];

    /// <param name="language">A primary language subtag in lower case, such as <c>pt</c>.</param>
    public static string FormOf(string language, long count)
    {
        var (ones, hundred) = (count % 10, count % 100);
        var endsInOne = ones == 1 && hundred != 11;
        var endsInFew = ones is >= 2 and <= 4 && hundred is < 12 or > 14;
        return language switch
        {
            "id" or "ja" or "km" or "ko" or "lo" or "ms" or "my" or "th" or "vi" or "zh" => Other,
            "am" or "bn" or "fa" or "fr" or "gu" or "hi" or "hy" or "kn" or "pt" => count <= 1 ? "one" : Other,
            "is" or "mk" => endsInOne ? "one" : Other,
            "be" or "ru" or "uk" => endsInOne ? "one" : endsInFew ? "few" : "many",
            "bs" or "hr" or "sr" => endsInOne ? "one" : endsInFew ? "few" : Other,
            "pl" => count == 1 ? "one" : endsInFew ? "few" : "many",
            "cs" or "sk" => count switch { 1 => "one", >= 2 and <= 4 => "few", _ => Other },
            "sl" => hundred switch { 1 => "one", 2 => "two", 3 or 4 => "few", _ => Other },
            "ro" => count == 1 ? "one" : count == 0 || hundred is >= 1 and <= 19 ? "few" : Other,
            "lt" => ones == 0 || hundred is >= 11 and <= 19 ? Other : ones == 1 ? "one" : "few",
            "lv" => ones == 0 || hundred is >= 11 and <= 19 ? "zero" : ones == 1 ? "one" : Other,
            "he" => count switch { 1 => "one", 2 => "two", _ => Other },
            "ar" => count switch { 0 => "zero", 1 => "one", 2 => "two", _ => hundred switch { < 3 => Other, <= 10 => "few", _ => "many" } },
            _ => count == 1 ? "one" : Other,
        };
    }
}
