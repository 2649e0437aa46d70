using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.RegularExpressions;
using TextMateSharp.Internal.Grammars.Parser;
using TextMateSharp.Internal.Rules;
using TextMateSharp.Internal.Types;

namespace Ten.Engines.Highlighting;

/// <summary>
/// Reads a grammar's JSON into TextMateSharp's model. The library's own reader fails on shapes that editors accept
/// and that published grammars use, such as a list in place of a rule.
/// </summary>
internal static partial class GrammarReader
{
    public static Raw Read(GrammarSource source)
    {
        using var document = JsonDocument.Parse(source.ReadJson(), SiteGrammarHeader.JsonOptions);
        if (document.RootElement.ValueKind != JsonValueKind.Object)
            throw new JsonException("A grammar is a JSON object.");

        var grammar = ReadRule(document.RootElement);
        grammar["scopeName"] = source.Scope;
        grammar.TryAdd("repository", new RuleTable());
        grammar.TryAdd("injectionSelector", null);
        return grammar;
    }

    private static GuardedRule ReadRule(JsonElement json)
    {
        var rule = new GuardedRule();
        if (json.ValueKind == JsonValueKind.Array)
            rule["patterns"] = ReadList(json);
        if (json.ValueKind != JsonValueKind.Object)
            return rule;

        foreach (var property in json.EnumerateObject())
        {
            var name = property.Name;
            if (ReadMember(name, property.Value) is { } member)
                rule[name] = member;
        }

        if (rule.TryGetValue("include", out var include) && !rule.ContainsKey("patterns"))
            rule["patterns"] = new List<object> { new GuardedRule { ["include"] = include } };
        // A rule that lacks its end stops at once, rather than colour the rest of the block.
        if (rule.ContainsKey("begin"))
            rule.TryAdd("end", "");
        return rule;
    }

    private static object? ReadMember(string name, JsonElement value) => name switch
    {
        "name" or "contentName" or "include" or "injectionSelector" => ReadText(value),
        "match" or "begin" or "end" or "while" => ReadRegex(value),
        "patterns" => value.ValueKind == JsonValueKind.Array ? ReadList(value) : null,
        "repository" or "injections" or "captures" or "beginCaptures" or "endCaptures" or "whileCaptures" => ReadTable(name, value),
        "applyEndPatternLast" => value.GetRawText() is "true" or "1",
        _ => null,
    };

    private static string? ReadText(JsonElement value) =>
        value.ValueKind == JsonValueKind.String && value.GetString() is { Length: > 0 } text ? text : null;

    /// <summary>
    /// On UTF-16 text, Oniguruma lets a class match everything if a negated class within it excludes U+0000, as in
    /// <c>[a-z[^\x00-\x7F]]</c> (CSS, PHP, Ruby) and <c>[a-z[^$\P{Sc}]]</c> (Julia). Both have spellings that work.
    /// </summary>
    private static string? ReadRegex(JsonElement value)
    {
        var regex = ReadText(value)?.Replace(@"[^\x00-", @"[^\x01-");
        return regex is not null && regex.Contains(@"\P{", StringComparison.Ordinal)
            ? DoubleNegation().Replace(regex, match => $@"[\{(match.Groups[2].Success ? "p" + match.Groups[2].Value : "d")}&&[^{match.Groups[1].Value}]]")
            : regex;
    }

    [GeneratedRegex(@"(?<!\\)\[\^([^\[\]]+)\\(?:P(\{\w+\})|D)\]")]
    private static partial Regex DoubleNegation();

    private static List<object> ReadList(JsonElement list)
    {
        List<object> rules = [];
        foreach (var item in list.EnumerateArray())
            rules.Add(ReadRule(item));
        return rules;
    }

    private static RuleTable ReadTable(string name, JsonElement json)
    {
        var table = new RuleTable();
        if (json.ValueKind == JsonValueKind.Array)
        {
            foreach (var item in json.EnumerateArray())
                table[table.Count.ToString(CultureInfo.InvariantCulture)] = ReadRule(item);
        }
        else if (json.ValueKind == JsonValueKind.Object)
        {
            foreach (var property in json.EnumerateObject())
            {
                if (name is "repository" or "injections" || ushort.TryParse(property.Name, CultureInfo.InvariantCulture, out _))
                    table[property.Name] = ReadRule(property.Value);
            }
        }

        return table;
    }

    private sealed class RuleTable : Raw, IRawRepository
    {
        /// <summary>The library's own merge forgets the outer rules, which a nested repository may refer to.</summary>
        IRawRepository IRawRepository.Merge(params IRawRepository[] sources)
        {
            var merged = new RuleTable();
            foreach (var (name, rule) in sources.Cast<Dictionary<string, object>>().Prepend(this).SelectMany(table => table))
                merged[name] = rule;
            return merged;
        }
    }

    private sealed class GuardedRule : Raw, IRawRule, IRawGrammar
    {
        /// <summary>The library asks for this at each level as it follows includes, which it does by recursion.</summary>
        RuleId IRawRule.GetId()
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return GetId();
        }

        /// <summary>Each highlighter reads its own copy, so the library need not make another.</summary>
        IRawGrammar IRawGrammar.Clone() => this;
    }
}
