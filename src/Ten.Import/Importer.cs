using Ten.Import.Docusaurus;
using Ten.Import.Fitting;
using Ten.Import.Hugo;
using Ten.Import.Jekyll;
using Ten.Import.MkDocs;
using Ten.Import.Writing;
using Ten.Import.Zola;

namespace Ten.Import;

/// <summary>The steps of an import: read the old site by its generator's rules, convert it, fit it to Ten's rules, and write it.</summary>
/// <param name="now">Decides which scheduled pages the old site has published.</param>
internal sealed class Importer(TextWriter progress, DateTimeOffset now, CancellationToken interrupted)
{
    /// <summary>Those with the most telling files come first.</summary>
    private static readonly Generator[] Generators =
        [DocusaurusSite.Generator, MkDocsSite.Generator, ZolaSite.Generator, HugoSite.Generator, JekyllSite.Generator];

    public void Import(string sourcePath, string targetPath)
    {
        var source = new OldFolder(sourcePath);
        var generator = Recognise(source, sourcePath);
        using var target = new TargetFolder(targetPath, source);

        Step($"Reading the {generator.Name} site in {sourcePath}");
        var site = new OldSite(generator.Name, source, now);
        generator.Read(site);
        if (!site.Pages.Exists(page => page.Source is not null))
            throw new Refusal($"'{sourcePath}' has the settings of a {generator.Name} site, but no pages. Is its content in a submodule?");
        Placing.Settle(site);
        Claims.Settle(site);
        Placing.RenameDrafts(site);

        Step($"Converting {site.Pages.Count} pages");
        Conversion.Run(site, interrupted);
        Defaults.Spread(site);
        HeadingIds.Keep(site);

        Step("Fitting URLs and links");
        var trial = new Trial(site, target);
        UrlFitting.Fit(site, trial);
        LinkFitting.Fit(site, trial);

        Step("Checking the new site");
        var problems = Lowering.Run(site, trial);
        var urls = KeptUrls.Of(site, trial.Load());
        target.Write("urls.lock", urls.ToLockFile());
        target.Write("IMPORT.md", Report.Write(site, urls, problems));
        Starter.AddTo(target);

        interrupted.ThrowIfCancellationRequested();
        target.Commit();
        progress.WriteLine(Report.Summary(site, urls));
        progress.WriteLine($"Read {Path.Join(targetPath, "IMPORT.md")} for what is left, and try the site there with: dotnet run -- serve");
    }

    private void Step(string what)
    {
        interrupted.ThrowIfCancellationRequested();
        progress.WriteLine(what);
    }

    private static Generator Recognise(OldFolder source, string typed)
    {
        if (Array.Find(Generators, generator => generator.Recognises(source)) is { } found) return found;
        var inner = source.Folders("").FirstOrDefault(folder => Generators.Any(each => each.Recognises(new(source.FullPath(folder)))));
        throw new Refusal($"'{typed}' is not a Hugo, Jekyll, Zola, MkDocs or Docusaurus site. " + (inner is null
            ? "Name the folder that has hugo.toml, config.toml, _config.yml, mkdocs.yml or docusaurus.config.js."
            : $"Did you mean '{Path.Join(typed, inner)}'?"));
    }
}
