using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Search;

namespace Ten.Rendering.Search;

/// <summary>One page as search knows it. Its text is in parts, since a result downloads only the part that it quotes.</summary>
/// <param name="Keywords">Found, but never quoted.</param>
internal sealed record SearchPage(string Url, string Title, string Section, string? Date, string Keywords, List<List<TextBlock>> Parts)
{
    /// <summary>A posting has a bit for each part.</summary>
    private const int MostParts = 30;
    private const int PartBytes = 6000;

    /// <summary>The page's own rendering reports whatever goes wrong here.</summary>
    /// <param name="job">One that gives only the words of its route's page.</param>
    public static SearchPage Read(PageEntry page, RenderJob job)
    {
        List<TextBlock> blocks;
        try
        {
            blocks = SearchText.Of(job.BodyOf(page).Html);
        }
        catch (Exception fault) when (fault is not StaleSource)
        {
            blocks = [];
        }
        if (page.Fields.Text("description") is { Length: > 0 } description)
            blocks.Insert(0, new TextBlock(Id: "", Heading: "", description));

        var terms = job.Site.Config.Taxonomies.Select(taxonomy => taxonomy.Name).Union(["tags", "categories"])
            .SelectMany(page.Fields.Terms);
        return new SearchPage(
            Urls.Encode(page.Url),
            page.Title,
            SectionOf(page, job.Site),
            Date: page.Date is { } date ? job.Site.WordsOf(page.Language).Date(date) : null,
            Keywords: string.Join(' ', terms),
            Parts: Divide(blocks));
    }

    public byte[] ToJson(List<TextBlock> part) => SearchFiles.Json(json =>
    {
        json.WriteStartObject();
        json.WriteString("url", Url);
        json.WriteString("title", Title);
        json.WriteString("section", Section);
        if (Date is not null) json.WriteString("date", Date);
        json.WriteStartArray("blocks");
        foreach (var block in part) json.WriteTexts(block.Id, block.Heading, block.Text);
        json.WriteEndArray();
        json.WriteEndObject();
    });

    // The title of a section that is itself kept out of search must not get in this way.
    private static string SectionOf(PageEntry page, SiteModel site)
    {
        var above = site.SectionOf(page).SelfAndAbove()
            .Where(section => section.Parent is not null && section.Index != page)
            .Where(section => section.Index is null || SearchRoutes.Includes(section.Index, site));
        return string.Join(" / ", above.Reverse().Select(section => section.Title));
    }

    private static List<List<TextBlock>> Divide(List<TextBlock> blocks)
    {
        var limit = Math.Max(PartBytes, 2 * blocks.Sum(SizeOf) / MostParts);
        var (parts, used) = (new List<List<TextBlock>> { new() }, 0);
        foreach (var piece in blocks.SelectMany(block => Cut(block, limit)))
        {
            if (used > 0 && used + SizeOf(piece) > limit && parts.Count < MostParts)
            {
                parts.Add([]);
                used = 0;
            }
            parts[^1].Add(piece);
            used += SizeOf(piece);
        }
        return parts;
    }

    private static int SizeOf(TextBlock block) => Encoding.UTF8.GetByteCount(block.Text) + block.Heading.Length + block.Id.Length;

    /// <summary>Cuts a long block after spaces or stops, so that no word is lost.</summary>
    private static IEnumerable<TextBlock> Cut(TextBlock block, int limit)
    {
        var (text, start) = (block.Text, 0);
        var length = Math.Max(PartBytes / 4, text.Length / (SizeOf(block) / limit + 1));
        while (text.Length - start > length + length / 4)
        {
            var stop = text.AsSpan(start + length).IndexOfAny(" 。、，");
            if (stop < 0) break;
            var end = start + length + stop + 1;
            yield return block with { Text = text[start..end].TrimEnd() };
            start = end;
        }
        yield return start == 0 ? block : block with { Text = text[start..] };
    }
}
