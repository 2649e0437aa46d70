using Onigwrap;

namespace Ten.Engines.Highlighting;

/// <summary>
/// One regex, shared by all the rules that use it. It is compiled when a line first could match, and searches a line once.
/// </summary>
internal sealed class Searcher(string regex)
{
    private readonly Needs _needs = Needs.Of(regex);

    /// <summary>With these, a match depends on where the search began.</summary>
    private readonly bool _isForgetful = regex.Contains(@"\G", Ordinal) || regex.Contains(@"\K", Ordinal);

    private ORegex? _compiled;
    private CodeLine? _line;
    private bool _isPossible;
    private int _from;
    private OnigResult? _found;

    /// <summary>The first match at or after a position.</summary>
    public OnigResult? Find(CodeLine line, int from)
    {
        if (line != _line)
            (_line, _isPossible, _from) = (line, _needs.AreMetBy(line), int.MaxValue);
        if (!_isPossible)
            return null;
        if (!_isForgetful && _from <= from && (_found is null || _found.LocationAt(0) >= from))
            return _found;

        _compiled ??= new ORegex(regex, ignoreCase: false);
        _found = _compiled.SafeSearch(line.Text, from) is { } found && found.Count() > 0 ? found : null;
        _from = from;
        return _found;
    }
}
