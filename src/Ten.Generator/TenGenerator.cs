using Microsoft.CodeAnalysis;
using Ten.Content.Config;
using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Generator.Emit;
using Ten.Generator.Inputs;
using Ten.Generator.Symbols;

namespace Ten.Generator;

/// <summary>Turns a site's files into page classes, a route table and compiler diagnostics.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class TenGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var settings = context.AnalyzerConfigOptionsProvider.Select((options, _) => BuildSettings.Read(options.GlobalOptions));
        var files = context.AdditionalTextsProvider.Combine(settings).SelectMany((pair, _) => InputFile.Locate(pair.Left, pair.Right));

        var config = files.Where(file => file.File.Area == Area.Config).Collect()
            .Select((found, cancel) => found.IsEmpty ? SiteConfig.Default : SiteConfig.Parse(found[0].Read(cancel)));
        var reading = config.Select((each, _) => each.Reading);

        // The compiler runs a step for every file before it runs the next step, so starting and waiting in two steps parses in parallel.
        var documents = files.Where(file => file.File.Area == Area.Content).Combine(reading)
            .Where(pair => ContentFiles.RoleOf(pair.Left.File.Path, pair.Right) == ContentRole.Document)
            .Select((pair, _) => new PendingDocument(pair.Left, pair.Right.Markdown))
            .Select((pending, _) => pending.Document).WithTrackingName("Parse");
        var templates = files.Where(file => file.File.Area == Area.Templates && !ContentFiles.IsHidden(file.File.Path))
            .Select((file, cancel) => TemplateFile.IsRead(file.File.Path) ? TemplateFile.From(file.File.Path, file.Read(cancel)) : new(file.File.Path));
        var listing = files.Select((file, _) => file.File).Collect().Combine(config).Combine(settings)
            .Select((all, _) => new InputListing(all.Left.Left, all.Left.Right, all.Right));

        var routed = documents.Collect().Combine(templates.Collect()).Combine(listing)
            .Select((all, _) => Outcome.Of(() => RoutedSite.From(all.Left.Left, all.Left.Right, all.Right))).WithTrackingName("Route");
        var declarations = DeclarationFinder.Find(context.SyntaxProvider);
        var site = routed.Combine(declarations)
            .Select((pair, _) => pair.Left.Then(each => CompiledSite.From(each, pair.Right))).WithTrackingName("Check");

        var folders = site.SelectMany((each, _) => each.Value?.Folders ?? []).WithTrackingName("Classes");
        context.RegisterSourceOutput(folders, (output, folder) => output.AddSource(folder.HintName, FolderSource.Write(folder)));
        context.RegisterSourceOutput(site, (output, each) =>
        {
            if (each.Value is { } compiled) output.AddSource("Ten.Table.g.cs", TableSource.Write(compiled));
        });
        context.RegisterSourceOutput(site.Combine(settings), (output, pair) =>
        {
            foreach (var diagnostic in CompilerDiagnostics.Of(pair.Left, pair.Right.Layout)) output.ReportDiagnostic(diagnostic);
            if (pair.Left.Value is { } compiled) Handover.Write(compiled);
        });
    }
}
