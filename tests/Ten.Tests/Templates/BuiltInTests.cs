using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;
using Ten.Rendering.Templates;

namespace Ten.Tests.Templates;

/// <summary>Scriban's functions and operators on Ten's values.</summary>
public class BuiltInTests
{
    private static TestSite Site(string template) => new()
    {
        ["templates/page.html"] = template,
        ["content/a.md"] = "---\ndate: 2024-03-07T23:30:00+09:00\nupdated: 2024-03-10T14:30:00Z\nweight: 2\ntags: [tea, Éclair]\n---\n*R*",
    };

    [Theory]
    [InlineData("page.date | date.to_string '%-d %-m %_m %^b %0e %%d %-H %:z %G-%V'", "7 3  3 MAR 07 %d 23 +09:00 2024-10")]
    [InlineData("page.date | date.to_string", "07 Mar 2024")]
    [InlineData("page.date | date.add_days 1", "2024-03-08T23:30:00+09:00")]
    [InlineData("page.date | date.add_months '1' | date.add_hours 1 | date.to_string '%F %R %z'", "2024-04-08 00:30 +0900")]
    [InlineData("'March 1, 2024' | date.add_years 1", "2025-03-01")]
    [InlineData("page.date + (timespan.from_hours 1)", "2024-03-08T00:30:00+09:00")]
    [InlineData("d = page.date; d -= (timespan.from_days 1) * 2; d", "2024-03-05T23:30:00+09:00")]
    [InlineData("(page.updated - page.date).days", "3")]
    [InlineData("page.updated - page.date > (timespan.from_days 2)", "true")]
    [InlineData("date.now - page.date > timespan.zero", "true")]
    [InlineData("'2024-03-07T23:30:00+09:00' | date.parse | date.to_string '%R %z'", "23:30 +0900")]
    [InlineData("date.parse '7 mars 2024' '%-d %B %Y' 'fr'", "07 Mar 2024")]
    [InlineData("page.date | date.parse_to_string '%R'", "23:30")]
    [InlineData("page.date | date.to_string '%A %e %B, %g%B' 'pl-PL'", "czwartek  7 marca, March")]
    [InlineData("page.date | date.to_string '%B %Y, %b' 'ru'", "март 2024, март")]
    [InlineData("page.date | date.to_string '%-d %b' 'ru'", "7 мар.")]
    [InlineData("page.date | date.to_string '%-d %B' 'ca'", "7 de març")]
    [InlineData("page.date | date.to_string '%-d de %B' 'ca'", "7 de març")]
    [InlineData("page.date | date.to_string '%Y' 'th'", "2567")]
    [InlineData("page.date | object.format 'd MMMM' 'pl'", "7 marca")]
    [InlineData("'1234.5' | math.format 'N2' 'de-DE'", "1.234,50")]
    [InlineData("'3' | math.times 2 | math.plus page.weight | math.round", "8")]
    [InlineData("[content, page.date, page.tags] | object.to_json | raw", """["\u003Cp\u003E\u003Cem\u003ER\u003C/em\u003E\u003C/p\u003E\n","2024-03-07T23:30:00+09:00",["tea","\u00C9clair"]]""")]
    [InlineData("(site | object.to_json | object.from_json).pages[0].url", "/a.html")]
    [InlineData("raw '' | object.default 'none'", "none")]
    [InlineData("[object.size(content), object.typeof(content), object.kind(page.date)] | array.join ' '", "18 string date")]
    [InlineData("(page | object.has_key 'title') && !(page | object.has_value 'description')", "true")]
    [InlineData("(['tea'] | array.contains page.tags[0]) && (page.tags | array.contains 'tea') && ([2] | array.contains page.weight)", "true")]
    [InlineData("page.tags | array.add 'tea' | array.uniq | array.sort | array.join ' '", "Éclair tea")]
    [InlineData("['b10', 'Ł', 'B2', 'm', null] | array.sort | array.join ' '", " B2 b10 Ł m")]
    [InlineData("[page, null] | array.map 'date.year'", "[2024]")]
    [InlineData("\"e\\u0301\" | string.starts_with 'e'", "true")]
    [InlineData("for i in 1..page.weight; i; end", "12")]
    [InlineData("$'{page.tags} {page.date.year}'", "[tea, Éclair] 2024")]
    [InlineData("[12345678901 | math.divided_by 2, '7' | math.divided_by 2, 7 | math.divided_by 2.0] | array.join ' '", "6172839450 3 3.5")]
    [InlineData("page.description | string.handleize; page.description | regex.replace '^$' 'none'", "none")]
    [InlineData("page.tags | array.each @object.size | array.join ' '", "3 6")]
    public async Task An_expression_gives(string expression, string expected)
    {
        using var site = Site("{{ " + expression + " }}");
        Assert.Equal(expected, await site.Exported("a.html"));
    }

    /// <summary>The exceptions are functions that are meant to tell the two apart, or that take text for a list of letters.</summary>
    [Theory]
    [InlineData("p.content", "'<p><em>R</em></p>\\n'", "array html math.times object.eval object.keys object.values")]
    [InlineData("p.tags[0]", "'tea'", "array math.times object.eval object.keys object.values object.kind object.typeof")]
    [InlineData("p.tags", "[p.tags[0], p.tags[1]]", "math")]
    [InlineData("p.weight", "2", "object.kind")]
    [InlineData("p.date", "'2024-03-07T23:30:00+09:00'", "array math object")]
    public void Every_built_in_takes_a_value_of_Tens_as_it_takes_its_plain_twin(string value, string twin, string exceptions)
    {
        using var site = Site("");
        var renderer = site.App.Current.Renderer;
        string Outcome(string name, IScriptCustomFunction function, string first)
        {
            var rest = string.Concat(Enumerable.Repeat(" 1", function.RequiredParameterCount - 1));
            var template = Template.Parse($"{{{{ p = get_page '/a.html'; {first} | {name}{rest} | raw }}}}");
            try
            {
                return $"{name}: {template.Render(new TemplateEngine(renderer.StartWithoutRoute(), from: null))}";
            }
            catch (ScriptRuntimeException)
            {
                return $"{name} fails";
            }
        }

        var calls = (
            from each in renderer.StartWithoutRoute().Functions
            from member in each.Value as ScriptObject ?? []
            let name = $"{each.Key}.{member.Key}"
            where member.Value is IScriptCustomFunction { RequiredParameterCount: > 0 } && name != "math.random"
            where !exceptions.Split(' ').Any(name.StartsWith)
            select (Name: name, Function: (IScriptCustomFunction)member.Value!)).ToList();

        Assert.InRange(calls.Count, 70, 200);
        Assert.Empty(calls.Select(call => Outcome(call.Name, call.Function, value))
            .Except(calls.Select(call => Outcome(call.Name, call.Function, twin))));
    }

    [Theory]
    [InlineData("page.date | date.to_string '%B' 'zz'", "no culture 'zz'")]
    [InlineData("'soon' | date.parse", "'soon' cannot be read")]
    public async Task What_would_give_wrong_text_is_a_warning(string expression, string expected)
    {
        using var site = Site("{{ " + expression + " }}");
        (await site.Run("export")).Lines.SkipLast(1).Are("templates/page.html(1, ... warning TEN023 ... " + expected);
    }

    [Fact]
    public async Task Only_a_site_with_languages_names_months_in_the_readers()
    {
        using var site = Site("{{ page.date | date.to_string '%a %B' }}");
        site["site.toml"] = "language = 'fr'";
        Assert.Equal("Thu March", await site.Exported("a.html"));

        site["site.toml"] = "language = 'fr'\n[languages.de]\nname = 'Deutsch'";
        site.Compile().Are();
        Assert.Equal("jeu. mars", await site.Exported("a.html"));
    }
}
