namespace Ten.Content.Text;

/// <summary>
/// Unicode's canonical normal forms. <see cref="string.Normalize()"/> does nothing where .NET runs without ICU, and URLs and
/// anchors must not depend on that.
/// </summary>
internal static class NormalForms
{
    // Hangul syllables are not in the table. They follow from their leading consonant, vowel and trailing consonant.
    private const int FirstSyllable = 0xAC00;
    private const int FirstLead = 0x1100;
    private const int FirstVowel = 0x1161;
    private const int NoTrail = 0x11A7;
    private const int Leads = 19;
    private const int Vowels = 21;
    private const int Trails = 28;

    private static readonly Dictionary<int, int[]> Parts = [];
    private static readonly Dictionary<long, int> Composites = [];
    private static readonly Dictionary<int, int> Classes = [];

    static NormalForms()
    {
        static string[] Entries(string table) => table.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        static int[] Numbers(string entry) =>
            Array.ConvertAll(entry.Split('=', '>', '+', ':'), hex => int.Parse(hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture));

        foreach (var entry in Entries(UnicodeTable.Decompositions))
        {
            var codes = Numbers(entry);
            Parts[codes[0]] = [.. codes.Skip(1)];
            if (entry.Contains('=')) Composites[Pair(codes[1], codes[2])] = codes[0];
        }
        foreach (var entry in Entries(UnicodeTable.Classes))
        {
            var numbers = Numbers(entry);
            Classes[numbers[0]] = numbers[1];
        }
    }

    /// <summary>NFD.</summary>
    public static string Decomposed(string text) => TextOf(Decompose(text));

    /// <summary>NFC.</summary>
    public static string Composed(string text)
    {
        var composed = new List<int>(text.Length);
        var starter = -1;
        foreach (var code in Decompose(text))
        {
            var rank = ClassOf(code);
            var reachesStarter = starter >= 0 && (starter == composed.Count - 1 || ClassOf(composed[composed.Count - 1]) < rank);
            if (reachesStarter && Compose(composed[starter], code) is { } composite)
            {
                composed[starter] = composite;
                continue;
            }
            if (rank == 0) starter = composed.Count;
            composed.Add(code);
        }
        return TextOf(composed);
    }

    private static List<int> Decompose(string text)
    {
        var codes = new List<int>(text.Length + 4);
        for (var i = 0; i < text.Length; i += char.IsSurrogatePair(text, i) ? 2 : 1)
            AddParts(codes, char.IsSurrogatePair(text, i) ? char.ConvertToUtf32(text, i) : text[i]);

        // Each run of marks goes in the order of their classes.
        for (var start = 0; start < codes.Count; start++)
        {
            var end = start;
            while (end < codes.Count && ClassOf(codes[end]) != 0) end++;
            if (end - start > 1)
                foreach (var mark in codes.GetRange(start, end - start).OrderBy(ClassOf)) codes[start++] = mark;
            start = end;
        }
        return codes;
    }

    private static void AddParts(List<int> codes, int code)
    {
        if (IsSyllable(code))
        {
            var index = code - FirstSyllable;
            codes.Add(FirstLead + index / (Vowels * Trails));
            codes.Add(FirstVowel + index / Trails % Vowels);
            if (index % Trails != 0) codes.Add(NoTrail + index % Trails);
        }
        else if (code > 127 && Parts.TryGetValue(code, out var parts))
        {
            foreach (var part in parts) AddParts(codes, part);
        }
        else
        {
            codes.Add(code);
        }
    }

    private static int? Compose(int first, int second)
    {
        if (first - FirstLead is >= 0 and < Leads && second - FirstVowel is >= 0 and < Vowels)
            return FirstSyllable + ((first - FirstLead) * Vowels + second - FirstVowel) * Trails;
        if (IsSyllable(first) && (first - FirstSyllable) % Trails == 0 && second - NoTrail is > 0 and < Trails)
            return first + second - NoTrail;
        return second > 127 && Composites.TryGetValue(Pair(first, second), out var composite) ? composite : null;
    }

    private static bool IsSyllable(int code) => code - FirstSyllable is >= 0 and < Leads * Vowels * Trails;

    private static int ClassOf(int code) => code > 127 && Classes.TryGetValue(code, out var rank) ? rank : 0;

    private static long Pair(int first, int second) => ((long)first << 21) | (uint)second;

    private static string TextOf(List<int> codes)
    {
        var text = new StringBuilder(codes.Count);
        foreach (var code in codes)
        {
            if (code <= char.MaxValue) text.Append((char)code);
            else text.Append(char.ConvertFromUtf32(code));
        }
        return text.ToString();
    }
}
