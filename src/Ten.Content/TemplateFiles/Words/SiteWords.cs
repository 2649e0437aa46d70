using Ten.Content.Settings;

namespace Ten.Content.TemplateFiles;

/// <summary>The words of each of a site's languages, and the files that they come from.</summary>
internal sealed class SiteWords
{
    private const string English = "en";

    private readonly IReadOnlyList<WordFile> _own;
    private readonly Dictionary<Language, Words> _byLanguage;

    public SiteWords(LanguageSettings languages, IReadOnlyList<WordFile> own)
    {
        (Languages, _own) = (languages, own);
        _byLanguage = languages.All.ToDictionary(language => language, Merge);
        TakeValues = [.. _byLanguage.Values.SelectMany(words => words.All.Values).Where(word => word.ValueCount > 0)
            .Select(word => word.Name)];
    }

    /// <summary>Every word that the theme has.</summary>
    public static IReadOnlyDictionary<string, Word> OfTheme => BuiltInTheme.WordFiles[English].Words;

    public LanguageSettings Languages { get; }

    /// <summary>The words to which a template may give values, since some language has a place for them.</summary>
    public HashSet<string> TakeValues { get; }

    /// <summary>The site's files that some language reads.</summary>
    public IEnumerable<WordFile> FilesInUse => Languages.All.SelectMany(OwnFilesOf).Concat(OwnFiles([English])).Distinct();

    public Words In(Language language) => _byLanguage[language];

    /// <summary>
    /// False for a site that only names its <c>language</c>: it keeps the English that it was released with until it asks.
    /// </summary>
    public bool IsTranslated(Language language) => Languages.AreDeclared || OwnFiles(TagsOf(language)).Any();

    /// <summary>The site's own files for a language, the most general first.</summary>
    public IEnumerable<WordFile> OwnFilesOf(Language language) => OwnFiles(IsTranslated(language) ? TagsOf(language) : [English]);

    public IEnumerable<WordFile> ThemeFilesOf(Language language) =>
        IsTranslated(language) ? TagsOf(language).Select(tag => BuiltInTheme.WordFiles.GetValueOrDefault(tag)).OfType<WordFile>() : [];

    /// <summary><c>pt</c>, then <c>pt-br</c>.</summary>
    private static List<string> TagsOf(Language language)
    {
        var parts = WordFile.Normal(language.Tag).Split('-');
        var tags = parts.Select((_, i) => string.Join("-", parts.Take(i + 1))).ToList();
        if (parts is ["zh", "tw" or "hk" or "mo"]) tags.Insert(1, "zh-hant");
        return tags;
    }

    private IEnumerable<WordFile> OwnFiles(List<string> tags) => tags.SelectMany(tag => _own.Where(file => file.Tag == tag));

    private Words Merge(Language language)
    {
        // A word of the site's that this language lacks is shown as another has it, the default one if it can.
        var borrowed = Languages.All.Reverse().SelectMany(OwnFilesOf);
        WordFile[] fallbacks = [.. borrowed, BuiltInTheme.WordFiles[English]];
        var english = OwnFiles([English]).SelectMany(file => file.Words.Values)
            .Where(word => OfTheme.ContainsKey(word.Name) || !fallbacks.Any(file => file.Words.ContainsKey(word.Name)));
        var translated = ThemeFilesOf(language).Concat(OwnFilesOf(language));

        var words = new Dictionary<string, Word>();
        foreach (var word in WordsIn(fallbacks).Concat(english).Concat(WordsIn(translated))) words[word.Name] = word;
        return new Words(WordFile.Normal(language.Tag), words);
    }

    private static IEnumerable<Word> WordsIn(IEnumerable<WordFile> files) => files.SelectMany(file => file.Words.Values);
}
