namespace Ten.Import.Markup;

/// <summary>A fenced block of code. <paramref name="Start"/> and <paramref name="End"/> are those of its marks.</summary>
/// <param name="Lead">What stands before it on its first line.</param>
/// <param name="Content">Its lines as they stand in the page, each with its line end.</param>
internal sealed record Fence(int Start, int End, string Lead, string Marks, string Info, string Content)
{
    /// <summary>Its lines without the lead.</summary>
    public string Code => Content.Swap($@"^[ \t>]{{0,{Lead.Length}}}", "").Swap(@"\n\z", "");

    /// <summary>Finds them at any indentation, since other dialects nest them in blocks that CommonMark does not know.</summary>
    public static List<Fence> In(string text)
    {
        var fences = new List<Fence>();
        var opening = Pattern.Of($@"^(?<lead>{Lines.Lead})((?<marks>`{{3,}})(?<info>[^`\n]*)|(?<marks>~{{3,}})(?<info>.*))\n");
        for (var open = opening.Match(text); open.Success; open = opening.Match(text, fences[^1].End))
        {
            var (lead, marks) = (open.Part("lead"), open.Part("marks"));
            var close = Pattern.Of($@"^[ \t>]{{0,{lead.Length + 3}}}{marks}{marks[0]}*[ \t]*$").Match(text, open.End());
            var content = text[open.End()..(close.Success ? close.Index : text.Length)];
            var end = close.Success ? close.End() : text.Length;
            fences.Add(new Fence(open.Index + lead.Length, end, lead, marks, open.Part("info"), content));
        }
        return fences;
    }

    /// <summary>Replaces the fences for which <paramref name="block"/> gives Markdown.</summary>
    public static string Rewrite(string text, Func<Fence, string?> block)
    {
        var edits = new Edits(text);
        foreach (var fence in In(text))
        {
            if (block(fence) is not { } markdown) continue;
            var continuation = Lines.Continuation(fence.Lead);
            edits.Replace(fence.Start, fence.End, Lines.Prefix(markdown, continuation)[continuation.Length..]);
        }
        return edits.Apply();
    }
}
