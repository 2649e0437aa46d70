using System.Text.RegularExpressions;
using Onigwrap;

namespace Ten.Engines.Highlighting;

/// <summary>The scopes at a place in the code. Equal ones are one object, so what follows from them is worked out once.</summary>
internal sealed partial class Scopes
{
    /// <summary>Deeper scopes have the injections of those around them, since matching a selector takes time for every level.</summary>
    private const int MaxMatchedDepth = 200;

    private readonly int _depth;
    private readonly Dictionary<string, Scopes> _inner = [];
    private readonly Scopes? _outer;
    private readonly string[] _innermost;
    private readonly Injection[] _all;

    private Scopes(Scopes? outer, string[] innermost, Injection[] all)
    {
        (_outer, _innermost, _all) = (outer, innermost, all);
        _depth = (outer?._depth ?? 0) + 1;
        if (outer is not null && _depth > MaxMatchedDepth)
            Injections = outer.Injections;
        CssClass = outer is null ? null : TokenClasses.Of(innermost, around: outer.CssClass);
    }

    public string? CssClass { get; }

    /// <summary>Those of the grammar's injections that apply here.</summary>
    public Injection[] Injections
    {
        get => field ??= Array.FindAll(_all, injection => injection.Selector.Matches(AllNames()));
        private init;
    }

    public static Scopes Outermost(string scope, Injection[] injections) => new(outer: null, [scope], injections);

    /// <param name="name">One scope or several, in which <c>$1</c> is the text of that group of the match.</param>
    public Scopes With(string? name, CodeLine line, OnigResult match)
    {
        if (name is null)
            return this;
        if (name.Contains('$'))
            name = WithGroups(name, line, match);

        if (!_inner.TryGetValue(name, out var inner))
            _inner[name] = inner = new Scopes(this, name.Split(' '), _all);
        return inner;
    }

    private string[] AllNames()
    {
        var chain = new Stack<Scopes>();
        for (var each = this; each is not null; each = each._outer)
            chain.Push(each);
        return [.. chain.SelectMany(each => each._innermost)];
    }

    private static string WithGroups(string name, CodeLine line, OnigResult match) => Placeholder().Replace(name, placeholder =>
    {
        var group = int.Parse(placeholder.Groups["group"].ValueSpan, CultureInfo.InvariantCulture);
        if (group >= match.Count())
            return placeholder.Value;

        var text = line.Text.Substring(match.LocationAt(group), match.LengthAt(group)).TrimStart('.');
        return placeholder.Groups["case"].Value switch
        {
            "downcase" => text.ToLowerInvariant(),
            "upcase" => text.ToUpperInvariant(),
            _ => text,
        };
    });

    [GeneratedRegex(@"\$(?<group>[0-9]{1,4})|\$\{(?<group>[0-9]{1,4}):/(?<case>downcase|upcase)\}")]
    private static partial Regex Placeholder();
}
