using System.Text.Json;
using System.Text.RegularExpressions;
using static Ten.Benchmarks.Workbench;

namespace Ten.Benchmarks;

/// <summary>The cold export of a site full of formulas, with Node and without, beside KaTeX alone in Node.</summary>
internal static partial class MathBench
{
    private const int Rounds = 3;

    /// <summary>The copy that building Ten has fetched, so both sides run one version.</summary>
    private const string Katex = "src/Ten.Runtime/obj/npm/node_modules/katex";

    private const string Baseline = """
        const katex = require(process.argv[2]);
        for (const [tex, displayMode] of require("./formulas.json"))
          katex.renderToString(tex, { displayMode, throwOnError: false, strict: "ignore" });
        """;

    public static async Task Run(Workbench bench, string folder)
    {
        var (site, alone) = (bench.SiteOf(folder), bench.NewFolder());
        await Workbench.Run(site, "dotnet", "build");

        var formulas = Directory.EnumerateFiles(Path.Combine(site, "content"), "*.md", SearchOption.AllDirectories)
            .SelectMany(page => Formula().Matches(File.ReadAllText(page)))
            .DistinctBy(formula => formula.Value)
            .Select(formula => new object[] { Label().Replace(formula.Groups["tex"].Value, ""), formula.Groups["display"].Success })
            .ToList();
        Write(alone, "formulas.json", JsonSerializer.Serialize(formulas));
        Write(alone, "baseline.cjs", Baseline);

        var baseline = await Typical(alone, "node", "baseline.cjs", Path.GetFullPath(Katex));
        Console.WriteLine($"{formulas.Count:N0} formulas");
        Console.WriteLine($"KaTeX alone  {baseline}");
        foreach (var (name, setting) in new Dictionary<string, string> { ["with Node"] = "on", ["without"] = "off" })
        {
            var export = await Typical(site, ["env", $"TEN_NODE={setting}", .. App, "export", "--no-cache", "--output", setting]);
            Console.WriteLine($"{name,-12} {export}, ratio {export.Seconds / baseline.Seconds:0.0}");
        }

        await Workbench.Run(site, "diff", "-rq", "on", "off");
        Console.WriteLine("Both wrote the same bytes.");
    }

    private static async Task<Measurement> Typical(string folder, params string[] command)
    {
        List<Measurement> rounds = [];
        while (rounds.Count < Rounds) rounds.Add(await Workbench.Run(folder, command));
        return Measurement.Typical(rounds);
    }

    [GeneratedRegex(@"(?<display>\$\$)(?<tex>(?s:.+?))\$\$|\$(?<tex>[^$\n]+)\$")]
    private static partial Regex Formula();

    /// <summary>Ten numbers equations itself, and KaTeX would give up at this.</summary>
    [GeneratedRegex(@"\\label\{[^}]*\}")]
    private static partial Regex Label();
}
