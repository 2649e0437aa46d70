using System.Globalization;

namespace Ten.Content.Markdown;

/// <summary>
/// What follows a code fence's backticks, in the dialect of Zola, Hugo, Pandoc, Docusaurus or Ten.
/// Whatever makes no sense is ignored, so that another generator's options never break a block.
/// </summary>
internal sealed class FenceOptions
{
    private static readonly string[] NumberingKeys = ["linenos", "linenums", "showLineNumbers", "numberLines", "line-numbers"];
    private static readonly string[] FirstLineKeys = ["linenostart", "startFrom", "linenums", "showLineNumbers"];
    private static readonly string[] MarkingKeys = ["hl_lines", "highlight", "mark"];

    private readonly HashSet<string> _flags = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> _values = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(int First, int Last)> _marked = [];

    private FenceOptions()
    {
    }

    /// <summary>In lower case; empty when the fence names none.</summary>
    public string Language { get; private set; } = "";

    public bool LineNumbers => NumberingKeys.Any(Has);

    /// <summary>The number shown beside the first line.</summary>
    public int FirstLineNumber => FirstLineKeys.Select(key => ToNumber(Get(key))).FirstOrDefault(number => number is not null) ?? 1;

    public bool HasMarkedLines => _marked.Count > 0;

    public string? Title => (Get("title") ?? Get("filename") ?? Get("name")) is { Length: > 0 } title ? title : null;

    public static FenceOptions Parse(string wholeInfoString)
    {
        var options = new FenceOptions();
        var isFirst = true;
        foreach (var (key, value) in FenceWords.Split(wholeInfoString))
        {
            if (value is null)
                options.AddWord(key, isFirst);
            else
                options._values[key] = value;
            // Pandoc may put an #id before the language.
            isFirst &= key.StartsWith("#", StringComparison.Ordinal);
        }

        foreach (var ranges in MarkingKeys.Select(options.Get))
        {
            foreach (var range in ranges?.Split(' ', '\t', ',', '"', '\'') ?? [])
                options.TryMark(range);
        }

        return options;
    }

    /// <summary>Lines count from 1 within the block, whatever number the first one shows.</summary>
    public bool IsMarked(int line) => _marked.Exists(range => range.First <= line && line <= range.Last);

    /// <summary>True for a bare <c>flag</c>, and for <c>flag=value</c> unless the value is <c>false</c>.</summary>
    public bool Has(string flag) =>
        Get(flag) is { } value ? !value.Equals("false", StringComparison.OrdinalIgnoreCase) : _flags.Contains(flag);

    public string? Get(string key) => _values.TryGetValue(key, out var value) ? value : null;

    private void AddWord(string word, bool isFirst)
    {
        if (TryMark(word) || word.StartsWith("#", StringComparison.Ordinal))
            return;

        word = word.TrimStart('.');
        if (!isFirst || NumberingKeys.Contains(word, StringComparer.OrdinalIgnoreCase))
        {
            _flags.Add(word);
            return;
        }

        // VitePress writes `js:line-numbers`, and several others `js:app.js`.
        var parts = word.Split([':'], 2);
        Language = parts[0].ToLowerInvariant();
        if (parts is [_, "line-numbers" or "no-line-numbers"])
            _flags.Add(parts[1]);
        else if (parts.Length == 2)
            _values["filename"] = parts[1];
    }

    private bool TryMark(string range)
    {
        var ends = range.Split('-');
        if (ends.Length > 2 || ToNumber(ends[0]) is not { } first || ToNumber(ends[ends.Length - 1]) is not { } last)
            return false;

        _marked.Add((Math.Min(first, last), Math.Max(first, last)));
        return true;
    }

    private static int? ToNumber(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
