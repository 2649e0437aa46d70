using System.Runtime.ExceptionServices;
using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site;
using Ten.Engines;

namespace Ten.Rendering.Search;

/// <summary>
/// Writes the index of one language, as the theme's <c>files.js</c> reads it. The manifest names lists of the shards of
/// words and of spellings, and the catalogs; a catalog names the parts of its pages' text.
/// </summary>
internal sealed class SearchIndex(RenderJob job, IReadOnlyList<PageEntry> pages)
{
    private const int Version = 1;
    private const int PagesInCatalog = 128;
    private const int MostCatalogsInSegment = 4;
    private const int Strengths = 16;

    // BM25's usual constants.
    private const double Saturation = 1.2;
    private const double LengthWeight = 0.75;

    private readonly SearchFiles _files = new(job.Deliver);
    private readonly PageLength[] _lengths = new PageLength[pages.Count];
    private readonly string[] _catalogs = new string[(pages.Count + PagesInCatalog - 1) / PagesInCatalog];

    /// <returns>The manifest. The job publishes the other files.</returns>
    public byte[] Write(Language language)
    {
        var (words, spellings) = Merge(ReadPages());
        var stemmer = StemmerOf(language.Tag);
        foreach (var file in _files.Routes) job.Publish(file);
        return SearchFiles.Json(json =>
        {
            json.WriteStartObject();
            json.WriteNumber("version", Version);
            json.WriteNumber("pages", pages.Count);
            json.WriteString("stemmer", stemmer);
            json.WritePropertyName("stopWords");
            json.WriteTexts(StopWordsOf(language));
            json.WritePropertyName("words");
            json.WriteRows(Shard.Rows(words));
            json.WritePropertyName("spellings");
            json.WriteRows(Shard.Rows(spellings));
            json.WritePropertyName("catalogs");
            json.WriteTexts(_catalogs);
            json.WriteEndObject();
        });
    }

    /// <summary>
    /// Five bits to a character, the lowest first. A last digit counts from "(" and any other from "]", so JSON escapes none.
    /// </summary>
    private static void AppendNumber(StringBuilder text, int number)
    {
        for (; number >= 32; number >>= 5) text.Append((char)(']' + (number & 31)));
        text.Append((char)('(' + number));
    }

    private string[] StopWordsOf(Language language)
    {
        var words = job.Site.WordsOf(language).Text("search_stop_words").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(words, word => SearchLetters.Fold(SearchLetters.Lower(word)));
    }

    private string? StemmerOf(string language)
    {
        var name = language.Split('-', '_')[0].ToLowerInvariant() + ".js";
        if (!EmbeddedAssets.List("stemmers/").Contains(name)) return null;
        return _files.Add(EmbeddedAssets.ReadBytes("stemmers/" + name), ".js") + ".js";
    }

    private SearchSegment.Reader[] ReadPages()
    {
        // Each segment sorts its own words, so few are faster. There must still be one for each core.
        var catalogsInSegment = Math.Clamp(_catalogs.Length / Environment.ProcessorCount, 1, MostCatalogsInSegment);
        var runs = Enumerable.Range(0, _catalogs.Length).Chunk(catalogsInSegment).ToList();
        var segments = new SearchSegment.Reader[runs.Count];
        using var segmentOfThread = new ThreadLocal<SearchSegment>();
        try
        {
            Parallel.For(0, segments.Length, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, run =>
            {
                var segment = segmentOfThread.Value ??= new SearchSegment();
                foreach (var catalog in runs[run]) _catalogs[catalog] = ReadCatalog(catalog, segment);
                segments[run] = segment.Finish();
            });
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }
        return segments;
    }

    /// <returns>Its file.</returns>
    private string ReadCatalog(int catalog, SearchSegment segment)
    {
        var numbers = Enumerable.Range(0, pages.Count).Skip(catalog * PagesInCatalog).Take(PagesInCatalog);
        var parts = numbers.Select(number => ReadPage(number, segment)).ToList();
        return _files.AddRows(parts);
    }

    /// <returns>The files of its parts.</returns>
    private string[] ReadPage(int number, SearchSegment segment)
    {
        var entry = pages[number];
        var reading = job.ForText(job.Site.Routes.Find(entry.Url) ?? throw new InvalidOperationException($"'{entry.Url}' has no route."));
        var page = SearchPage.Read(entry, reading);

        // What was read counts. The mistakes and the files are those of the page's own rendering.
        reading.Record.Problems.Clear();
        reading.Record.Published.Clear();
        lock (job.Record) job.Record.Add(reading.Record);

        _lengths[number] = segment.Add(number, page);
        return [.. page.Parts.Select(part => _files.Add(page.ToJson(part)))];
    }

    private (List<Shard> Words, List<Shard> Spellings) Merge(SearchSegment.Reader[] segments)
    {
        var byWordThenPage = Comparer<(string Word, int LastPage)>.Create((a, b) =>
            a.Word == b.Word ? a.LastPage - b.LastPage : string.CompareOrdinal(a.Word, b.Word));
        var queue = new PriorityQueue<SearchSegment.Reader, (string Word, int LastPage)>(byWordThenPage);

        void Advance(SearchSegment.Reader segment)
        {
            if (segment.NextWord() is { } word) queue.Enqueue(segment, (word, segment.LastPage));
            else segment.Dispose();
        }

        var (words, spellings) = (new SearchShards(_files), new SearchSpellings());
        var averageLength = 1 + _lengths.DefaultIfEmpty().Average(length => length.Words);
        var occurrences = new List<Occurrence>();
        foreach (var segment in segments) Advance(segment);
        while (queue.TryDequeue(out var segment, out var current))
        {
            segment.ReadOccurrences(occurrences);
            Advance(segment);
            if (queue.TryPeek(out _, out var next) && next.Word == current.Word) continue;

            var keyAndText = current.Word.Split(SearchSegment.KeyEnd);
            words.Add([keyAndText[0], Postings(occurrences, averageLength), .. keyAndText.AsSpan(1)]);
            spellings.Add(keyAndText[0], pages: occurrences.Count);
            occurrences.Clear();
        }
        return (words.Finish(), spellings.Publish(_files));
    }

    // A posting holds all that ranking needs to know of its page, so that a query downloads no table of pages.
    private string Postings(List<Occurrence> occurrences, double averageLength)
    {
        var (text, previous) = (new StringBuilder(4 * occurrences.Count), 0);
        foreach (var each in occurrences)
        {
            var length = _lengths[each.Page];
            var norm = Saturation * (1 - LengthWeight + LengthWeight * length.Words / averageLength);
            var strength = (int)(Strengths * each.Count / (each.Count + norm));
            var place = 2 * (each.InTitle ? Math.Max(1, length.TitleWords) : 0) + (each.InHeading ? 1 : 0);
            AppendNumber(text, each.Page - previous);
            AppendNumber(text, Strengths * place + strength);
            AppendNumber(text, each.Parts);
            previous = each.Page;
        }
        return text.ToString();
    }
}
