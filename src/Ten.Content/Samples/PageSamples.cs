using Ten.Content.Api;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Markdown.Samples;
using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Site.Includes;

namespace Ten.Content.Samples;

/// <summary>Gathers the C# of one page in the order of its text, with what it includes.</summary>
internal static class PageSamples
{
    public static bool MayHave(Document document) =>
        document.SampleHash != 0 || document.Shortcodes.Any(call => call.Name == Inclusion.Name);

    public static List<Sample> Of(PageEntry page, BodyText text, SiteModel site, Func<string, FileText?> readFile)
    {
        var document = page.Document;
        var inclusion = Inclusion.For(page, site, readFile);
        var found = InBody(Body.Parse(text.Text, inclusion.Dialect), document.File, text.PlaceOf)
            .Select(each => (At: each.Start, Sample: each)).ToList();
        foreach (var call in document.Shortcodes)
            found.AddRange(Included(call, document.File, inclusion).Select(each => (call.Place, each)));
        foreach (var (origin, included) in TextIncluder.ReadAll(inclusion).Texts)
        {
            var code = included.Outline.Shortcodes.SelectMany(call => Included(call, included.File, inclusion));
            found.AddRange(InBody(included.Body, included.File, included.PlaceOf).Concat(code).Select(each => (origin.Place, each)));
        }
        return [.. found.OrderBy(each => each.At.Line).ThenBy(each => each.At.Column).Select(each => each.Sample)];
    }

    /// <summary>The C# in the comments of a type and its members. Each stands by itself.</summary>
    public static List<Sample> Of(IEnumerable<SymbolModel> symbols) =>
    [
        .. symbols.SelectMany(symbol => symbol.All("sample")).Where(row => row.Length == 5).Select(row =>
        {
            var (code, start) = (row[1], new Place(Tsv.Number(row[3]), Tsv.Number(row[4])));
            Place PlaceOf(int offset, int length)
            {
                var inner = new LineMap(code).At(offset, length);
                return inner with { Line = start.Line + inner.Line - 1, Column = start.Column + inner.Column - 1 };
            }
            return new Sample(code, new SiteFile(Area.Project, row[2]), start, PlaceOf) { IsApart = true, IsInComment = true };
        }),
    ];

    private static IEnumerable<Sample> InBody(Body body, SiteFile file, PlaceFinder placeOf) => SampleFeature.In(body).Select(found =>
    {
        var options = FenceOptions.Parse(found.Info ?? "");
        var start = placeOf(found.Node.Span.Start, found.Node.Span.Length);

        // A run block is a whole program, and running it is its check.
        var isRun = options.Has("run");
        return new Sample(found.Code, file, start, (offset, length) => placeOf(found.BodyOffset(offset), length))
        {
            IsChecked = !isRun && !options.Has("nocheck"),
            IsApart = isRun || options.Get("error") is not null,
            ExpectedError = options.Get("error"),
            Within = options.Get("within"),
        };
    });

    // A file's own project checks it, and knows what a region of it needs.
    private static IEnumerable<Sample> Included(ShortcodeCall call, SiteFile from, Inclusion inclusion)
    {
        if (call.Name != Inclusion.Name || Inclusion.IsMarkdown(call)) return [];
        var arguments = Inclusion.Bind(call.Arguments);
        if (!SampleFeature.IsCSharp(Inclusion.LanguageOf(arguments)) || inclusion.Read(arguments, from).Excerpt is not { } excerpt)
            return [];
        return [new Sample(excerpt.Text(), excerpt.File, call.Place, excerpt.Places()) { IsChecked = false }];
    }
}
