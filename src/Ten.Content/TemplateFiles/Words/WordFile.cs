using Ten.Content.Values;

namespace Ten.Content.TemplateFiles;

/// <summary>One key of a file of words: a text, its plural forms, or a list such as the months.</summary>
/// <param name="Text">For a word with plural forms, the form <c>other</c>.</param>
internal sealed record Word(string Name, WordFile File, Place Place, string Text)
{
    public IReadOnlyDictionary<string, string>? Forms { get; init; }

    public IReadOnlyList<string>? Items { get; init; }

    /// <summary>How many values a template may give it.</summary>
    public int ValueCount => Forms is null ? ValuesIn(Text) : Math.Max(1, Forms.Values.Max(ValuesIn));

    /// <summary>The number in the <c>{0}</c> that starts here, if one does.</summary>
    public static int? ValueAt(string text, int at) =>
        text[at] == '{' && at + 2 < text.Length && text[at + 1] is >= '0' and <= '9' && text[at + 2] == '}' ? text[at + 1] - '0' : null;

    private static int ValuesIn(string text) => Enumerable.Range(0, text.Length).Max(at => ValueAt(text, at)) + 1 ?? 0;
}

/// <summary>A <c>words/fr.toml</c> of the site or of the theme. It is parsed on first use.</summary>
internal sealed class WordFile
{
    public const string Folder = "words/";

    private readonly Lazy<(Dictionary<string, Word> Words, List<Problem> Problems)> _parsed;

    public WordFile(SiteFile file, string text, Problem? unreadable = null)
    {
        File = file;
        Tag = Normal(SitePath.Stem(file.Path));
        Language = Tag.Split('-')[0];
        _parsed = new(() => unreadable is null ? Parse(text) : ([], [unreadable]));
    }

    public SiteFile File { get; }

    /// <summary>The file's name, as <see cref="Normal"/> gives it.</summary>
    public string Tag { get; }

    /// <summary>The tag's first part.</summary>
    public string Language { get; }

    public IReadOnlyDictionary<string, Word> Words => _parsed.Value.Words;

    public IReadOnlyList<Problem> Problems => _parsed.Value.Problems;

    public static bool Is(string path) => SitePath.Folder(path) + "/" == Folder && SitePath.Extension(path) == ".toml";

    public static string Normal(string tag) => tag.ToLowerInvariant().Replace('_', '-');

    private (Dictionary<string, Word>, List<Problem>) Parse(string text)
    {
        MapValue values;
        try
        {
            values = TomlReader.Read(text, new LineMap(text), offset: 0);
        }
        catch (UnreadableData fault)
        {
            return ([], [fault.ToProblem(File, Rules.TemplateSyntax)]);
        }

        var (words, problems) = (new Dictionary<string, Word>(), new List<Problem>());
        foreach (var entry in values.Entries)
        {
            if (MistakeIn(entry) is var (place, message)) problems.Add(new Problem(Rules.WrongValue, File, place, message));
            else words[entry.Key] = Read(entry);
        }
        return (words, problems);
    }

    private Word Read(Entry entry)
    {
        var word = new Word(entry.Key, this, entry.KeyPlace, Text: "");
        return entry.Value switch
        {
            Scalar scalar => word with { Text = scalar.Text },
            MapValue forms => word with
            {
                Text = forms.Text(Plurals.Other) ?? "",
                Forms = forms.Entries.ToDictionary(form => form.Key, form => ((Scalar)form.Value).Text),
            },
            var list => word with { Items = [.. list.AsList().Cast<Scalar>().Select(item => item.Text)] },
        };
    }

    private static (Place Place, string Message)? MistakeIn(Entry entry)
    {
        var (key, value) = (entry.Key, entry.Value);
        if (key == "months" && value is not ListValue { Items.Count: 12 }) return (value.Place, "'months' must be a list of twelve names.");
        if (key == "digits" && value is not Scalar { Text.Length: 10 })
            return (value.Place, "'digits' must be the ten digits, from 0 to 9.");
        if (value is ListValue list && list.Items.FirstOrDefault(item => item is not Scalar) is { } nested)
            return (nested.Place, $"Each item of '{key}' must be text.");
        if (value is not MapValue forms) return null;

        if (forms.Entries.FirstOrDefault(form => !Plurals.Forms.Contains(form.Key) || form.Value is not Scalar) is { } odd)
        {
            var otherwise = $"A word is text, a list, or a table of texts under {string.Join(", ", Plurals.Forms)}.";
            var close = odd.Value is Scalar ? Spelling.Closest(odd.Key, Plurals.Forms) : null;
            return (odd.KeyPlace, $"'{odd.Key}' is not a plural form of '{key}'. {Spelling.Remedy(close, otherwise)}");
        }
        return forms[Plurals.Other] is null
            ? (entry.KeyPlace, $"'{key}' needs the form 'other', for every number that has no form of its own.")
            : null;
    }
}
