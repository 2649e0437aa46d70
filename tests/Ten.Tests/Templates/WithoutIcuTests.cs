using System.Text;
using Ten.Content.Settings;
using Ten.Content.TemplateFiles;
using Ten.Content.Text;
using Ten.Content.Values;

namespace Ten.Tests.Templates;

/// <summary>What Ten does itself, so that no output depends on the machine's ICU.</summary>
public class WithoutIcuTests
{
    [Fact]
    public void Normal_forms_agree_with_ICU()
    {
        // Later blocks gain marks with each version of Unicode, which the machine's ICU may or may not have.
        var letters = new (int From, int To)[] { (0x41, 0x6FF), (0x900, 0xC00), (0x1100, 0x11FF), (0x1E00, 0x212F), (0x3040, 0x30FF), (0xAC00, 0xAC80), (0x1D15E, 0x1D172) }
            .SelectMany(range => Enumerable.Range(range.From, range.To - range.From)).Select(char.ConvertFromUtf32).ToArray();
        var marks = new[] { "\u0301", "\u0323", "\u0308", "\u0345", "\u3099", "\u1161", "\u11A8", "\u093C", "" };
        var random = new Random(1);
        foreach (var letter in letters)
        {
            var text = letter + string.Concat(random.GetItems(marks, 3)) + letter;
            Assert.Equal(text.Normalize(NormalizationForm.FormC), Names.Nfc(text));
            Assert.Equal(text.Normalize(NormalizationForm.FormD), NormalForms.Decomposed(text));
        }
        Assert.Equal("\uD800é", Names.Nfc("\uD800e\u0301"));
    }

    [Theory]
    [InlineData("Part 1|Part 2|part 02b|Part 10|Part 100000000000000000000000|Part A")]
    [InlineData("v1.2|v1.9|v1.10|v2")]
    [InlineData("“Zebra”|9 lives|Æble|Đak|Éclair|Fig|Lak|Łąka|Lody|Øl|Straße|Strast|Zebra")]
    [InlineData("ґанок|ёж|жук|Ирис|іній|їжак|йод|кот")]
    [InlineData("あめ|イカ|うみ")]
    public void Titles_sort_as_a_reader_expects(string titles) =>
        Assert.Equal(titles, string.Join('|', titles.Split('|').Reverse().OrderBy(title => Collation.KeyOf(title), StringComparer.Ordinal)));

    [Theory]
    [InlineData("sv-FI", "Anis|Élan|Zink 9|Zink 10|Ånga|Ägg|Örter")]
    [InlineData("da", "Zink|Æble|Øl|Aarhus|Ås")]
    [InlineData("de", "Äpfel|Birne|Öl|Zimt")]
    [InlineData("es", "Nube|Ñame|Oca")]
    [InlineData("cs", "Cukr|Čaj|Hrnek|Chata|Idea")]
    [InlineData("hu", "Cukor|Csésze|Olaj|Öt|Őz")]
    [InlineData("pl", "Lody|Łąka|Zupa|Źle|Żaba")]
    [InlineData("tr", "Irmak|ışık|İçki|inek")]
    [InlineData("vi", "Áo|Ăn|Ấm|Dừa|Đá")]
    [InlineData("et", "Suvi|Zoo|Tee|Õun")]
    [InlineData("sr-Latn", "Luk|Ljubav")]
    [InlineData("kk", "ас|әже|бал")]
    [InlineData("fa", "باغ|پسته|توت|چای|حلوا")]
    [InlineData("th", "กา|เกม|ขม")]
    public void Each_language_has_its_alphabet(string language, string titles)
    {
        var order = Comparer<string>.Create((a, b) => Collation.Compare(a, b, Alphabet.Of(language)));
        Assert.Equal(titles, string.Join('|', titles.Split('|').Reverse().Order(order)));
    }

    [Theory]
    [InlineData("ga", "other one two few many other other other")]
    [InlineData("cy", "zero one two other other other other other")]
    [InlineData("pt-br", "one one other other other other other many")]
    [InlineData("pt-pt", "other one other other other other other many")]
    [InlineData("ru", "many one few few many many one many")]
    [InlineData("mt", "few one two few few many other other")]
    [InlineData("tlh", "other one other other other other other other")]
    public void Plural_forms_follow_Unicode(string language, string forms) =>
        Assert.Equal(forms.Split(' '), new[] { 0, 1, 2, 4, 8, 11, 21, 1_000_000 }.Select(count => Plurals.FormOf(language, count)));

    [Theory]
    [InlineData("https://BÜCHER.example:8080/tee ä/", "https://xn--bcher-kva.example:8080/tee%20%C3%A4")]
    [InlineData("https://bu\u0308cher.example/", "https://xn--bcher-kva.example")]
    public void A_host_is_written_in_ASCII(string typed, string expected) => Assert.Equal(expected, BaseUrl.Parse(typed)?.ToString());

    [Theory]
    [InlineData("14.03.2024", "2024-03-14")]
    [InlineData("03/14/2024", "2024-03-14")]
    [InlineData("14. 3. 2024 9:30", "2024-03-14T09:30:00+00:00")]
    [InlineData("3-3-2024", "2024-03-03")]
    [InlineData("03.04.2024", "is ambiguous")]
    [InlineData("14/03/24", "is ambiguous")]
    [InlineData("30/02/2024", "is not a date")]
    [InlineData("14/14/2024", "is not a date")]
    public void A_date_is_read_if_it_can_be_only_one_day(string text, string expected) =>
        Assert.Contains(expected, Dates.Parse(text) is { } date ? Dates.Format(date) : Dates.Explain(text));
}
