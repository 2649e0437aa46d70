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

    private readonly Dictionary<string, int> _numbers = [];
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> _numbersBySpan;
    private readonly SearchWords _words;

    /// <summary>The occurrences of one word form a chain from its last one back.</summary>
    private readonly List<(Occurrence Occurrence, int Previous)> _occurrences = [];
    private readonly List<int> _lastOfWord = [];

    private Occurrence _place;
    private int _length;
    private int _titleLength;

    public SearchSegment()
    {
        _numbersBySpan = _numbers.GetAlternateLookup<ReadOnlySpan<char>>();
        _words = new SearchWords(Take);
    }

    public PageLength Add(int number, SearchPage page)
    {
        (_length, _titleLength) = (0, 0);
        _place = new Occurrence(number, Count: 0, InTitle: true, InHeading: false, Parts: 0);
        _words.Read(page.Title);
        _place = _place with { InTitle = false, Count = 1 };
        _words.Read(page.Keywords);
        foreach (var (index, part) in page.Parts.Index())
        {
            foreach (var block in part)
            {
                _place = _place with { InHeading = true, Parts = 1 << index };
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
        var (words, numbers) = (_numbers.Keys.Select(WithKey).ToArray(), _numbers.Values.ToArray());
        Array.Sort(words, numbers, StringComparer.Ordinal);

        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (var (word, number) in words.Zip(numbers))
        {
            writer.Write(word);
            for (var at = _lastOfWord[number]; at >= 0; at = _occurrences[at].Previous)
            {
                var each = _occurrences[at].Occurrence;
                writer.Write7BitEncodedInt(Math.Min(each.Count, 1000) << 3 | (each.InTitle ? 4 : 0) | (each.InHeading ? 2 : 0) | 1);
                writer.Write7BitEncodedInt(_place.Page - each.Page);
                writer.Write7BitEncodedInt(each.Parts);
            }
            writer.Write7BitEncodedInt(0);
        }

        _numbers.Clear();
        _occurrences.Clear();
        _lastOfWord.Clear();
        return new Reader(bytes.ToArray(), _place.Page);
    }

    private static string WithKey(string word)
    {
        var key = SearchLetters.Fold(word);
        return key == word ? word : key + KeyEnd + word;
    }

    private void Take(ReadOnlySpan<char> word, bool isPlain)
    {
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(_numbersBySpan, word, out var isKnown);
        if (!isKnown)
        {
            number = _lastOfWord.Count;
            _lastOfWord.Add(-1);
        }

        _length += _place.Count;
        var last = _lastOfWord[number];
        if (last < 0 || _occurrences[last].Occurrence.Page != _place.Page)
        {
            if (_place.InTitle && isPlain && !IsEndOfRun(word)) _titleLength++;
            _lastOfWord[number] = _occurrences.Count;
            _occurrences.Add((_place, last));
            return;
        }

        ref var known = ref CollectionsMarshal.AsSpan(_occurrences)[last].Occurrence;
        known.Count += _place.Count;
        if (_place.InHeading == known.InHeading) known.Parts |= _place.Parts;
        else if (_place.InHeading) (known.InHeading, known.Parts) = (true, _place.Parts);
    }

    private static bool IsEndOfRun(ReadOnlySpan<char> word) => word is [var only] && SearchWords.IsUnspaced(only);

    /// <summary>Goes through a finished run, word by word.</summary>
    internal sealed class Reader(byte[] bytes, int lastPage) : BinaryReader(new MemoryStream(bytes))
    {
        public int LastPage => lastPage;

        public string? NextWord() => BaseStream.Position < bytes.Length ? ReadString() : null;

        /// <summary>Adds the occurrences of the word that was read, in the order of their pages.</summary>
        public void ReadOccurrences(List<Occurrence> into)
        {
            var start = into.Count;
            for (var code = Read7BitEncodedInt(); code != 0; code = Read7BitEncodedInt())
            {
                var page = lastPage - Read7BitEncodedInt();
                into.Add(new Occurrence(page, Count: code >> 3, InTitle: (code & 4) != 0, InHeading: (code & 2) != 0,
                    Parts: Read7BitEncodedInt()));
            }
            into.Reverse(start, into.Count - start);
        }
    }
}
