using Ten.Api.Reader.Comments;
using Ten.Api.Reader.Libraries;
using Ten.Api.Reader.Symbols;
using Ten.Content.Markdown;
using Ten.Content.Markdown.Samples;
using Ten.Content.Site.Api;
using Ten.Disk;
using Ten.Disk.Api;

namespace Ten.Api.Reader.Models;

/// <summary>What the models of all types are made with.</summary>
internal sealed record ModelTools(
    SiteLayout Layout, LoadedLibraries Libraries, CommentStore Comments, SymbolLinks Links, SourcePlaces Places, Relatives Relatives);

/// <summary>The model of one type with its members, and what the index says of them.</summary>
internal sealed class TypeModel
{
    private readonly ModelTools _tools;
    private readonly LibraryInput _library;
    private readonly SourceLinks _sources;
    private readonly StringBuilder _model = new();
    private readonly StringBuilder _samples = new();

    public TypeModel(INamedTypeSymbol type, ModelTools tools, LibraryInput library, SourceLinks sources)
    {
        (_tools, _library, _sources) = (tools, library, sources);
        Symbol = Add(type);
        AddRelatives(type);

        // The values of an enum keep their order, which means something.
        var members = tools.Relatives.MembersOf(type);
        var sorted = type.TypeKind == TypeKind.Enum ? members.AsEnumerable() : members
            .OrderBy(member => member.Name, StringComparer.OrdinalIgnoreCase)
            .ThenBy(member => CommentStore.ParameterNamesOf(member).Count());
        foreach (var member in sorted.DistinctBy(SymbolNames.UidOf)) Add(member);
        if (_samples.Length > 0) Index.AppendRow("samples", Symbol.Uid, $"{TextHash.Of(_samples.ToString()):x16}");
    }

    public ApiSymbol Symbol { get; }

    /// <summary>Its rows of the index.</summary>
    public StringBuilder Index { get; } = new();

    /// <summary>Its rows of its namespace's model.</summary>
    public StringBuilder InNamespace { get; } = new();

    /// <summary>The full paths of the files that comments have taken code from.</summary>
    public List<string> Files { get; } = [];

    public string Text => _model.ToString();

    private static string InnerXml(XElement element) =>
        string.Concat(element.Nodes().Select(node => node.ToString(SaveOptions.DisableFormatting)));

    private static string AsCode(string text) => $"<c>{Markup.Escape(text)}</c>";

    private ApiSymbol Add(ISymbol symbol)
    {
        var reader = new CommentReader(symbol, _tools.Comments, _tools.Links, _tools.Places, _library);
        var comment = reader.Read();
        var summary = comment.Elements("summary").Any(each => each.Value.Trim().Length > 0);
        var described = SymbolNames.Describe(symbol, summary);
        described.WriteTo(Index);

        var head = new StringBuilder().AppendRow("symbol", described.Uid);
        if (ShownAttributes.ObsoleteMessageOf(symbol) is { } message) head.AppendRow("obsolete", message);
        AddParts(head, comment, "summary");
        _model.Append(head);
        if (symbol is INamedTypeSymbol) InNamespace.Append(head);

        _model.AppendRow("signature", new Signatures(_tools.Links).Of(symbol));
        if (symbol is IFieldSymbol { HasConstantValue: true } field)
            _model.AppendRow("constant", Convert.ToString(field.ConstantValue, CultureInfo.InvariantCulture) ?? "");
        if (_sources.UrlOf(symbol, _tools.Places) is { } url) _model.AppendRow("source", url);
        AddComment(comment, symbol);

        // A package's faults are not the site's to mend.
        if (_library.Kind != "package") AddFaults(described, reader);
        if (_library.IsProject) AddSamples(symbol, reader);
        Files.AddRange(reader.Files);
        return described;
    }

    private static void AddParts(StringBuilder model, XElement comment, params string[] names)
    {
        foreach (var name in names)
        {
            var parts = comment.Elements(name).Where(part => part.Value.Trim().Length > 0).Select(InnerXml).ToList();
            if (parts.Count > 0) model.AppendRow(name, string.Join("\n\n", parts));
        }
    }

    private void AddComment(XElement comment, ISymbol symbol)
    {
        AddParts(_model, comment, "remarks", "example", "returns", "value");
        var type = symbol as INamedTypeSymbol;
        var typeParameters = type?.TypeParameters ?? (symbol as IMethodSymbol)?.TypeParameters ?? [];
        var callable = type is null ? symbol : type.DelegateInvokeMethod ?? Signatures.PrimaryConstructorOf(type) ?? symbol;
        AddNamed(comment, "typeparam", typeParameters.Select(parameter => parameter.Name));
        AddNamed(comment, "param", CommentStore.ParameterNamesOf(callable));

        foreach (var thrown in comment.Elements("exception"))
            _model.AppendRow("exception", (string?)thrown.Attribute("link") ?? "", InnerXml(thrown));
        foreach (var other in comment.Elements("seealso")) _model.AppendRow("seealso", other.ToString(SaveOptions.DisableFormatting));
    }

    private void AddNamed(XElement comment, string tag, IEnumerable<string> names)
    {
        foreach (var name in names)
        {
            var described = comment.Elements(tag)
                .FirstOrDefault(each => (string?)each.Attribute("name") == name && each.Value.Trim().Length > 0);
            if (described is not null) _model.AppendRow(tag, AsCode(name), InnerXml(described));
        }
    }

    private void AddRelatives(INamedTypeSymbol type)
    {
        var (links, relatives) = (_tools.Links, _tools.Relatives);
        string LinkTo(INamedTypeSymbol other) => links.AsCode(other, SymbolNames.LabelOf(other));
        string ToName(ISymbol member) =>
            links.AsCode(member, SymbolNames.Describe(member, hasSummary: false).ShortLabel, toOverloads: true);

        foreach (var made in SymbolNames.IsRecord(type) ? Publicity.GeneratedFor(type) : [])
        {
            var described = SymbolNames.Describe(made, hasSummary: false);
            _model.AppendRow("generated", described.ShortLabel, described.OverloadsUid, described.Uid);
        }
        _model.AppendRow("assembly", type.ContainingAssembly.Name + ".dll");
        foreach (var above in Relatives.BasesOf(type).Reverse()) _model.AppendRow("base", LinkTo(above));
        foreach (var below in relatives.DerivedFrom(type)) _model.AppendRow("derived", LinkTo(below));
        foreach (var member in relatives.ExtensionsOf(type)) _model.AppendRow("extension", ToName(member));
        foreach (var (from, members) in relatives.InheritedBy(type))
            _model.AppendRow(["inherited", LinkTo(from), .. members.Select(ToName)]);
    }

    private void AddFaults(ApiSymbol symbol, CommentReader reader)
    {
        foreach (var (near, message) in reader.Faults)
        {
            var file = _tools.Layout.RelativePath(reader.Declaration?.File ?? Path.ChangeExtension(_library.Assembly, ".xml"));
            var place = reader.Declaration?.PlaceOf(near) ?? Place.Start;
            var about = reader.Declaration is null ? $"In the comment of {symbol.Uid}: " : "";
            Index.AppendRow("fault", symbol.Uid, file, Tsv.Field(place.Line), Tsv.Field(place.Column), about + message);
        }
    }

    // Code that is inherited or fetched is checked where it is written.
    private void AddSamples(ISymbol symbol, CommentReader reader)
    {
        foreach (var code in _tools.Comments.Own(symbol)?.Descendants("code") ?? [])
        {
            var language = (string?)code.Attribute("language") ?? (string?)code.Attribute("lang") ?? "csharp";
            var text = CommentWriter.Dedented(code.Value);
            var isSample = SampleFeature.IsCSharp(language) && code.Attribute("source") is null
                && code.Attribute("nocheck") is null && text.IndexOfAny([';', '}']) >= 0;
            if (!isSample || reader.Declaration is not { } declared) continue;

            var start = declared.PlaceOf(text.Split('\n')[0].Split('<', '>', '&')[0]);
            string[] row = ["sample", text, _tools.Layout.RelativePath(declared.File), Tsv.Field(start.Line), Tsv.Field(start.Column)];
            _model.AppendRow(row);
            _samples.AppendRow(row);
        }
    }
}
