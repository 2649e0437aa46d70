using System.Text.RegularExpressions;
using Onigwrap;

namespace Ten.Engines.Highlighting;

/// <summary>Which anchors hold where a search starts.</summary>
[Flags]
internal enum Anchors
{
    None = 0,

    /// <summary><c>\A</c>, the start of the block.</summary>
    Start = 1,

    /// <summary><c>\G</c>, the end of the match that began the rule.</summary>
    RuleStart = 2,
}

/// <summary>Turns a grammar's regexes into what Oniguruma can run on one line, and keeps one <see cref="Searcher"/> for each.</summary>
internal sealed partial class Searchers
{
    /// <summary>Unicode keeps this character out of text.</summary>
    private const string Never = "\\\uFFFF";

    private readonly Dictionary<(string Regex, Anchors Anchors), Searcher> _asWritten = [];
    private readonly Dictionary<string, Searcher> _asRun = [];

    public Searcher For(string regex, Anchors anchors)
    {
        if (_asWritten.TryGetValue((regex, anchors), out var searcher))
            return searcher;

        var runnable = WithWorkingClasses(WithAnchors(regex, anchors));
        if (!_asRun.TryGetValue(runnable, out searcher))
            _asRun[runnable] = searcher = new Searcher(runnable);
        return _asWritten[(regex, anchors)] = searcher;
    }

    /// <summary>In an <c>end</c> or a <c>while</c>, <c>\1</c> is the text of that group of <c>begin</c>.</summary>
    public static string WithGroups(string regex, string line, OnigResult begin) => BackReference().Replace(regex, reference =>
    {
        var exists = int.TryParse(reference.ValueSpan[1..], CultureInfo.InvariantCulture, out var group) && group < begin.Count();
        return exists ? Punctuation().Replace(line.Substring(begin.LocationAt(group), begin.LengthAt(group)), @"\$0") : "";
    });

    private static string WithAnchors(string regex, Anchors anchors) => AnchorOrBackslash().Replace(regex, escape => escape.Value[1] switch
    {
        'A' when !anchors.HasFlag(Anchors.Start) => Never,
        'G' when !anchors.HasFlag(Anchors.RuleStart) => Never,
        'z' => @"$(?!\n)(?<!\n)",
        _ => escape.Value,
    });

    /// <summary>
    /// On UTF-16 text, Oniguruma lets a class match everything if a negated class within it excludes U+0000, as in
    /// <c>[a-z[^\x00-\x7F]]</c> (CSS, PHP, Ruby) and <c>[a-z[^$\P{Sc}]]</c> (Julia). Both have spellings that work.
    /// </summary>
    private static string WithWorkingClasses(string regex)
    {
        regex = regex.Replace(@"[^\x00-", @"[^\x01-");
        return !regex.Contains(@"\P{", Ordinal) ? regex : DoubleNegation().Replace(regex, match =>
            $@"[\{(match.Groups[2].Success ? "p" + match.Groups[2].Value : "d")}&&[^{match.Groups[1].Value}]]");
    }

    [GeneratedRegex(@"\\[AGz\\]")]
    private static partial Regex AnchorOrBackslash();

    [GeneratedRegex(@"\\[0-9]+")]
    private static partial Regex BackReference();

    [GeneratedRegex(@"[-#$()*+,.?\[\\\]^{|}]")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"(?<!\\)\[\^([^\[\]]+)\\(?:P(\{\w+\})|D)\]")]
    private static partial Regex DoubleNegation();
}
