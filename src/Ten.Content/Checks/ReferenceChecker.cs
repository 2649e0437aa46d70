using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.RunBlocks;
using Ten.Content.Settings;
using Ten.Content.Site;
using Ten.Content.Site.Api;
using Ten.Content.Values;

namespace Ten.Content.Checks;

/// <summary>Checks what a site says about its library: <c>[api]</c>, <c>[samples]</c> and <c>adds_to</c>.</summary>
internal static class ReferenceChecker
{
    public static IEnumerable<Problem> OfSite(SiteModel site)
    {
        if (!site.References.AreOn)
        {
            var tables =
                site.Config.Values.Entries.Where(entry => entry.Key == ApiSettings.Schema.Key || entry.Key == SampleSettings.Schema.Key);
            return tables.Select(table => new Problem(Rules.NoEffect, SiteFile.Config, table.KeyPlace,
                $"[{table.Key}] does nothing without the package {ApiFiles.Package}. Add that to the site's project."));
        }

        if (site.Config.Samples.Prelude is not { } prelude) return site.References.Maps.Problems;
        if (RunFiles.BesideConfig(prelude.Text, site.Table.Sources.Folders) is { } path && site.Options.ReadFile(path) is not null)
            return site.References.Maps.Problems;

        var message = $"There is no file '{prelude.Text}' in the site. Give the prelude's path from site.toml.";
        return site.References.Maps.Problems.Append(new Problem(Rules.Sample, SiteFile.Config, prelude.Place, message));
    }

    public static Problem? OfPage(PageEntry page, SiteModel site)
    {
        if (!site.References.AreOn || page.Fields.Own[FeatureKeys.AddsTo.Key] is not Scalar { IsEmpty: false } name) return null;
        return page.Role == PageRole.Addition
            ? XrefChecker.CheckOwn(name, page.Document.File, site.References.Of(page))
            : new Problem(Rules.NoEffect, page.Document.File, name.Place, "An index file is always a page. Give this file another name.");
    }
}
