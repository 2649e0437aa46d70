using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Settings;

namespace Ten.Content.RunBlocks;

/// <summary>Finds what can be known of run blocks without running anything.</summary>
internal sealed class RunChecker(SiteSources sources, Func<string, FileText?> readFile)
{
    private readonly RunSettings _config = sources.Config.Run;

    public static string? MistakeIn(RunFence fence, RunOptions options) => options.Mistake ?? (options.File, fence.CodeDigest) switch
    {
        (null, "") => "This run block has no code. Write some, or name a file with file=.",
        ({ } file, not "") => $"This run block has both code and file={file}, and only one can run. Empty the block, or use title= for a caption.",
        _ => null,
    };

    public IEnumerable<Problem> Check(PageEntry page)
    {
        foreach (var fence in page.Document.Runs)
        {
            Problem At(Rule rule, string message) => new(rule, page.Document.File, fence.Place, message);
            var options = new RunOptions(fence.Info);
            if (MistakeIn(fence, options) is { } mistake)
            {
                yield return At(Rules.RunFailed, mistake);
                continue;
            }
            if (!_config.Allows(options.Language))
                yield return At(Rules.RunFailed, $"This site does not allow {options.Language} to run. {_config.HowToAllow(options.Language)}");
            foreach (var (typed, path) in RunFiles.NamedBy(options, page, sources.Folders))
            {
                if (FaultOf(typed, path, isText: typed == options.File, At, "A path starts from the page's folder, or with '/' from the project's.") is { } problem) yield return problem;
            }
        }
    }

    public IEnumerable<Problem> CheckConfig()
    {
        // A published app carries the seed only if one of its pages needs it.
        if (sources.Config.Postgres.Seed is { } seed && HasSql() && FaultOf(seed.Text, RunFiles.BesideConfig(seed.Text, sources.Folders), isText: true,
            (rule, message) => new(rule, SiteFile.Config, seed.Place, message), "The path starts from the folder of site.toml.") is { } problem)
        {
            yield return problem;
        }
    }

    private bool HasSql() =>
        sources.Documents.Any(document => document.Runs.Any(fence => _config.UsesPostgres(new RunOptions(fence.Info).Language)));

    private Problem? FaultOf(string typed, string? path, bool isText, Func<Rule, string, Problem> report, string advice) =>
        path is null ? report(Rules.LeavesSite, $"'{typed}' lies outside the site. Move the file into the project.")
        : readFile(path) is not { } file ? report(Rules.BrokenLink, $"There is no file '{path}' in the site. {advice}")
        : isText ? file.ProblemIn(new(Area.Project, path)) : null;
}
