using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Ten.Engines.Highlighting;

/// <summary>Reads one grammar and those that it embeds. Like editors, it passes over whatever has the wrong shape.</summary>
internal sealed class GrammarLoader(GrammarCatalog catalog)
{
    private const string Self = "$self";
    private const string Base = "$base";

    private readonly Dictionary<string, Repository?> _grammars = [];
    private readonly List<GrammarRule> _rules = [];
    private readonly List<string> _sitePaths = [];

    /// <summary>The site's own files among what was loaded.</summary>
    public IReadOnlyList<string> SitePaths => _sitePaths;

    public Grammar Load(string scope)
    {
        var main = Open(scope, includer: null) ?? throw new ArgumentException($"There is no grammar '{scope}'.", nameof(scope));
        var root = Link(main[Self], main);

        List<Injection> injections = [];
        void Inject(string selectors, GrammarRule rule) =>
            injections.AddRange(ScopeSelector.ParseAll(selectors).Select(selector => new Injection(selector, rule)));
        foreach (var (selectors, json) in Entries(Member(main[Self].Json, "injections")))
            Inject(selectors, Link(new Definition(json), main));
        foreach (var injected in catalog.InjectionsOf(scope).Select(other => Open(other, includer: null)).OfType<Repository>())
            Inject(Text(injected[Self].Json, "injectionSelector") ?? "", Link(injected[Self], injected));

        // Now rather than at some later line, so that a faulty grammar fails for every block.
        if (_sitePaths.Count > 0)
            _rules.ForEach(rule => rule.Starters());
        return new Grammar(root, Scopes.Outermost(scope, [.. injections.OrderBy(injection => injection.Selector.Priority)]));
    }

    private Repository? Open(string scope, Repository? includer)
    {
        if (_grammars.TryGetValue(scope, out var known) || catalog.Find(scope) is not { } source)
            return known;

        if (source.SitePath is { } path)
            _sitePaths.Add(path);
        var json = JsonElement.Parse(source.ReadJson(), SiteGrammarHeader.JsonOptions);
        if (json.ValueKind != JsonValueKind.Object)
            throw new JsonException("A grammar is a JSON object.");

        var repository = new Repository().With(json);
        repository[Self] = new Definition(json, isGrammar: true);
        repository[Base] = includer?[Base] ?? repository[Self];
        return _grammars[scope] = repository;
    }

    private GrammarRule Link(Definition definition, Repository repository)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (definition.Rule is { } known)
            return known;

        var json = definition.Json;
        var rule = definition.Rule = definition.IsGrammar ? new GrammarRule() : Outline(json);
        _rules.Add(rule);
        if (rule is { Start: not null, Stop: null })
        {
            rule.StartCaptures = Captures(json, "captures", repository);
            return rule;
        }

        if (rule.Start is not null)
        {
            rule.StartCaptures = Captures(json, "beginCaptures", repository);
            rule.StopCaptures = Captures(json, rule.IsConditional ? "whileCaptures" : "endCaptures", repository);
        }
        else if (!definition.IsGrammar && Member(json, "repository").ValueKind == JsonValueKind.Object)
        {
            repository = repository.With(json);
        }

        var patterns = PatternsOf(json) ?? [];
        rule.Patterns = [.. patterns.Select(pattern => Resolve(pattern, repository)).OfType<GrammarRule>().Where(each => !each.IsHollow)];
        rule.IsHollow = patterns.Count > 0 && rule.Patterns.Count == 0;
        return rule;
    }

    private static GrammarRule Outline(JsonElement json)
    {
        var (match, begin, condition) = (Text(json, "match"), Text(json, "begin"), Text(json, "while"));
        return new GrammarRule
        {
            Name = Text(json, "name"),
            ContentName = Text(json, "contentName"),
            Start = match ?? begin,
            // A region that lacks its end stops at once, rather than colour the rest of the block.
            Stop = match is null && begin is not null ? condition ?? Text(json, "end") ?? "" : null,
            IsConditional = condition is not null,
            EndsLast = Member(json, "applyEndPatternLast").ToString() is "True" or "1",
        };
    }

    /// <summary>A list may stand in place of a rule, and so may a lone include.</summary>
    private static List<JsonElement>? PatternsOf(JsonElement json)
    {
        var list = json.ValueKind == JsonValueKind.Array ? json : Member(json, "patterns");
        return list.ValueKind == JsonValueKind.Array ? [.. list.EnumerateArray()] : Text(json, "include") is null ? null : [json];
    }

    private GrammarRule? Resolve(JsonElement pattern, Repository repository)
    {
        if (Text(pattern, "include") is not { } include)
            return Link(new Definition(pattern), repository);

        string[] parts = include is Self or Base ? ["", include] : include.Split('#', 2);
        var home = parts[0].Length == 0 ? repository : Open(parts[0], repository);
        return home is not null && home.TryGetValue(parts.Length > 1 ? parts[1] : Self, out var definition) ? Link(definition, home) : null;
    }

    private Capture[] Captures(JsonElement rule, string key, Repository repository)
    {
        var own = Member(rule, key);
        List<Capture> captures = [];
        foreach (var (name, json) in Entries(own.ValueKind == JsonValueKind.Undefined ? Member(rule, "captures") : own))
        {
            if (!ushort.TryParse(name, CultureInfo.InvariantCulture, out var group))
                continue;
            var inner = PatternsOf(json) is null ? null : Link(new Definition(json), repository);
            captures.Add(new Capture(group, Text(json, "name"), Text(json, "contentName"), inner));
        }

        captures.Sort((a, b) => a.Group - b.Group);
        return [.. captures];
    }

    private static IEnumerable<Entry> Entries(JsonElement table)
    {
        if (table.ValueKind == JsonValueKind.Object)
        {
            foreach (var property in table.EnumerateObject())
                yield return new Entry(property.Name, property.Value);
        }

        for (var index = 0; table.ValueKind == JsonValueKind.Array && index < table.GetArrayLength(); index++)
            yield return new Entry(index.ToString(CultureInfo.InvariantCulture), table[index]);
    }

    private static JsonElement Member(JsonElement json, string key) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(key, out var value) ? value : default;

    private static string? Text(JsonElement json, string key) =>
        Member(json, key) is { ValueKind: JsonValueKind.String } value && value.GetString() is { Length: > 0 } text ? text : null;

    private sealed record Entry(string Key, JsonElement Json);

    /// <summary>A rule's JSON, and the rule once it is linked. Rules may include themselves.</summary>
    private sealed class Definition(JsonElement json, bool isGrammar = false)
    {
        public JsonElement Json => json;
        public bool IsGrammar => isGrammar;
        public GrammarRule? Rule { get; set; }
    }

    /// <summary>The rules that an include can name.</summary>
    private sealed class Repository : Dictionary<string, Definition>
    {
        /// <summary>A copy in which those of a rule's own repository win.</summary>
        public Repository With(JsonElement rule)
        {
            var merged = new Repository();
            foreach (var (name, definition) in this)
                merged[name] = definition;
            foreach (var (name, json) in Entries(Member(rule, "repository")))
                merged[name] = new Definition(json);
            return merged;
        }
    }
}
