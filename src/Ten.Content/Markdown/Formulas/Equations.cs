using System.Text.RegularExpressions;

namespace Ten.Content.Markdown;

/// <summary>
/// A page's labelled equations. KaTeX knows neither <c>\label</c> nor <c>\eqref</c>, so both are replaced before it sees them.
/// </summary>
internal sealed class Equations
{
    private readonly Dictionary<string, string> _numbers = [];
    private int _count;

    public IEnumerable<string> Labels => _numbers.Keys;

    public static IEnumerable<string> LabelsIn(string tex) => Arguments(tex, @"\label{");

    public static IEnumerable<string> ReferencesIn(string tex) => Arguments(tex, @"\eqref{");

    /// <summary>The label, if the formula is a reference and nothing else.</summary>
    public static string? SoleReference(string tex) => ReferencesIn(tex).FirstOrDefault(label => tex == $@"\eqref{{{label}}}");

    /// <summary>Numbers the labels of one display formula; an author's own <c>\tag</c> is kept.</summary>
    public void Add(string tex)
    {
        foreach (var label in LabelsIn(tex).Where(label => !_numbers.ContainsKey(label)))
            _numbers[label] = OwnTag(tex) ?? (++_count).ToString(CultureInfo.InvariantCulture);
    }

    public string? NumberOf(string label) => _numbers.GetValueOrDefault(label);

    public string ForKatex(string tex)
    {
        var source = tex;
        foreach (var label in LabelsIn(source))
            tex = tex.Replace($@"\label{{{label}}}", OwnTag(source) is null && NumberOf(label) is { } number ? $@"\tag{{{number}}}" : "");
        // These environments number every row by a CSS counter, which would disagree with the labels.
        if (tex != source) tex = Regex.Replace(tex, @"\\(begin|end)\{(equation|align|alignat|gather)\}", @"\$1{$2*}");
        foreach (var label in ReferencesIn(source))
            tex = tex.Replace($@"\eqref{{{label}}}", $@"\text{{({NumberOf(label) ?? "?"})}}");
        return tex;
    }

    private static string? OwnTag(string tex) => LabelsIn(tex).Count() == 1 ? Arguments(tex, @"\tag{").FirstOrDefault() : null;

    private static IEnumerable<string> Arguments(string tex, string command)
    {
        for (var at = tex.IndexOf(command, Ordinal); at >= 0
            && tex.IndexOf('}', at) is > 0 and var end; at = tex.IndexOf(command, end, Ordinal))
            yield return tex.Substring(at + command.Length, end - at - command.Length);
    }
}
