namespace Ten.Benchmarks;

/// <summary>Ten alone, with its own theme, on the shape of site that is hardest for it.</summary>
internal static class Scale
{
    public static async Task Run(Workbench bench, int pages)
    {
        var site = bench.NewSite(new(pages, isOneSection: true));
        await Workbench.Run(site, "dotnet", "restore");
        var build = await Workbench.Run(site, "dotnet", "build", "--no-restore", "-p:UseSharedCompilation=false");
        Console.WriteLine($"build  {build.Seconds,6:0.0} s  peak {build.PeakMb:0} MB");
        var export = await Workbench.Run(site, [.. Workbench.App, "export", "--no-cache"]);
        Console.WriteLine($"export {export.Seconds,6:0.0} s  peak {export.PeakMb:0} MB  one page is {new FileInfo(Path.Combine(site, "build/s0/p4/index.html")).Length:N0} bytes");
    }
}
