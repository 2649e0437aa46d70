using Ten.Content.Data;
using Ten.Content.Site;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Templates.Checking;

/// <summary>Tells an editor which names could stand at a place in a template, by checking it with a mark there.</summary>
internal sealed class TemplateNames(SiteModel site)
{
    /// <summary>A name that no template has.</summary>
    public const string Mark = "ten_cursor_mark";

    private const int MaxOpenBlocks = 16;

    private readonly TemplateChecker _checker = new(site, links: null, new DataFolderShape(site.Data, site.Table.Sources.Data, Depth: 0));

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

/// <summary>
/// A folder of data files, each read when it is asked for. The site knows only the files that its templates name, and a
/// template that is half typed names none.
/// </summary>
internal sealed record DataFolderShape(DataSet Data, IReadOnlyList<string> Paths, int Depth) : Shape
{
    public override IEnumerable<string> Members =>
        DataSet.ByName(Paths, Depth).Select(same => DataFile.NamesOf(same.First())[Depth].Replace('-', '_'));

    public override bool TryMember(string name, out Shape? shape)
    {
        var paths = DataSet.ByName(Paths, Depth).FirstOrDefault(same => same.Key == Names.Key(name))?.ToList();
        shape = paths is null ? null
            : DataSet.FileAmong(paths, Depth) is { } file ? Of(Data.Read(file).Type)
            : this with { Paths = paths, Depth = Depth + 1 };
        return paths is not null;
    }
}
