namespace Ten.Engines.Highlighting;

/// <summary>A grammar that is known by name and not yet loaded.</summary>
/// <param name="Scope">How other grammars refer to it, such as <c>source.rust</c>.</param>
/// <param name="Languages">What a fence may call it, in lower case.</param>
/// <param name="ReadJson">Yields the grammar in UTF-8.</param>
internal sealed record GrammarSource(string Scope, string[] Languages, Func<byte[]> ReadJson)
{
    /// <summary>The scopes of the grammars that this one wants injected into itself.</summary>
    public string[] Injections { get; init; } = [];

    /// <summary>The scopes of the grammars that this one injects itself into.</summary>
    public string[] InjectsInto { get; init; } = [];

    /// <summary>The file, when the grammar is a site's own.</summary>
    public string? SitePath { get; init; }
}
