using Ten.Content.Site;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Templates.Checking;

/// <summary>Tells an editor which names could stand at a place in a template, by checking it with a mark there.</summary>
internal sealed class TemplateNames(SiteModel site)
{
    /// <summary>A name that no template has.</summary>
    public const string Mark = "ten_cursor_mark";

    private const int MaxOpenBlocks = 16;

    private readonly TemplateChecker _checker = new(site, links: null);

    /// <param name="before">The text before the word that is being typed.</param>
    /// <param name="after">The text after that word.</param>
    public Dictionary<string, Shape?> Between(SiteFile file, string before, string after)
    {
        var marked = Repairs(before + Mark, after).Select(text => new SiteTemplate(file, text)).FirstOrDefault(each => each.Parsed is not null);
        var names = marked is null ? [] : _checker.NamesAtMark(marked);
        names.Remove(Mark);
        return names;
    }

    /// <summary>The text as it is; then cut off after the mark, with its open brackets, its tag and more and more blocks closed.</summary>
    private static IEnumerable<string> Repairs(string start, string rest)
    {
        yield return start + rest;

        var closers = new Stack<char>();
        foreach (var c in start.Substring(start.LastIndexOf("{{", Ordinal) + 2))
        {
            if ("([{".IndexOf(c) is >= 0 and var kind) closers.Push(")]}"[kind]);
            else if (closers.Count > 0 && closers.Peek() == c) closers.Pop();
        }
        for (var blocks = 0; blocks <= MaxOpenBlocks; blocks++)
            yield return $"{start} {string.Join(" ", closers)} }}}}{string.Concat(Enumerable.Repeat("{{ end }}", blocks))}";
    }
}
