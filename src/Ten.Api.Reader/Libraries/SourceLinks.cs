using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;

namespace Ten.Api.Reader.Libraries;

/// <summary>Where an assembly's source can be read on the web, by the Source Link map in its debugging symbols.</summary>
internal sealed class SourceLinks : IDisposable
{
    private static readonly Guid SourceLinkKind = new("CC110556-A091-4D38-9FEC-25AB9A351A6A");

    private readonly MetadataReaderProvider? _provider;
    private readonly MetadataReader? _symbols;
    private readonly List<(string Path, string Url)> _map = [];

    public SourceLinks(string assembly)
    {
        try
        {
            using var image = new PEReader(File.OpenRead(assembly));
            static Stream? Open(string path) => File.Exists(path) ? new MemoryStream(File.ReadAllBytes(path)) : null;
            if (!image.TryOpenAssociatedPortablePdb(assembly, Open, out _provider, out _)) return;
            _symbols = _provider?.GetMetadataReader();
            if (_symbols is not null) ReadMap(_symbols);
        }
        catch (Exception fault) when (fault is BadImageFormatException or IOException
            or System.Text.Json.JsonException or InvalidOperationException)
        {
            // Without symbols that can be read, the pages only lack their links to the source.
            _map.Clear();
        }
    }

    public string? UrlOf(ISymbol symbol, SourcePlaces places)
    {
        if (_map.Count == 0) return null;
        if (places.Of(symbol) is { } declared) return UrlOf(declared.File, declared.Line);

        // The symbols know where bodies are, so a type has a file but no line.
        var methods = symbol switch
        {
            INamedTypeSymbol type => type.GetMembers().OfType<IMethodSymbol>(),
            IPropertySymbol property => new[] { property.GetMethod, property.SetMethod }.OfType<IMethodSymbol>(),
            IMethodSymbol method => [method],
            _ => [],
        };
        var found = methods.Select(StartOf).FirstOrDefault(start => start is not null);
        return found is var (file, line) ? UrlOf(file, symbol is INamedTypeSymbol ? null : line) : null;
    }

    public void Dispose() => _provider?.Dispose();

    private void ReadMap(MetadataReader symbols)
    {
        foreach (var entry in symbols.GetCustomDebugInformation(EntityHandle.ModuleDefinition).Select(symbols.GetCustomDebugInformation))
        {
            if (symbols.GetGuid(entry.Kind) != SourceLinkKind) continue;
            using var json = System.Text.Json.JsonDocument.Parse(symbols.GetBlobBytes(entry.Value));
            if (!json.RootElement.TryGetProperty("documents", out var documents)) continue;
            _map.AddRange(documents.EnumerateObject().Select(each => (each.Name.TrimEnd('*'), each.Value.GetString() ?? "")));
        }
    }

    private (string File, int Line)? StartOf(IMethodSymbol method)
    {
        if (_symbols is null || method.MetadataToken == 0) return null;
        var handle = (MethodDefinitionHandle)MetadataTokens.Handle(method.MetadataToken);
        foreach (var point in _symbols.GetMethodDebugInformation(handle).GetSequencePoints().Where(point => !point.IsHidden))
            return (_symbols.GetString(_symbols.GetDocument(point.Document).Name), point.StartLine);
        return null;
    }

    private string? UrlOf(string file, int? line)
    {
        var (folder, pattern) = _map.Where(each => file.StartsWith(each.Path, OrdinalIgnoreCase))
            .OrderBy(each => each.Path.Length).LastOrDefault();
        var path = folder is null ? "" : file[folder.Length..].Replace('\\', '/');
        if (folder is null || $"/{path}".Contains("/obj/")) return null;

        // The map leads to the raw file, where a reader wants the host's page.
        var url = pattern.Replace("*", Urls.Encode(path));
        url = Regex.Replace(url, @"\Ahttps://raw\.githubusercontent\.com/([^/]+/[^/]+)/", "https://github.com/$1/blob/");
        url = Regex.Replace(url, @"(?:/-)?/raw/(?=[0-9a-f]{40}/)", "/-/blob/");
        return line is null || !url.Contains("/blob/") ? url : FormattableString.Invariant($"{url}#L{line}");
    }
}
