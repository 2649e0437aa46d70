using Microsoft.CodeAnalysis;
using Ten.Content.Data;
using Ten.Content.Documents;
using Ten.Content.Settings;
using Ten.Content.TemplateFiles;
using Ten.Generator.Emit;
using Ten.Generator.Inputs;
using Ten.Generator.Naming;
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
        var routed = Route(context.AdditionalTextsProvider, settings);
        var mentions = Mentions.Find(context.SyntaxProvider, context.AdditionalTextsProvider);
        var declarations = DeclarationFinder.Find(context.SyntaxProvider, context.CompilationProvider, mentions);

        var site = routed.Combine(declarations)
            .Select((pair, _) => Check(routed: pair.Left, declarations: pair.Right))
            .WithTrackingName("Check");

        var folders = site.Combine(mentions)
            .SelectMany((pair, _) => pair.Left.Value is { } compiled ? Emission.Of(compiled, mentions: pair.Right) : [])
            .WithTrackingName("Classes");
        context.RegisterSourceOutput(folders, (output, folder) => output.AddSource(folder.HintName, FolderSource.Write(folder)));
        context.RegisterSourceOutput(site.Select((outcome, _) => outcome.Value?.DataClass), WriteDataClass);
        context.RegisterSourceOutput(site, WriteTable);
        context.RegisterSourceOutput(site.Combine(settings), (output, pair) => Report(output, pair.Left, pair.Right));
    }

    private static IncrementalValueProvider<Outcome<RoutedSite>> Route(
        IncrementalValuesProvider<AdditionalText> texts, IncrementalValueProvider<BuildSettings> settings)
    {
        var files = texts.Combine(settings).SelectMany((pair, _) => InputFile.Locate(text: pair.Left, settings: pair.Right));
        var config = files.Where(input => input.File.Area == Area.Config).Collect()
            .Select((found, cancel) => found.IsEmpty ? SiteConfig.Default : SiteConfig.Parse(found[0].Read(cancel)));

        var documents = ReadDocuments(files, config.Select((each, _) => each.Reading));
        var templates = files
            .Where(input => input.File.Area == Area.Templates && !ContentFiles.IsHidden(input.File.Path))
            .Select(ReadTemplate);
        var listing = files.Select((input, _) => input.File).Collect().Combine(config).Combine(settings)
            .Select((all, _) => new InputListing(files: all.Left.Left, config: all.Left.Right, settings: all.Right));

        // Sources and checks read these from the disk. They are named here so that an editor starts again when one changes.
        var readFromDisk = texts.Where(text => DataFile.IsData(text.Path) || Path.GetFileName(text.Path) is "urls.lock" or "_redirects");
        listing = listing.Combine(readFromDisk.Collect()).Select((pair, _) => pair.Left.Again());
        return documents.Collect().Combine(templates.Collect()).Combine(listing)
            .Select((all, _) => Outcome.Of(() => RoutedSite.From(documents: all.Left.Left, templates: all.Left.Right, listing: all.Right)))
            .WithTrackingName("Route");
    }

    // The compiler runs a step for every file before it runs the next step, so starting and waiting in two steps parses in parallel.
    private static IncrementalValuesProvider<Document> ReadDocuments(
        IncrementalValuesProvider<InputFile> files, IncrementalValueProvider<ReadingOptions> reading) => files
        .Where(input => input.File.Area == Area.Content)
        .Combine(reading)
        .Where(pair => ContentFiles.RoleOf(pair.Left.File.Path, options: pair.Right) == ContentRole.Document)
        .Select((pair, _) => new PendingDocument(file: pair.Left, pair.Right.Markdown))
        .Select((pending, _) => pending.Document)
        .WithTrackingName("Parse");

    private static TemplateFile ReadTemplate(InputFile input, CancellationToken cancel) =>
        TemplateFile.IsRead(input.File.Path) ? TemplateFile.From(input.File, input.Read(cancel)) : TemplateFile.Named(input.File);

    private static Outcome<CompiledSite> Check(Outcome<RoutedSite> routed, Declarations declarations) =>
        routed.Then(site => CompiledSite.From(site, declarations));

    private static void WriteDataClass(SourceProductionContext output, string? source)
    {
        if (source is not null) output.AddSource("Ten.Data.g.cs", source);
    }

    private static void WriteTable(SourceProductionContext output, Outcome<CompiledSite> outcome)
    {
        if (outcome.Value is { } site) output.AddSource("Ten.Table.g.cs", TableSource.Write(site));
    }

    private static void Report(SourceProductionContext output, Outcome<CompiledSite> outcome, BuildSettings settings)
    {
        foreach (var diagnostic in CompilerDiagnostics.Of(outcome, settings.Layout)) output.ReportDiagnostic(diagnostic);
        if (outcome.Value is { } site) Handover.Write(site);
    }
}
