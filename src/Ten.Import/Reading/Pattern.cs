using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace Ten.Import.Reading;

/// <summary>Regular expressions in which <c>^</c> and <c>$</c> stand for the ends of lines, and only named groups capture.</summary>
internal static class Pattern
{
    private const RegexOptions Options = RegexOptions.Multiline | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant;

    private static readonly ConcurrentDictionary<string, Regex> Known = new();

    /// <summary>A page on which a pattern runs out of time is copied unconverted.</summary>
    public static Regex Of([StringSyntax(StringSyntaxAttribute.Regex)] string pattern) =>
        Known.GetOrAdd(pattern, text => new Regex(text, Options, TimeSpan.FromSeconds(5)));

    public static bool Matches(this string text, [StringSyntax(StringSyntaxAttribute.Regex)] string pattern) => Of(pattern).IsMatch(text);

    public static Match Find(this string text, [StringSyntax(StringSyntaxAttribute.Regex)] string pattern) => Of(pattern).Match(text);

    public static MatchCollection FindAll(this string text, [StringSyntax(StringSyntaxAttribute.Regex)] string pattern) =>
        Of(pattern).Matches(text);

    public static string Swap(this string text, [StringSyntax(StringSyntaxAttribute.Regex)] string pattern, string replacement) =>
        Of(pattern).Replace(text, replacement);

    public static string Swap(this string text, [StringSyntax(StringSyntaxAttribute.Regex)] string pattern, MatchEvaluator replacement) =>
        Of(pattern).Replace(text, replacement);

    public static string Part(this Match match, string group) => match.Groups[group].Value;

    public static bool Has(this Match match, string group) => match.Groups[group].Success;

    public static int End(this Capture capture) => capture.Index + capture.Length;
}
