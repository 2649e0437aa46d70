using System.Text.RegularExpressions;
using Ten.Engines;
using Ten.Engines.Formulas;

namespace Ten.Tests.Engines;

/// <summary>Node runs KaTeX as it is published. Jint runs an edited copy, and C# writes its markup.</summary>
public sealed class KatexEngineTests : IDisposable
{
    private static readonly string[] Formulas =
    [
        @"\begin{aligned} f(x) &= \int_0^\infty e^{-t^2}\,dt \\ &\leq \sqrt[3]{\frac{1}{2\pi}} \end{aligned} \tag{1'}",
        @"\left(\begin{array}{c|c:c} a & b & c \\ \hline 1 & 2 & 3 \end{array}\middle\|\begin{cases} x \\ y \end{cases}\right\rangle",
        @"\begin{CD} A @>f>> B \\ @VVV @| \\ C @= D \end{CD}",
        @"\text{a < b \& ``c'' --- ""d"" îï Łódź чай 茶 ⚗ 𝔸}",
        @"\textcolor{#f00}{x}\fcolorbox{red}{aqua}{y}\rule[-1ex]{0.00005em}{900em}\kern-0.00001em\verb|<&>|",
        @"\def\a#1{#1^2}\let\b=\a\edef\c{\noexpand\b}\expandafter\a\c x \noexpand\b é² % note",
        @"\href{https://example.org}{a}\htmlClass{b}{c}\mathchoice{D}{T}{S}{s}\newline x",
        @"\ce{2H2 + O2 ->[\Delta] 2H2O v} \pu{1.2e3 kJ//mol} \ce{A\bond{~-}B}",
        @"\ce{a}^b^c",
    ];

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [NeedsFact("node")]
    public void Node_and_Jint_agree_on_every_command()
    {
        var commands = Regex.Matches(EmbeddedAssets.ReadText("katex.js"), @"""\\(\\[A-Za-z]+)""").Select(name => name.Groups[1].Value);
        List<Formula> formulas =
        [
            .. commands.Distinct().Select(command => Inline($"{command}{{f}}{{y}}")),
            .. Formulas.Select(Inline),
            .. Formulas.Select(tex => Inline(tex) with { Display = true }),
            .. Formulas.Select(tex => Inline(tex) with { Display = true, MathMlOnly = true }),
        ];
        using var node = StartNode();

        // A busy machine can make Node pass on a formula.
        string AskNode(string request) => node.Ask(request) ?? node.Ask(request) ?? node.Ask(request) ?? "-Node gave no answer.";
        var inNode = formulas.AsParallel().AsOrdered().Select(formula => Outcome(formula, AskNode)).ToList();

        Assert.InRange(inNode.Count(html => html.Contains("<math")), 900, formulas.Count - 1);
        Assert.Equal(inNode, formulas.Select(formula => Outcome(formula, JintKatex.Ask)));
    }

    [NeedsFact("node")]
    public void Node_leaves_runaway_and_deep_formulas_to_Jint_and_goes_on()
    {
        using var node = StartNode();
        string Ask(string request) => node.Ask(request) ?? "-declined";
        var deep = Inline(new string('{', 600) + "x" + new string('}', 600));

        Assert.Equal("declined", Outcome(Inline(@"\def\a#1{\a{#1#1}}\a x"), Ask));
        Assert.Equal("declined", Outcome(deep, Ask));
        Assert.Contains("<mi>x</mi>", Outcome(deep, JintKatex.Ask));
        Assert.Contains("<mi>y</mi>", Outcome(Inline("y"), request => node.Ask(request) ?? Ask(request)));
    }

    [UnixFact]
    public void A_node_that_does_not_work_gives_no_answer_and_no_error()
    {
        string[] scripts = ["exit 1", "echo Welcome to your version manager; cat >/dev/null", "sleep 60", "cat >/dev/null"];
        foreach (var script in scripts)
        {
            _folder["node"] = $"#!/bin/sh\n{script}\n";
            if (!OperatingSystem.IsWindows())
                File.SetUnixFileMode(_folder.PathOf("node"), UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
            using var node = NodeKatex.Start(_folder.PathOf("node"), patience: TimeSpan.FromMilliseconds(300));

            Assert.Null(node?.Ask("{}"));
            Assert.Null(node?.Ask("{}"));
        }

        Assert.Null(NodeKatex.Start(_folder.PathOf("missing")));
    }

    private static NodeKatex StartNode() => NodeKatex.Start(Tools.Find("node")!)!;

    private static Formula Inline(string tex) => new(tex, Display: false, MathMlOnly: false, new Dictionary<string, string>());

    private static string Outcome(Formula formula, Func<string, string> ask)
    {
        try
        {
            return Katex.Render(formula, ask);
        }
        catch (RenderFailure failure)
        {
            return failure.Message;
        }
    }
}
