using System.Runtime.CompilerServices;
using TextMateSharp.Grammars;
using TextMateSharp.Internal.Grammars;
using TextMateSharp.Internal.Grammars.Parser;
using TextMateSharp.Internal.Rules;
using TextMateSharp.Internal.Types;
using TextMateSharp.Themes;
using Rule = TextMateSharp.Internal.Rules.Rule;

namespace Ten.Engines.Highlighting;

/// <summary>Loads one grammar and those that it embeds, without TextMateSharp's registry and with no theme.</summary>
internal sealed class GrammarLoader(GrammarCatalog catalog) : IGrammarRepository, IThemeProvider
{
    private readonly Dictionary<string, Raw?> _read = [];
    private readonly List<string> _sitePaths = [];

    /// <summary>The site's own files among what was loaded.</summary>
    public IReadOnlyList<string> SitePaths => _sitePaths;

    public Grammar Load(string scope)
    {
        var root = Read(scope)!;
        var grammar = new Grammar(scope, root, 0, null, null, null, this, this);

        // Linked now rather than at the first line, so that a faulty grammar is found before it runs.
        RuleFactory.GetCompiledRuleId(root.GetRepository().GetSelf(), grammar, root.GetRepository());
        foreach (var injection in root.GetInjections()?.Values.ToList() ?? [])
            RuleFactory.GetCompiledRuleId(injection, grammar, root.GetRepository());
        foreach (var injected in Injections(scope).Select(grammar.GetExternalGrammar).OfType<Raw>())
            RuleFactory.GetCompiledRuleId(injected, grammar, injected.GetRepository());

        if (_sitePaths.Count > 0)
            new IncludeCheck(grammar).Run();
        return grammar;
    }

    public IRawGrammar? Lookup(string scopeName) => Read(scopeName);

    public ICollection<string> Injections(string targetScope) => catalog.InjectionsOf(targetScope);

    public List<ThemeTrieElementRule> ThemeMatch(IList<string> scopeNames) => [];

    public ThemeTrieElementRule GetDefaults() => new("", 0, null, FontStyle.NotSet, 0, 0);

    private Raw? Read(string scope)
    {
        if (_read.TryGetValue(scope, out var known))
            return known;

        var source = catalog.Find(scope);
        if (source?.SitePath is { } path)
            _sitePaths.Add(path);
        return _read[scope] = source is null ? null : GrammarReader.Read(source);
    }

    /// <summary>Expands every rule as the library will, but throws where a rule that includes itself would overflow the stack.</summary>
    private sealed class IncludeCheck(Grammar grammar) : IRuleRegistry
    {
        private const int MaxSteps = 100_000;
        private int _steps;

        public void Run()
        {
            for (var id = 1; grammar.GetRule(RuleId.Of(id)) is { } rule; id++)
            {
                _steps = 0;
                if (rule.GetType().Name != "CaptureRule")
                    rule.CollectPatternsRecursive(this, new RegExpSourceList(), isFirst: false);
            }
        }

        public Rule GetRule(RuleId patternId)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return ++_steps < MaxSteps ? grammar.GetRule(patternId) : throw new InsufficientExecutionStackException();
        }

        public Rule RegisterRule(Func<RuleId, Rule> factory) => grammar.RegisterRule(factory);
    }
}
