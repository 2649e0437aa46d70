namespace Ten.Content.TemplateFiles;

/// <summary>The words of one language: the site's over the theme's, and English where neither has one.</summary>
/// <param name="tag">The language's, as <see cref="WordFile.Normal"/> gives it.</param>
internal sealed class Words(string tag, IReadOnlyDictionary<string, Word> byName)
{
    private const string PlainDigits = "0123456789";

    private readonly string _digits = byName["digits"].Text;
    private readonly IReadOnlyList<string> _months = byName["months"].Items ?? [];

    public IReadOnlyDictionary<string, Word> All => byName;

    /// <summary>A word with its <c>{0}</c> and <c>{1}</c> filled in. The first value picks the plural form.</summary>
    public string Text(string name, params object?[] values)
    {
        var word = byName[name];
        if (values.Length == 0) return word.Text;

        var pattern = FormOf(word, values[0]);
        var text = new StringBuilder(pattern.Length + 16);
        for (var at = 0; at < pattern.Length; at++)
        {
            if (Word.ValueAt(pattern, at) is { } index && index < values.Length)
            {
                text.Append(values[index] is int or long ? Number(values[index]) : Invariant(values[index]));
                at += 2;
            }
            else
            {
                text.Append(pattern[at]);
            }
        }
        return text.ToString();
    }

    /// <summary>Such as "3 March 2024".</summary>
    public string Date(DateTimeOffset date) => Text("date", date.Day, _months[date.Month - 1], date.Year);

    /// <summary>A whole number in the language's digits.</summary>
    public string Number(object? number) => _digits == PlainDigits
        ? Invariant(number)
        : string.Concat(Invariant(number).Select(c => c is >= '0' and <= '9' ? _digits[c - '0'] : c));

    private string FormOf(Word word, object? count)
    {
        if (word.Forms is not { } forms) return word.Text;
        var isWhole = long.TryParse(Invariant(count).TrimStart('-'), NumberStyles.None, CultureInfo.InvariantCulture, out var whole);

        // Portugal reads pt.toml by its own rules, but a word that is borrowed from another language keeps that one's.
        var rules = tag.Split('-')[0] == word.File.Language ? tag : word.File.Tag;
        return isWhole && forms.TryGetValue(Plurals.FormOf(rules, whole), out var form) ? form : word.Text;
    }

    private static string Invariant(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
}
