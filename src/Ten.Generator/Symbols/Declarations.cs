using Microsoft.CodeAnalysis;
using Ten.Content;
using Ten.Content.Checks;
using Ten.Content.Data;
using Ten.Content.Declarations;
using Ten.Content.Templates.Checking;
using Ten.Generator.Naming;

namespace Ten.Generator.Symbols;

/// <summary>A place in C#, without the syntax tree, which must not be cached.</summary>
internal readonly record struct CodePlace(string Path, Place Place)
{
    public static CodePlace Of(Location? location) => location?.GetLineSpan() is { IsValid: true, Span: var span, Path: var path }
        ? new(path, new(span.Start.Line + 1, span.Start.Character + 1, span.End.Line == span.Start.Line ? span.End.Character - span.Start.Character : 0))
        : new("", Place.Start);

    public static CodePlace Of(ISymbol symbol) => Of(symbol.Locations.FirstOrDefault());
}

internal sealed record CodeFault(Rule Rule, CodePlace At, string Message);

/// <summary>What one attribute declares. Either part may be missing.</summary>
internal sealed record Found<T>(EquatableArray<T> Items, CodePlace At, EquatableArray<CodeFault> Faults);

/// <summary>A class that is, or may be meant as, a part of a page's class.</summary>
internal sealed record PagePart(string Namespace, string Name, bool IsPartial, bool OverridesHook, bool HasLayout, bool HasSlugs, CodePlace At);

/// <summary>Everything in the site's C# that Ten cares about, as values.</summary>
internal sealed record Declarations(
    EquatableArray<Found<DeclaredType>> Types, EquatableArray<Found<CodeMethod>> Helpers, EquatableArray<Found<CodeMethod>> Shortcodes, EquatableArray<PagePart> Parts)
{
    public EquatableArray<ReferencedPackage> Packages { get; init; }

    public bool DecidesLayout { get; init; }
    public EquatableArray<Found<DeclaredType>> DataTypes { get; init; }
    public EquatableArray<Found<CodeOutput>> Outputs { get; init; }

    /// <summary>The names in code that reads <c>SiteData</c>; null if none does, or the site has a type of that name itself.</summary>
    public Mentions? DataMentions { get; init; }

    /// <summary>True if the site has a type called <c>SiteData</c>, which then keeps the name.</summary>
    public bool HasOwnSiteData { get; init; }

    public SiteCode Resolve(RoutedSite site, List<Problem> problems)
    {
        var layout = site.Settings.Layout;
        void Report(Rule rule, CodePlace at, string message) => problems.Add(new(rule, new(Area.Project, layout.RelativePath(at.Path)), at.Place, message));
        var ofTypes = Types.Concat(DataTypes).SelectMany(each => each.Faults);
        var ofMethods = Outputs.SelectMany(each => each.Faults).Concat(Helpers.Concat(Shortcodes).SelectMany(each => each.Faults));
        foreach (var fault in ofTypes.Concat(ofMethods)) Report(fault.Rule, fault.At, fault.Message);

        foreach (var found in Types)
            foreach (var type in found.Items.Where(type => !IdleGlobs.MatchesAPage(type.Glob, site.Table)))
                Report(Rules.NoEffect, found.At, IdleGlobs.Explain(type.Glob, site.Table));

        var data = site.Table.Sources.Data;
        foreach (var found in DataTypes)
        {
            foreach (var type in found.Items.Where(type => !data.Any(path => Glob.Matches(type.Glob, path))))
            {
                var meant = Spelling.Closest(type.Glob, data) ?? data.FirstOrDefault(type.Glob.EndsWith);
                var remedy = Spelling.Remedy(meant, "The path starts from inside data/.");
                Report(Rules.BrokenLink, found.At, $"There is no data file '{type.Glob}'. {remedy}");
            }
        }

        T[] OnePerName<T>(EquatableArray<Found<T>> found, Func<T, string> nameOf, Rule rule, Func<string, string> twice)
        {
            var byName = new SortedDictionary<string, T>(StringComparer.Ordinal);
            foreach (var (item, at) in found.SelectMany(each => each.Items.Select(item => (item, each.At))))
            {
                if (byName.ContainsKey(nameOf(item))) Report(rule, at, twice(nameOf(item)));
                else byName[nameOf(item)] = item;
            }
            return [.. byName.Values];
        }
        foreach (var (helper, at) in Helpers.SelectMany(each => each.Items.Select(item => (item, each.At))).Where(each => TemplateScope.IsTaken(each.item.Name)))
            Report(Rules.UnusableMethod, at, $"Templates already have '{helper.Name}'. Rename this method.");

        return new(
            new(OnePerName(Types, type => type.Glob, Rules.UnbindableType, glob => $"Another type is already declared for '{glob}'. A page has one type: change one of the globs.")),
            new(OnePerName(Helpers, method => method.Name, Rules.UnusableMethod, name => $"Another helper is already called '{name}', and templates have no overloads. Rename one.")),
            new(OnePerName(Shortcodes, method => method.Name, Rules.UnusableMethod, name => $"Another shortcode is already called '{name}'. Rename one.")),
            new(ResolveParts(site, Report)))
        {
            Packages = [.. Packages.Select(package => package.Name)],
            DecidesLayout = DecidesLayout,
            DataTypes = new(OnePerName(DataTypes, type => type.Glob, Rules.UnbindableType, path => $"Another type is already declared for '{path}'. A file has one type.")),
            NamedData = [.. data.Where(path => DataFile.NamesOf(path).All(name => DataMentions?.HasStem(Names.Identifier(name)) == true))],
            Outputs = [.. Outputs.SelectMany(found => found.Items).Select(output => output with { File = layout.RelativePath(output.File) })],
        };
    }

    private PageCode[] ResolveParts(RoutedSite site, Action<Rule, CodePlace, string> report)
    {
        if (Parts.Count == 0) return [];
        var (layout, space) = (site.Settings.Layout, site.Settings.Namespace);
        var byClass = site.Names.Pages.ToDictionary(page => page.Class);
        string? StemOf(PagePart part) => layout.Folders.Locate(layout.RelativePath(part.At.Path)) is { Area: Area.Content, Path: var path }
            && path.EndsWith(PageCode.Extension, OrdinalIgnoreCase) ? path.Substring(0, path.Length - PageCode.Extension.Length) : null;

        foreach (var file in Parts.GroupBy(StemOf))
        {
            if (file.Key is not { } stem) continue;
            var page = site.Names.Pages.FirstOrDefault(named => SitePath.WithoutExtension(named.Page.Source) == stem);
            // Other classes may share the file, so long as none of them tries to be the page.
            var isRight = (PagePart part) => part.Namespace == space && part.Name == page?.Class && part.IsPartial;
            foreach (var part in file.Where(part => !isRight(part) && (part.OverridesHook || (part.IsPartial && !file.Any(isRight)))))
            {
                report(Rules.WrongPageClass, part.At, page is null
                    ? $"There is no page 'content/{stem}.md' for this file to belong to. Rename it after its page, or move the class out of content/."
                    : $"The class of '{page.Page.Document.File}' is {space}.{page.Class}. Write 'namespace {space};' and 'partial class {page.Class}'.");
            }
        }
        return
        [
            .. Parts.Where(part => part.Namespace == space && byClass.ContainsKey(part.Name)).GroupBy(part => byClass[part.Name].Page.Source)
                .Select(parts => new PageCode(SitePath.WithoutExtension(parts.Key), parts.Any(part => part.HasLayout), parts.Any(part => part.HasSlugs)))
                .OrderBy(code => code.Stem, StringComparer.Ordinal),
        ];
    }
}
