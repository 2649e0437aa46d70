namespace Ten.Content.TemplateFiles;

/// <summary>Which plural form a whole number takes, by Unicode's names for the forms. It needs no ICU, so every machine agrees.</summary>
internal static class Plurals
{
    public const string Other = "other";

    public static readonly IReadOnlyList<string> Forms = ["zero", "one", "two", "few", "many", Other];

    /// <param name="tag">In lower case, such as <c>pt-pt</c>. A language that Unicode has no rules for counts as English does.</param>
    public static string FormOf(string tag, long count) =>
        PluralTable.FormOf(tag, count) ?? PluralTable.FormOf(tag.Split('-')[0], count) ?? (count == 1 ? "one" : Other);
}
