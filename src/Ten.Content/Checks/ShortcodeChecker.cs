using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Schema;
using Ten.Content.Shortcodes;
using Ten.Content.Site;
using Ten.Content.TemplateFiles;
using Ten.Content.Templates.Checking;
using Ten.Content.Values;

namespace Ten.Content.Checks;

/// <summary>Checks the name and the arguments of each shortcode in a page.</summary>
internal sealed class ShortcodeChecker(SiteModel site, LinkChecker links, Lazy<TemplateChecker> templates, Func<string, FileText?> readFile)
{
    public void Check(ShortcodeCall call, PageEntry page, List<Problem> problems)
    {
        var file = page.Document.File;
        void CheckLink(Scalar value)
        {
            if (links.Check(Link.From(value), page, file) is { } problem) problems.Add(problem);
        }

        switch (Shortcode.Find(site, call.Name))
        {
            case null:
                var problem = site.Templates.Unknown(TemplateSet.Shortcodes, call.Name, file, call.NamePlace, Shortcode.NamesIn(site));
                // One edit cannot rename both tags of a pair.
                problems.Add(problem with { Place = call.Place, Fix = call.HasBody ? null : problem.Fix });
                break;
            case { Template: { } template }:
                var use = templates.Value.UseOf(template);
                foreach (var argument in call.Arguments.Entries)
                {
                    if (use.Links.Contains(argument.Key) && argument.Value is Scalar link) CheckLink(link);
                    if (!use.ReadsAny && !use.Read.Contains(argument.Key)) problems.Add(UnknownArgument(call, argument, use.Read, file));
                }
                if (template.IsTheme) problems.AddRange(use.Links.Where(name => name == "src" && call.Arguments[name] is null).Select(name => Missing(call, name, file)));
                break;
            case { Parameters: var parameters } shortcode:
                var found = new List<Problem>();
                var bound = Shortcode.Bind(parameters, call.Arguments);
                foreach (var argument in bound.Entries)
                {
                    if (parameters.FirstOrDefault(each => each.Matches(argument.Name)) is { } parameter) new ValueChecker(file, found, CheckLink).Check(parameter, argument.Value);
                    else found.Add(UnknownArgument(call, argument, parameters.Select(each => each.Key), file));
                }
                found.AddRange(parameters.Where(parameter => parameter.Required && bound[parameter.Key] is null).Select(parameter => Missing(call, parameter.Key, file)));
                if (call.HasBody && shortcode.Method is not { TakesBody: true })
                    found.Add(new(Rules.WrongArguments, file, call.Place, $"The shortcode '{call.Name}' takes no body, so the text between its tags would be lost. Remove the closing tag."));
                if (!call.HasBody && shortcode.Method is { NeedsBody: true })
                    found.Add(new(Rules.WrongArguments, file, call.Place, $"The shortcode '{call.Name}' needs a body. End it with {{{{< /{call.Name} >}}}}, or make the method's Html parameter nullable."));
                problems.AddRange(found.Select(each => each with { Rule = Rules.WrongArguments }));
                if (found.Count == 0 && shortcode.IsInclude && Inclusion.Read(bound, page, site.Table.Sources.Folders, readFile).Problem is { } fault) problems.Add(fault);
                break;
        }
    }

    private static Problem Missing(ShortcodeCall call, string name, SiteFile file) =>
        new(Rules.WrongArguments, file, call.Place, $"The shortcode '{call.Name}' needs the argument '{name}'. Add {name}=\"...\".");

    private static Problem UnknownArgument(ShortcodeCall call, Entry argument, IEnumerable<string> known, SiteFile file)
    {
        var names = known.OrderBy(name => name, StringComparer.Ordinal).ToList();
        var isPositional = char.IsDigit(argument.Key[0]);
        var close = isPositional ? null : Spelling.Closest(argument.Key, names);
        var what = isPositional ? $"no place for the unnamed argument '{(argument.Value as Scalar)?.Text}'" : $"no argument '{argument.Key}'";
        return new(Rules.WrongArguments, file, argument.KeyPlace,
            $"The shortcode '{call.Name}' has {what}. {Spelling.Remedy(close, names.Count == 0 ? "It takes none." : $"It takes: {Spelling.List(names)}.")}")
        { Fix = close is null ? null : new(argument.KeyPlace, close) };
    }
}
