namespace Ten.Engines.Highlighting;

/// <summary>A site's own TextMate grammar, as the text of its JSON file.</summary>
internal sealed record SiteGrammar(string Path, string Json);
