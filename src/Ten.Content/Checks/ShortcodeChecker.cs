using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Schema;
using Ten.Content.Shortcodes;
using Ten.Content.Site;
using Ten.Content.Site.Api;
using Ten.Content.Site.Includes;
using Ten.Content.Site.Links;
using Ten.Content.TemplateFiles;
using Ten.Content.Templates.Checking;
using Ten.Content.Values;

namespace Ten.Content.Checks;

/// <summary>Checks the name, the arguments and the place of each shortcode in a page, and the Markdown that the page includes.</summary>
internal sealed class ShortcodeChecker(SiteModel site, LinkChecker links, Lazy<TemplateChecker> templates, Func<string, FileText?> readFile)
{
    public void Check(ShortcodeCall call, PageEntry page, List<Problem> problems)
    {
        var own = new Source(page, page.Document.File, page.Document.Shortcodes, problems);
        if (!Check(call, own) || !Inclusion.IsMarkdown(call) || Shortcode.Find(site, call.Name) is not { IsInclude: true }) return;

        var included = links.IncludedIn(page);
        var found = included.Problems.Where(each => each.Origin == call).Select(each => each.Problem).ToList();
        foreach (var (_, text) in included.Texts.Where(each => each.Origin == call)) CheckText(text, page, found);
        problems.AddRange(found.Select(problem => site.Config.Rate(problem, page.IsDraft)));
    }

    private void CheckText(IncludedText text, PageEntry page, List<Problem> problems)
    {
        var source = new Source(page, text.File, text.Outline.Shortcodes, problems);
        problems.AddRange(text.Outline.Problems);
        foreach (var link in text.Outline.Links) CheckLink(link, source);
        foreach (var call in text.Outline.Shortcodes) Check(call, source);
        foreach (var fence in text.Outline.Runs)
            source.Report(Rules.RunFailed, fence.Place, "A block in included Markdown is not run. Move it into the page, or remove 'run'.");
    }

    /// <returns>False if its name or its arguments are wrong.</returns>
    private bool Check(ShortcodeCall call, Source source)
    {
        var before = source.Problems.Count;
        switch (Shortcode.Find(site, call.Name))
        {
            case null:
                source.Problems.Add(Unknown(call, source.File));
                break;
            case { Template: { } template }:
                CheckTemplateCall(call, template, source);
                break;
            case var shortcode:
                var arguments = ShortcodeCall.Bind(shortcode.Parameters, call.Arguments);
                CheckArguments(call, shortcode, arguments, source);
                CheckBody(call, shortcode, source);
                if (shortcode.IsApi && arguments["name"] is Scalar name && XrefChecker.CheckOwn(name, source.File, site.References.Of(source.Page)) is { } wrong)
                    source.Problems.Add(wrong with { Place = call.Place });
                if (shortcode.Part is { } part) CheckPart(call, part, arguments, source);
                if (shortcode.IsInclude && source.Problems.Count == before && !Inclusion.IsMarkdown(call)) CheckCode(arguments, source);
                break;
        }
        return source.Problems.Count == before;
    }

    private Problem Unknown(ShortcodeCall call, SiteFile file)
    {
        var problem = site.Templates.Unknown(TemplateSet.Shortcodes, call.Name, file, call.NamePlace, Shortcode.NamesIn(site));
        if (HugoShortcodes.Remedy(call.Name) is { } remedy)
            return new Problem(problem.Rule, file, call.Place, $"There is no shortcode '{call.Name}'. {remedy}");

        // One edit cannot rename both tags of a pair.
        return problem with { Place = call.Place, Fix = call.HasBody ? null : problem.Fix };
    }

    private void CheckTemplateCall(ShortcodeCall call, SiteTemplate template, Source source)
    {
        var use = templates.Value.UseOf(template);
        var known = use.Read.Select(CaptionFeature.ArgumentOf).Distinct().ToList();
        foreach (var argument in call.Arguments.Entries)
        {
            var isCaption = use.Read.Contains(argument.Key + CaptionFeature.Suffix);
            if (isCaption && argument.Value is Scalar caption) CheckCaption(caption, source);
            if (use.Links.Contains(argument.Key) && argument.Value is Scalar link) CheckArgument(link, source);
            if (!use.ReadsAny && !isCaption && !use.Read.Contains(argument.Key))
                source.Problems.Add(UnknownArgument(call, argument, known, source.File));
        }
        if (template.IsTheme && use.Links.Contains("src") && call.Arguments["src"] is null) ReportMissing(call, "src", source);
    }

    private void CheckArguments(ShortcodeCall call, Shortcode shortcode, MapValue arguments, Source source)
    {
        var (parameters, found) = (shortcode.Parameters, new List<Problem>());
        var values = new ValueChecker(source.File, found, link =>
        {
            if (shortcode.Part is null) CheckArgument(link, source);
            else CheckLink(Link.From(link), source);
        });
        foreach (var argument in arguments.Entries)
        {
            if (parameters.FirstOrDefault(each => each.Matches(argument.Name)) is { } parameter) values.Check(parameter, argument.Value);
            else found.Add(UnknownArgument(call, argument, parameters.Select(each => each.Key), source.File));
        }
        source.Problems.AddRange(found.Select(each => each with { Rule = Rules.WrongArguments }));
        foreach (var parameter in parameters.Where(each => each.Required && arguments[each.Key] is null))
            ReportMissing(call, parameter.Key, source);
    }

    private static void CheckBody(ShortcodeCall call, Shortcode shortcode, Source source)
    {
        if (call.HasBody && shortcode.Body == BodyUse.None)
        {
            source.Report(Rules.WrongArguments, call.Place,
                $"The shortcode '{call.Name}' takes no body, so the text between its tags would be lost. Remove the closing tag.");
        }
        if (call.HasBody || shortcode.Body != BodyUse.Required) return;
        var otherwise = shortcode.Method is null ? "" : ", or make the method's Html parameter nullable";
        source.Report(Rules.WrongArguments, call.Place,
            $"The shortcode '{call.Name}' needs a body. End it with {{{{< /{call.Name} >}}}}{otherwise}.");
    }

    private void CheckPart(ShortcodeCall call, Part part, MapValue arguments, Source source)
    {
        void Report(Place place, string message) => source.Report(Rules.WrongArguments, place, message);
        if (part.Refusal(arguments) is var (value, refusal)) Report(value.Place, refusal);
        if (arguments["caption"] is Scalar caption) CheckCaption(caption, source);
        if (part is { Holds: "tab" } && call.HasOwnText)
            Report(call.Place, "This group has text that is in no tab. Move it into a {{< tab title=\"...\" >}}, or out of the group.");

        // A group that is never closed has its own error.
        if (part.StandsIn is { } group && call.Parent != group && !source.Calls.Any(other => other.Name == group && !other.HasBody))
            Report(call.Place,
                $"A '{part.Name}' has to stand directly inside '{group}'. Put {{{{< {group} >}}}} and {{{{< /{group} >}}}} around it.");
        else if (part.StandsIn is not null && arguments["title"] is Scalar title && string.IsNullOrWhiteSpace(title.Text))
            Report(title.Place, "A tab without a title cannot be chosen. Give it one.");
    }

    private void CheckCode(MapValue arguments, Source source)
    {
        if (Inclusion.For(source.Page, site, readFile).Read(arguments, source.File).Problem is { } problem) source.Problems.Add(problem);
    }

    private void CheckCaption(Scalar caption, Source source)
    {
        foreach (var link in CaptionFeature.LinksIn(caption, site.Config.Reading.Markdown)) CheckLink(link, source);
    }

    // A template or a method follows a link from the page, wherever its call is written.
    private void CheckArgument(Scalar link, Source source)
    {
        if (links.Check(Link.From(link), source.Page, source.File) is { } problem) source.Problems.Add(problem);
    }

    private void CheckLink(Link link, Source source)
    {
        var target = link.IsWiki ? link.Target : IncludedText.TargetOf(link.Target, source.File, source.Page, links.SiteOf(source.Page));
        if (links.Check(link with { Target = target }, source.Page, source.File) is { } problem) source.Problems.Add(problem);
    }

    private static void ReportMissing(ShortcodeCall call, string name, Source source) =>
        source.Report(Rules.WrongArguments, call.Place, $"The shortcode '{call.Name}' needs the argument '{name}'. Add {name}=\"...\".");

    private static Problem UnknownArgument(ShortcodeCall call, Entry argument, IEnumerable<string> known, SiteFile file)
    {
        var names = known.OrderBy(name => name, StringComparer.Ordinal).ToList();
        var isPositional = char.IsDigit(argument.Key[0]);
        var close = isPositional ? null : Spelling.Closest(argument.Key, names);
        var what = isPositional
            ? $"no place for the unnamed argument '{(argument.Value as Scalar)?.Text}'"
            : $"no argument '{argument.Key}'";
        var remedy = Spelling.Remedy(close, names.Count == 0 ? "It takes none." : $"It takes: {Spelling.List(names)}.");
        return new Problem(Rules.WrongArguments, file, argument.KeyPlace, $"The shortcode '{call.Name}' has {what}. {remedy}")
        {
            Fix = close is null ? null : new Fix(argument.KeyPlace, close),
        };
    }

    /// <summary>The text that calls are written in: a page's own, or one that the page includes.</summary>
    private sealed record Source(PageEntry Page, SiteFile File, IReadOnlyList<ShortcodeCall> Calls, List<Problem> Problems)
    {
        public void Report(Rule rule, Place place, string message) => Problems.Add(new Problem(rule, File, place, message));
    }
}
