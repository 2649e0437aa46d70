namespace Ten.Import.Markup;

/// <summary>Links that name a definition elsewhere on their page.</summary>
internal static class References
{
    /// <summary>Matches the start of a link's definition.</summary>
    public const string Definition = @"\[(?<label>[^\]\n^][^\]\n]*)\]:[ \t]*<?(?<target>[^\s>]+)";

    /// <summary>kramdown and Python-Markdown read <c>[text] [label]</c> as one link.</summary>
    public static string CloseGaps(string text) => text.SwapInProse(
        @"(?<!^[ \t>]*([-*+]|\d+\.) +(?=\[[ xX]\]))(?<![\]\\])(?<text>\[[^\[\]\n^][^\[\]\n]*\]) \[(?<label>[^\[\]\n]+)\](?![(\[:])",
        link => TargetOf(link.Part("label"), text) is null ? link.Value : $"{link.Part("text")}[{link.Part("label")}]");

    /// <summary>Gives a line of a page with its targets written out.</summary>
    public static string Inline(string line, string page) =>
        line.SwapInProse(@"\[(?<text>[^\[\]]+)\](\[(?<label>[^\[\]]*)\])?(?!\()", link =>
        {
            var label = link.Part("label").Length > 0 ? link.Part("label") : link.Part("text");
            return TargetOf(label, page) is { } target ? $"[{link.Part("text")}]({target})" : link.Value;
        });

    private static string? TargetOf(string label, string page) => page.FindAll(@"^[ \t>]*" + Definition)
        .FirstOrDefault(definition => definition.Part("label").Equals(label, OrdinalIgnoreCase))?.Part("target");
}
