using System.Text;
using Ten.Engines;
using Ten.Engines.Formulas;

namespace Ten.Tests.Engines;

public class FormulaTests
{
    private readonly RenderCache _cache = new(null);

    [Fact]
    public void Each_mode_has_its_own_markup()
    {
        Assert.Contains("katex-html", Render("x"));
        Assert.DoesNotContain("katex-display", Render("x"));
        Assert.Contains("class=\"katex-display\" tabindex=\"0\"", Render("x", display: true));
        Assert.Contains("<math", Render("x", mathMlOnly: true));
        Assert.DoesNotContain("katex-html", Render("x", mathMlOnly: true));
        Assert.Contains("<mtable", Render(@"\begin{aligned} a \\ b \end{aligned} \tag{1}", display: true));
    }

    [Fact]
    public void Macros_apply_with_or_without_their_backslash()
    {
        Assert.Contains("<mi>α</mi>", Render(@"\tea", macros: new() { [@"\tea"] = @"\alpha" }));
        Assert.Contains("<mi>β</mi>", Render(@"\tea", macros: new() { ["tea"] = @"\beta" }));
    }

    [Fact]
    public void A_definition_does_not_reach_the_next_formula()
    {
        Render(@"\gdef\cup2{x}\gdef\pot{y}");

        Assert.Contains(@"Undefined control sequence: \pot", Assert.Throws<RenderFailure>(() => Render(@"\pot")).Message);
    }

    [Fact]
    public void Chemistry_is_drawn_and_defines_nothing_for_other_formulas()
    {
        Assert.Contains("<mi mathvariant=\"normal\">H</mi>", Render(@"\ce{H2O}"));
        Assert.Contains("<mi mathvariant=\"normal\">J</mi>", Render(@"x = \pu{4 kJ}"));
        Assert.Contains("mhchem", Assert.Throws<RenderFailure>(() => Render(@"\ce{A\bond{?}B}")).Message);

        Assert.Throws<RenderFailure>(() => Render(@"\tripledash"));
        Assert.Contains("<mi>α</mi>", Render(@"\newcommand{\ce}{\alpha}\ce"));
        Assert.Contains("<mi>β</mi>", Render(@"\ce \pu{4 kJ}", macros: new() { ["ce"] = @"\beta" }));
    }

    [Fact]
    public void Commands_that_write_links_or_html_are_not_obeyed() =>
        Assert.DoesNotMatch("<(a|img|b)[ >]", Render(@"\href{javascript:x}{y} \includegraphics{a.png} \text{<b>}"));

    [Theory]
    [InlineData(@"\def\a{\a}\a", 1)]
    [InlineData(@"\def\a#1{\a{#1#1}}\a x", 1)]
    [InlineData(@"\sqrt{", 3_000)]
    [InlineData("x", 30_000)]
    public void Runaway_input_fails_and_leaves_the_engine_usable(string tex, int times)
    {
        Assert.Throws<RenderFailure>(() => Render(string.Concat(Enumerable.Repeat(tex, times))));
        Assert.Contains("<mi>y</mi>", Render("y"));
    }

    [Fact]
    public void The_stylesheet_refers_to_exactly_the_listed_fonts()
    {
        var css = Encoding.UTF8.GetString(KatexFileRoute.Read("katex.min.css"));
        var urls = css.Split("url(").Skip(1).Select(rest => rest[..rest.IndexOf(')')]).ToList();

        Assert.NotEmpty(urls);
        Assert.Equal(KatexFileRoute.Files, urls.Append("katex.min.css").Order(StringComparer.Ordinal));
        Assert.All(urls, url => Assert.Equal("wOF2"u8, KatexFileRoute.Read(url).AsSpan(0, 4)));
    }

    private string Render(string tex, bool display = false, bool mathMlOnly = false, Dictionary<string, string>? macros = null) =>
        _cache.Run(new Formula(tex, display, mathMlOnly, macros ?? []));
}
