using static Ten.Benchmarks.Workbench;

namespace Ten.Benchmarks;

/// <summary>What one site costs with a cold compiler and no cache: the median time, and the highest peak.</summary>
internal sealed record ColdCost(Measurement Build, Measurement Export)
{
    /// <summary>The sites take turns, so that a busy moment slows all.</summary>
    public static async Task<ColdCost[]> Of(int rounds, params string[] sites)
    {
        foreach (var site in sites) await Run(site, "dotnet", "restore");
        var costs = new List<(string Site, ColdCost Cost)>();
        for (var round = 0; round < rounds; round++)
            foreach (var site in sites) costs.Add((site, await Once(site)));

        return
        [
            .. costs.GroupBy(each => each.Site, each => each.Cost).Select(same => new ColdCost(
                Build: Measurement.Typical([.. same.Select(cost => cost.Build)]),
                Export: Measurement.Typical([.. same.Select(cost => cost.Export)]))),
        ];
    }

    public override string ToString() => $"build {Build}  export {Export}";

    private static async Task<ColdCost> Once(string site)
    {
        Delete(site, "build", "bin", "obj/Debug", "obj/ten");
        var build = await Run(site, "dotnet", "build", "--no-restore", "-p:UseSharedCompilation=false");
        return new ColdCost(build, Export: await Run(site, [.. App, "export", "--no-cache"]));
    }
}
