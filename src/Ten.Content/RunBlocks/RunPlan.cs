using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Routing;

namespace Ten.Content.RunBlocks;

/// <param name="Name">That of its stored result. Null when a mistake, which the checks report, leaves it without one.</param>
internal sealed record PlannedRun(RunFence Fence, RunOptions Options, string? Name);

/// <summary>
/// Names each block's result after all that it depends on, and after nothing that differs between machines or changes when the page moves.
/// </summary>
internal static class RunPlan
{
    public const int KeyLength = 20;

    /// <param name="digestOf">Of a file, by its path from the project; null if there is none.</param>
    public static List<PlannedRun> Of(IEnumerable<RunFence> fences, PageEntry page, SiteSources sources, Func<string, string?> digestOf)
    {
        var (config, postgres) = (sources.Config.Run, sources.Config.Postgres);
        var (plan, latest) = (new List<PlannedRun>(), new Dictionary<string, string?>());
        string? Read(string? path) => path is null ? null : digestOf(path);
        foreach (var fence in fences)
        {
            var options = new RunOptions(fence.Info);
            var language = options.Language;
            var parts = new List<(string Label, string? Value)> { ("language", language), ("code", fence.CodeDigest) };
            parts.AddRange(config.CommandFor(language).Select(word => ("command", (string?)word)));
            if (options.File is { } script) parts.Add(("script", Names.Nfc(script)));
            foreach (var (typed, path) in RunFiles.NamedBy(options, page, sources.Folders).OrderBy(file => file.Typed, StringComparer.Ordinal))
                parts.AddRange([("input", Names.Nfc(typed)), ("holds", Read(path))]);
            if (language == "csharp" && LibraryDigest(sources, digestOf) is { } library) parts.Add(("library", library));
            if (config.UsesPostgres(language))
            {
                parts.Add(("version", postgres.Version ?? ""));
                parts.Add(("seed", postgres.Seed is { } seed ? Read(RunFiles.BesideConfig(seed.Text, sources.Folders)) : ""));
            }
            if (config.IsStateful(language) && latest.TryGetValue(language, out var earlier)) parts.Add(("after", earlier));

            var isSound = RunChecker.MistakeIn(fence, options) is null && parts.TrueForAll(part => part.Value is not null);
            plan.Add(new(fence, options, latest[language] = isSound ? NameOf(language, parts) : null));
        }
        return plan;
    }

    /// <summary>The names of the results that some pages show.</summary>
    public static IEnumerable<string?> NamesOf(IEnumerable<PageEntry> pages, SiteSources sources, Func<string, string?> digestOf) =>
        pages.Where(page => page.Document.Runs.Count > 0).SelectMany(page => Of(page.Document.Runs, page, sources, digestOf)).Select(run => run.Name);

    private static string? LibraryDigest(SiteSources sources, Func<string, string?> digestOf) =>
        sources.Folders.HasApi && digestOf(ApiFiles.Code) is { } digest && digest != Digest.Of("") ? digest : null;

    private static string NameOf(string language, List<(string Label, string? Value)> parts)
    {
        var key = Digest.Of(string.Concat(parts.Select(part => FormattableString.Invariant($"{part.Label} {part.Value?.Length} {part.Value}\n"))));
        return $"{string.Concat(language.Take(20).Select(c => c is (>= 'a' and <= 'z') or (>= '0' and <= '9') ? c : '_'))}-{key.Substring(0, KeyLength)}";
    }
}
