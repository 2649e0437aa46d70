using System.Runtime.InteropServices;

namespace Ten.Rendering.Search;

/// <summary>What one page has of one word.</summary>
/// <param name="Parts">A bit for each part of the text that has it, or if any heading has it, for each part with such a heading.</param>
internal record struct Occurrence(int Page, int Count, bool InTitle, bool InHeading, int Parts);

/// <param name="Words">In the text.</param>
/// <param name="TitleWords">The different words of the title, as a query of it would count them.</param>
internal readonly record struct PageLength(int Words, int TitleWords);

/// <summary>
/// Inverts a run of pages. Each run is made on one thread and kept as packed bytes in the order of its words, so that a large
/// site needs neither locks nor an object for each word.
/// </summary>
internal sealed class SearchSegment
{
    /// <summary>Parts a word's key from its spelling with accents, and sorts before any letter.</summary>
    public const char KeyEnd = '\t';

    private readonly Dictionary<string, Tally> _tallies = [];
    private readonly Dictionary<string, Tally>.AlternateLookup<ReadOnlySpan<char>> _talliesBySpan;
    private readonly SearchWords _words;
    private readonly List<(int Word, Occurrence Occurrence)> _byPage = [];
    private readonly List<Occurrence> _byWord = [];

    private Occurrence _place;
    private int _firstOfPage;
    private int _length;
    private int _titleLength;

    public SearchSegment()
    {
        _talliesBySpan = _tallies.GetAlternateLookup<ReadOnlySpan<char>>();
        _words = new SearchWords(Take);
    }

    public PageLength Add(int number, SearchPage page)
    {
        (_firstOfPage, _length, _titleLength) = (_byPage.Count, 0, 0);
        _place = new Occurrence(number, Count: 0, InTitle: true, InHeading: false, Parts: 0);
        _words.Read(page.Title);
        _place = _place with { InTitle = false, Count = 1 };
        _words.Read(page.Keywords);
        foreach (var (index, part) in page.Parts.Index())
        {
            foreach (var block in part)
            {
                // An introduction names what the page goes into further down, which is where a result should lead.
                var isIntroduction = index == 0 && block.Id.Length == 0 && page.Parts[^1] is [.., { Id.Length: > 0 }];
                _place = _place with { InHeading = true, Parts = isIntroduction ? 0 : 1 << index };
                _words.Read(block.Heading);
                _place.InHeading = false;
                _words.Read(block.Text);
            }
        }
        return new PageLength(_length, _titleLength);
    }

    /// <summary>Packs what was added, and starts again.</summary>
    public Reader Finish()
    {
        var (words, tallies) = (_tallies.Keys.Select(WithKey).ToArray(), _tallies.Values.ToArray());
        Array.Sort(words, tallies, StringComparer.Ordinal);
        var occurrences = InOrderOf(tallies);

        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (var (word, tally) in words.Zip(tallies))
        {
            writer.Write(word);
            writer.Write7BitEncodedInt(tally.Pages);
            foreach (var each in occurrences[..tally.Pages])
            {
                writer.Write7BitEncodedInt(Math.Min(each.Count, 1000) << 2 | (each.InTitle ? 2 : 0) | (each.InHeading ? 1 : 0));
                writer.Write7BitEncodedInt(_place.Page - each.Page);
                writer.Write7BitEncodedInt(each.Parts);
            }
            occurrences = occurrences[tally.Pages..];
        }

        _tallies.Clear();
        _byPage.Clear();
        return new Reader(bytes.ToArray(), _place.Page);
    }

    // A counting sort, which keeps the occurrences of one word in the order of their pages.
    private Span<Occurrence> InOrderOf(Tally[] tallies)
    {
        var (nextOfWord, total) = (new int[tallies.Length], 0);
        foreach (var tally in tallies)
        {
            nextOfWord[tally.Word] = total;
            total += tally.Pages;
        }

        CollectionsMarshal.SetCount(_byWord, total);
        var sorted = CollectionsMarshal.AsSpan(_byWord);
        foreach (var (word, occurrence) in _byPage) sorted[nextOfWord[word]++] = occurrence;
        return sorted;
    }

    private static string WithKey(string word)
    {
        var key = SearchLetters.Fold(word);
        return key == word ? word : key + KeyEnd + word;
    }

    private void Take(ReadOnlySpan<char> word, bool isPlain)
    {
        ref var tally = ref CollectionsMarshal.GetValueRefOrAddDefault(_talliesBySpan, word, out var isKnown);
        if (!isKnown) tally.Word = _tallies.Count - 1;

        _length += _place.Count;
        if (!isKnown || tally.Last < _firstOfPage)
        {
            if (_place.InTitle && isPlain && !IsEndOfRun(word)) _titleLength++;
            (tally.Last, tally.Pages) = (_byPage.Count, tally.Pages + 1);
            _byPage.Add((tally.Word, _place));
            return;
        }

        ref var known = ref CollectionsMarshal.AsSpan(_byPage)[tally.Last].Occurrence;
        known.Count += _place.Count;
        if (_place.InHeading == known.InHeading) known.Parts |= _place.Parts;
        else if (_place.InHeading) (known.InHeading, known.Parts) = (true, _place.Parts);
    }

    private static bool IsEndOfRun(ReadOnlySpan<char> word) => word is [var only] && SearchWords.IsUnspaced(only);

    /// <param name="Word">Its number in this run.</param>
    /// <param name="Last">Where its latest occurrence is.</param>
    private record struct Tally(int Word, int Pages, int Last);

    /// <summary>Goes through a finished run, word by word.</summary>
    internal sealed class Reader(byte[] bytes, int lastPage) : BinaryReader(new MemoryStream(bytes))
    {
        public int LastPage => lastPage;

        public string? NextWord() => BaseStream.Position < bytes.Length ? ReadString() : null;

        /// <summary>Adds the occurrences of the word that was read, in the order of their pages.</summary>
        public void ReadOccurrences(List<Occurrence> into)
        {
            for (var pages = Read7BitEncodedInt(); pages > 0; pages--)
            {
                var code = Read7BitEncodedInt();
                var page = lastPage - Read7BitEncodedInt();
                into.Add(new Occurrence(page, Count: code >> 2, InTitle: (code & 2) != 0, InHeading: (code & 1) != 0,
                    Parts: Read7BitEncodedInt()));
            }
        }
    }
}
