using System.Runtime.CompilerServices;
using Onigwrap;

namespace Ten.Engines.Highlighting;

/// <summary>Runs a TextMate grammar over one line, or over the text of one captured group: the rule that matches first applies.</summary>
/// <param name="deadline">By <see cref="Environment.TickCount64"/>.</param>
/// <param name="open">The innermost region at the start.</param>
/// <param name="isAtStart">True at the start of the block.</param>
internal sealed class LineScanner(Grammar grammar, CodeLine line, LineHtml html, long deadline, OpenRule open, bool isAtStart)
{
    private int _position;
    private int _anchor = -1;

    private Anchors Anchors => (isAtStart ? Anchors.Start : Anchors.None) | (_position == _anchor ? Anchors.RuleStart : Anchors.None);

    /// <returns>The region that the next line starts in.</returns>
    /// <exception cref="TimeoutException">The deadline has passed.</exception>
    public OpenRule ScanLine()
    {
        _anchor = open.BeganAtLineEnd ? 0 : -1;
        CheckConditions();
        Scan();
        return open;
    }

    /// <summary>Closes the outermost region whose <c>while</c> this line does not meet, and all within it.</summary>
    private void CheckConditions()
    {
        List<OpenRule> conditional = [];
        for (var each = open.Rule.IsConditional ? open : open.OuterConditional; each is not null; each = each.OuterConditional)
            conditional.Add(each);
        conditional.Reverse();

        foreach (var region in conditional)
        {
            if (FindStop(region) is not { } match)
            {
                open = region.Outer ?? region;
                return;
            }

            html.Cover(region.Content, match.LocationAt(0));
            CoverMatch(region, region.Rule.StopCaptures, match);
            _anchor = EndOf(match);
            MovePast(match);
        }
    }

    private void Scan()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        while (FindNext() is { } found)
        {
            html.Cover(open.Content, found.Start);
            // Each of these is false where it has consumed nothing and would only be found again.
            var mayGoOn = found.Rule switch
            {
                null => End(found.Match),
                { Stop: null } rule => Match(rule, found.Match),
                var rule => Begin(rule, found.Match),
            };
            if (!mayGoOn)
                break;
            MovePast(found.Match);
        }

        html.Cover(open.Content, line.Text.Length);
    }

    private bool Match(GrammarRule rule, OnigResult match)
    {
        CoverMatch(Entered(rule, match), rule.StartCaptures, match);
        if (Advances(match))
            return true;

        open = open.Outer ?? open;
        return false;
    }

    private bool Begin(GrammarRule rule, OnigResult match)
    {
        var region = Entered(rule, match);
        CoverMatch(region, rule.StartCaptures, match);
        _anchor = EndOf(match);
        for (var each = open; !Advances(match) && each is not null && WasEnteredHere(each); each = each.Outer)
        {
            if (each.Rule == rule)
                return false;
        }

        open = region with
        {
            Content = region.Own.With(rule.ContentName, line, match),
            Stop = Searchers.WithGroups(rule.Stop ?? "", line.Text, match),
        };
        return true;
    }

    private bool End(OnigResult match)
    {
        open = open with { Content = open.Own };
        CoverMatch(open, open.Rule.StopCaptures, match);
        _anchor = open.Line == html ? open.OuterAnchor : -1;
        if (!Advances(match) && WasEnteredHere(open))
            return false;

        open = open.Outer ?? open;
        return true;
    }

    private OpenRule Entered(GrammarRule rule, OnigResult match)
    {
        var scopes = open.Content.With(rule.Name, line, match);
        return new OpenRule(open, rule, scopes, scopes)
        {
            Line = html,
            EnteredAt = _position,
            OuterAnchor = _anchor,
            BeganAtLineEnd = EndOf(match) == line.Text.Length,
        };
    }

    private bool WasEnteredHere(OpenRule region) => region.Line == html && region.EnteredAt == _position;

    private bool Advances(OnigResult match) => EndOf(match) > _position;

    private void MovePast(OnigResult match)
    {
        if (Advances(match))
            (_position, isAtStart) = (EndOf(match), false);
    }

    private Found? FindNext()
    {
        if (Environment.TickCount64 >= deadline)
            throw new TimeoutException();

        var end = open.Rule.IsConditional || FindStop(open) is not { } stop ? null : new Found(Rule: null, stop);
        var first = FindStart(open.Rule, toBeat: open.Rule.EndsLast ? null : end);
        if (end is not null && (first is null || end.Start < first.Start))
            first = end;

        var (injected, winsTies) = FindInjected();
        return injected is not null && (first is null || injected.Start < first.Start || (winsTies && injected.Start == first.Start))
            ? injected
            : first;
    }

    private OnigResult? FindStop(OpenRule region) =>
        region.Stop is { } regex ? grammar.Searchers.For(regex, Anchors).Find(line, _position) : null;

    private Found? FindStart(GrammarRule within, Found? toBeat)
    {
        var first = toBeat;
        foreach (var candidate in within.Candidates(grammar.Searchers, Anchors))
        {
            if (first?.Start == _position)
                break;
            if (candidate.Searcher.Find(line, _position) is { } match && (first is null || match.LocationAt(0) < first.Start))
                first = new Found(candidate.Rule, match);
        }

        return first;
    }

    private (Found? First, bool WinsTies) FindInjected()
    {
        (Found? First, bool WinsTies) best = default;
        foreach (var injection in open.Content.Injections)
        {
            if (best.First?.Start == _position)
                break;
            if (FindStart(injection.Rule, toBeat: null) is { } found && (best.First is null || found.Start < best.First.Start))
                best = (found, WinsTies: injection.Selector.Priority < 0);
        }

        return best;
    }

    /// <summary>Covers a match with its region's scopes, and its groups with theirs. Groups may nest.</summary>
    private void CoverMatch(OpenRule region, Capture[] captures, OnigResult match)
    {
        var groups = new OpenGroup(Outer: null, region.Content, EndOf(match));
        foreach (var capture in captures)
        {
            if (capture.Group >= match.Count() || match.LengthAt(capture.Group) == 0)
                continue;
            var (start, end) = (match.LocationAt(capture.Group), EndOf(match, capture.Group));
            if (start > EndOf(match))
                break;

            for (; groups.Outer is not null && groups.End <= start; groups = groups.Outer)
                html.Cover(groups.Scopes, groups.End);
            html.Cover(groups.Scopes, start);
            if (capture.Inner is { } rule)
                ScanGroup(region, capture, rule, match);
            else if (capture.Name is not null)
                groups = new OpenGroup(groups, groups.Scopes.With(capture.Name, line, match), end);
        }

        for (var each = groups; each is not null; each = each.Outer)
            html.Cover(each.Scopes, each.End);
    }

    private void ScanGroup(OpenRule region, Capture capture, GrammarRule rule, OnigResult match)
    {
        var start = match.LocationAt(capture.Group);
        var own = region.Content.With(capture.Name, line, match);
        var inner = new OpenRule(region, rule, own, own.With(capture.ContentName, line, match)) { Line = html, EnteredAt = start };
        var text = new CodeLine(line.Text[..EndOf(match, capture.Group)]);
        new LineScanner(grammar, text, html, deadline, inner, isAtStart && start == 0) { _position = start }.Scan();
    }

    private static int EndOf(OnigResult match, int group = 0) => match.LocationAt(group) + match.LengthAt(group);

    /// <param name="Rule">Null for the end of the open region.</param>
    private sealed record Found(GrammarRule? Rule, OnigResult Match)
    {
        public int Start { get; } = Match.LocationAt(0);
    }

    private sealed record OpenGroup(OpenGroup? Outer, Scopes Scopes, int End);
}
