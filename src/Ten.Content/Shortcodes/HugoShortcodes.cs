namespace Ten.Content.Shortcodes;

/// <summary>What to write in place of the shortcodes that Hugo and its themes have and Ten has not.</summary>
internal static class HugoShortcodes
{
    public static string? Remedy(string name) => name switch
    {
        "ref" or "relref" => "Link to the page's file, as in [text](../blog/tea.md) or [text](@/blog/tea.md); "
            + "the compiler checks every link.",
        "highlight" => "Write a fence of three backticks, with the language after them.",
        "mermaid" => "Write a fence of three backticks, with 'mermaid' after them.",
        "katex" => "Write the formula between $ signs.",
        "rawhtml" => "Remove both tags, since HTML may stand in Markdown.",
        "hint" or "callout" or "admonition" or "notice" or "alert" =>
            $"Write '> [!note] Title' and start each line of its text with '> ', or add templates/shortcodes/{name}.html.",
        _ => null,
    };
}
