using Ten.Content.Settings;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Checks;

/// <summary>Checks that the files in <c>templates/words/</c> can be read, and that every language has every word.</summary>
internal sealed class WordChecker(SiteWords words, TemplateSet templates, SiteConfig config)
{
    private IReadOnlyList<Language> Languages => words.Languages.All;

    public IEnumerable<Problem> Check()
    {
        // A word that could not be read would be reported again as missing.
        var unreadable = words.FilesInUse.SelectMany(file => file.Problems).ToList();
        if (unreadable.Count > 0) return unreadable;

        var own = words.FilesInUse.SelectMany(file => file.Words.Values).Where(word => !SiteWords.OfTheme.ContainsKey(word.Name)).ToList();
        var ofOwnWords = own.GroupBy(word => word.Name).Select(same => Misspelt(same.First()) ?? Missing(same.First(), own));
        var unused = templates.WordFiles.Where(IsSites).Select(Unused);
        return Languages.Select(Untranslated).Concat(ofOwnWords).Concat(unused).OfType<Problem>();
    }

    /// <summary>A theme brings the words of every language that it knows, and the site cannot change its files.</summary>
    private static bool IsSites(WordFile file) => file.File.Theme is null;

    private static SiteFile FileToWrite(Language language) => new(Area.Templates, $"{WordFile.Folder}{language.Tag}.toml");

    private bool Has(Language language, string name) => words.OwnFilesOf(language).Any(file => file.Words.ContainsKey(name));

    /// <summary>A file with none of the theme's words says that the site's own templates need none.</summary>
    private Problem? Untranslated(Language language)
    {
        if (!words.IsTranslated(language) || words.ThemeFilesOf(language).Any()) return null;
        if (words.OwnFilesOf(language).LastOrDefault() is not { } file)
        {
            return new Problem(Rules.MissingWord, SiteFile.Config, language.Place,
                $"The theme has no words in '{language.Tag}', so it shows English there. Write {FileToWrite(language)}; "
                + "'dotnet run -- theme' gives you words/en.toml to translate.");
        }
        var missing = SiteWords.OfTheme.Keys.Where(name => IsNeeded(name, language) && !Has(language, name)).ToList();
        if (missing.Count == 0 || !SiteWords.OfTheme.Keys.Any(name => Has(language, name))) return null;
        return new Problem(Rules.MissingWord, file.File, Place.Start,
            $"The theme shows English for {missing.Count} of its words in '{language.Tag}'. Add: {Spelling.List(missing)}.");
    }

    /// <summary>A language may do without the words that few sites show, and those of a feature that is off.</summary>
    private bool IsNeeded(string name, Language language) => name.Split('_')[0] switch
    {
        "digits" or "callout" or "api" => false,
        "search" => name != "search_stop_words",
        "fallback" => language.FallsBack,
        "version" => config.Versions.All.Count > 0,
        _ => true,
    };

    private Problem? Misspelt(Word word)
    {
        if (Spelling.Closest(word.Name, SiteWords.OfTheme.Keys) is not { } close || word.File.Words.ContainsKey(close)) return null;
        // In every language, it is surely the site's own. Else only a template that names it can tell.
        if (Languages.Count > 1 && Languages.All(language => Has(language, word.Name))) return null;
        if (word.Name.Length < 6 || templates.Own.Any(template => template.Text.Contains(word.Name))) return null;
        return new Problem(Rules.UnknownKey, word.File.File, word.Place, $"No template uses the word '{word.Name}'. {Spelling.Remedy(close, "")}")
        {
            Severity = Severity.Warning,
            Fix = new Fix(word.Place, close),
        };
    }

    private Problem? Missing(Word word, List<Word> own)
    {
        var lacking = Languages.Where(language => !Has(language, word.Name)).ToList();
        if (lacking.Count == 0) return null;

        var theirs = own.Where(other => lacking.Any(language => words.OwnFilesOf(language).Contains(other.File)));
        var close = Spelling.Closest(word.Name, theirs.Select(other => other.Name).Where(name => !word.File.Words.ContainsKey(name)));
        var tags = string.Join(", ", lacking.Select(language => $"'{language.Tag}'"));
        var files = string.Join(" and ", lacking.Select(language => words.OwnFilesOf(language).LastOrDefault(IsSites)?.File ?? FileToWrite(language)));
        var doubt = close is null ? "" : $" If '{close}' is the same word, spell both alike.";
        return new Problem(Rules.MissingWord, word.File.File, word.Place, $"The word '{word.Name}' is missing from {tags}. Add it to {files}.{doubt}");
    }

    /// <summary>A copy of one of the theme's files may wait for their language.</summary>
    private Problem? Unused(WordFile file) => words.FilesInUse.Contains(file) || BuiltInTheme.WordFiles.ContainsKey(file.Tag) ? null : new Problem(
        Rules.MissingWord, file.File, Place.Start,
        $"No language of the site reads this file. Name it for one of: {Spelling.List(Languages.Select(language => language.Tag))}; "
        + "or declare its language under [languages] in site.toml.");
}
