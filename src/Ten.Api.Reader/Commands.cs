using Ten.Api.Reader.Libraries;
using Ten.Api.Reader.Models;
using Ten.Api.Reader.Samples;
using Ten.Content.Checks;
using Ten.Content.Samples;
using Ten.Content.Site;
using Ten.Content.Table;
using Ten.Disk;
using Ten.Disk.Api;

namespace Ten.Api.Reader;

/// <summary>What the reader does for a build and for <c>serve</c>. Problems are printed as MSBuild reads them.</summary>
internal static class Commands
{
    /// <summary>Writes the index and the models. A library that cannot be read leaves those of the last time.</summary>
    public static int Read(SiteLayout layout, TextWriter output)
    {
        try
        {
            ReferenceWriter.WriteAll(layout);
            return 0;
        }
        catch (UnreadableLibrary fault)
        {
            output.WriteLine(new Problem(Rules.Library, default, Place.Start, fault.Message).Format(fault.File));
            return 1;
        }
    }

    /// <summary>Compiles the samples of the site that the generator has just left, and drops the answers that none of them needs.</summary>
    public static int Check(SiteLayout root, TextWriter output)
    {
        var table = TableFormat.ReadTable(File.ReadAllBytes(root.FullPath(CompiledTable.WithDraftsPath))).Table;
        var layout = root with { Folders = table.Sources.Folders };
        var disk = new SiteBoundary(layout, table.Sources.Config.Paths);
        var site = new SiteModel(table, new ModelOptions { Drafts = true, ReadFile = disk.Read });

        var compiler = new SampleCompiler(layout);
        var samples = new SiteSamples(site, disk.Read, (path, request) => SampleStore.Keep(layout, path, compiler.Answer(request)));
        var problems = SiteChecker.Tidy(samples.Check());
        foreach (var problem in problems) output.WriteLine(problem.Format(layout.FullPath(problem.File)));

        var folder = Directory.CreateDirectory(layout.FullPath(ApiFiles.Samples));
        foreach (var file in folder.GetFiles("*.txt").Where(file => !samples.Answers.ContainsKey($"{ApiFiles.Samples}/{file.Name}")))
            file.Delete();
        var published = samples.Answers.Where(answer => answer.Value).Select(answer => answer.Key).Order(StringComparer.Ordinal);
        File.WriteAllLines(layout.FullPath(ApiFiles.PublishedSamples), published);
        return problems.Any(problem => problem.IsError) ? 1 : 0;
    }

    /// <summary>Answers a request on each line, until the input ends.</summary>
    public static int Serve(SiteLayout layout, TextReader input, TextWriter output)
    {
        var compiler = new SampleCompiler(layout);
        while (input.ReadLine() is { } line)
        {
            output.WriteLine(Tsv.Escape(compiler.Answer(Tsv.Unescape(line))));
            output.Flush();

            // A compilation that would not stop is still using a processor.
            if (compiler.HasAbandonedWork) break;
        }
        return 0;
    }
}
