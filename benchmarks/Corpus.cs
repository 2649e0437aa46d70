using System.Text;

namespace Ten.Benchmarks;

/// <summary>A seeded site that Ten and Hugo both read: pages of about 5 KB with tags, links and a table, and code in every third.</summary>
/// <param name="isOneSection">Puts every page in one section and under one tag, which is where quadratic work would show.</param>
internal sealed class Corpus(int pages, bool isOneSection = false)
{
    private const int VocabularySize = 100_000;

    private static readonly string[] Vocabulary = MakeVocabulary(new Random(10));

    private static readonly (string Language, string Code)[] Samples =
    [
        ("rust", "pub fn NAME(cups: &mut Vec<Cup>) -> Result<usize, Spill> {\n    // Keep what holds at least SIZE ml.\n    cups.retain(|cup| cup.ml >= SIZE);\n    for cup in cups.iter_mut() {\n        cup.fill(\"NAME\")?;\n    }\n    Ok(cups.len())\n}"),
        ("python", "class NAME(Kettle):\n    \"\"\"Boils SIZE ml.\"\"\"\n\n    def boil(self, cups: list[Cup]) -> None:\n        while self.degrees < SIZE:\n            self.heat(watts=2_000)\n        for cup in cups:\n            cup.fill(f\"NAME {self.degrees}\")"),
        ("csharp", "internal sealed class NAME(Kettle kettle)\n{\n    // Waits SIZE seconds.\n    public async Task<string> Brew(Cup cup)\n    {\n        await kettle.Boil(seconds: SIZE);\n        return $\"NAME {cup.Ml}\";\n    }\n}"),
        ("javascript", "const NAME = async (cups = []) => {\n  // At most SIZE at a time.\n  const full = cups.slice(0, SIZE).map(({ ml }) => ml * 2);\n  if (!full.length) {\n    throw new Error(`NAME: ${cups}`);\n  }\n  return await pour(full);\n};"),
    ];

    private readonly Random _random = new(10);

    public string PathOf(int page) => $"s{(isOneSection ? 0 : page / 100)}/p{page}";

    public void WriteTo(string site)
    {
        Workbench.Write(site, "content/_index.md", "---\ntitle: Corpus\n---\n");
        for (var page = 0; page < pages; page++)
        {
            if (page % 100 == 0) Workbench.Write(site, $"content/{PathOf(page).Split('/')[0]}/_index.md", $"---\ntitle: {Words(2)}\n---\n");
            Workbench.Write(site, $"content/{PathOf(page)}.md", Page(page));
        }
    }

    private string Page(int number)
    {
        var tags = string.Join(", ", Enumerable.Range(0, 3).Select(i => isOneSection && i == 0 ? "all" : $"t{i * 20 + _random.Next(20)}"));
        var text = new StringBuilder($"---\ntitle: {Words(5)}\ndescription: {Words(12)}\ndate: {new DateOnly(2016, 1, 1).AddDays(_random.Next(3600)):O}\ntags: [{tags}]\n---\n");
        for (var part = 0; part < 4; part++)
        {
            var link = $"[{Words(2)}](/{PathOf(_random.Next(pages))}/{(part == 0 ? "#part-1" : "")})";
            text.Append(System.Globalization.CultureInfo.InvariantCulture, $"\n## Part {part}\n\n{Words(40)} **{Words(2)}** {Words(35)} {link}.\n\n{Words(35)} `{Words(1)}` {Words(40)}.\n");
        }
        text.Append("\n| A | B |\n|---|---|\n").AppendJoin("", Enumerable.Range(0, 4).Select(_ => $"| {Words(2)} | {Words(3)} |\n"));
        var (language, code) = Samples[number / 3 % Samples.Length];
        return text.Append(number % 3 == 0 ? $"\n```{language}\n{code.Replace("NAME", Words(1)).Replace("SIZE", $"{number}")}\n```\n" : "").ToString();
    }

    private static string[] MakeVocabulary(Random random)
    {
        string Syllable(int _) => $"{"bdfgklmnprst"[random.Next(12)]}{"aeiou"[random.Next(5)]}";
        string Word(int _) => string.Concat(Enumerable.Range(0, random.Next(2, 5)).Select(Syllable));
        return [.. Enumerable.Range(0, int.MaxValue).Select(Word).Distinct().Take(VocabularySize)];
    }

    private string Words(int count) => string.Join(' ', Enumerable.Range(0, count).Select(_ => NextWord()));

    // As in a real language (Zipf's law), the word of rank n is about n times as rare as the first.
    private string NextWord() => Vocabulary[(int)Math.Pow(VocabularySize, _random.NextDouble()) - 1];
}
