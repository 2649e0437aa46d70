using Ten.Api.Reader.Comments;
using Ten.Api.Reader.Libraries;
using Ten.Api.Reader.Symbols;
using Ten.Disk;
using Ten.Disk.Api;

namespace Ten.Api.Reader.Models;

/// <summary>
/// Writes what a site needs of its libraries. A file that would be the same is left alone, so nothing that depends on it runs.
/// </summary>
internal sealed class ReferenceWriter(SiteLayout layout, LoadedLibraries libraries)
{
    private ApiShelf Shelf => libraries.Inputs.Shelf;

    public static void WriteAll(SiteLayout layout)
    {
        var writers = BuildInputs.AllOf(layout).ConvertAll(inputs => new ReferenceWriter(layout, new LoadedLibraries(inputs)));
        var fetched = writers.SelectMany(writer => writer.Write()).Distinct().ToList();
        writers[^1].Save(ApiFiles.Fetched, string.Concat(fetched.Select(path => path + "\n")));

        var used = writers.ConvertAll(writer => SitePath.Name(writer.Shelf.Folder));
        var shelves = Directory.CreateDirectory(layout.FullPath(ApiFiles.Versions)).GetDirectories();
        foreach (var stale in shelves.Where(folder => !used.Contains(folder.Name))) stale.Delete(recursive: true);
    }

    /// <returns>The files that comments have taken code from.</returns>
    private IEnumerable<string> Write()
    {
        var folder = Directory.CreateDirectory(layout.FullPath(Shelf.Models));
        var dotNet = Task.Run(WriteDotNet);
        var types = ReadTypes();
        var (index, models) = (new StringBuilder(ApiIndex.Header + "\n"), new Dictionary<string, string>());
        if (Shelf == ApiShelf.Main) AddVersions(index);
        foreach (var space in types.GroupBy(type => type.Symbol.Parent).OrderBy(space => space.Key, StringComparer.Ordinal))
        {
            if (space.Key.Length > 0)
            {
                new ApiSymbol(space.Key, ApiKind.Namespace, Parent: "", Name: space.Key.Split('.')[^1], Label: space.Key, HasSummary: true)
                    .WriteTo(index);
                models[Shelf.ModelOf(space.Key)] = string.Concat(space.Select(type => type.InNamespace));
            }
            foreach (var type in space)
            {
                index.Append(type.Index);
                models[Shelf.ModelOf(type.Symbol.Uid)] = type.Text;
            }
        }

        // The index names the models, so a server that is watching must find them there first, and lose the old ones last.
        foreach (var (path, text) in models) Save(path, text);
        dotNet.GetAwaiter().GetResult();
        Save(Shelf.Surface, LibraryDigests.OfSurface(libraries));
        if (Shelf == ApiShelf.Main) Save(ApiFiles.Code, LibraryDigests.OfCode(libraries));
        Save(Shelf.Index, index.ToString());
        foreach (var stale in folder.GetFiles().Where(file => !models.ContainsKey($"{Shelf.Models}/{file.Name}"))) stale.Delete();
        return types.SelectMany(type => type.Files);
    }

    // Only the site knows its versions, so it is told where each is asked for.
    private void AddVersions(StringBuilder index)
    {
        var project = layout.RelativePath(libraries.Inputs.SiteProject);
        var text = layout.Read(project)?.Text ?? "";
        foreach (var name in libraries.Inputs.Versions)
        {
            var place = new LineMap(text).At(Math.Max(0, text.IndexOf($"For=\"{name}\"", Ordinal)), length: 0);
            index.AppendRow("for", name, project, Tsv.Field(place.Line), Tsv.Field(place.Column));
        }
    }

    private List<TypeModel> ReadTypes()
    {
        var comments = new CommentStore(libraries);
        foreach (var assembly in libraries.Documented) comments.FileOf(assembly).Verify();
        var types = libraries.Documented.SelectMany(assembly => Publicity.TypesIn(assembly.GlobalNamespace))
            .DistinctBy(SymbolNames.UidOf).OrderBy(SymbolNames.UidOf, StringComparer.Ordinal).ToList();
        var tools =
            new ModelTools(layout, libraries, comments, new SymbolLinks(libraries), new SourcePlaces(libraries), new Relatives(types));

        var sources = libraries.Inputs.Libraries.ToDictionary(library => library, library => new SourceLinks(library.Assembly));
        TypeModel ModelOf(INamedTypeSymbol type) => libraries.LibraryOf(type) is { } library
            ? new TypeModel(type, tools, library, sources[library])
            : throw new InvalidOperationException($"{type} is of no documented library.");
        var models = types.AsParallel().AsOrdered().Select(ModelOf).ToList();
        foreach (var links in sources.Values) links.Dispose();
        return models;
    }

    // .NET's names change only with the references, so the list says which it was made from.
    private void WriteDotNet()
    {
        var assemblies = libraries.Paths.Skip(libraries.Documented.Count())
            .Where(path => libraries.IsDotNet(LoadedLibraries.NameOf(path))).ToList();
        var stamp = $"{TextHash.Of(string.Join('\n', assemblies)):x16}\n";
        var path = layout.FullPath(Shelf.DotNet);
        if (!File.Exists(path) || File.ReadLines(path).FirstOrDefault() + "\n" != stamp)
            Save(Shelf.DotNet, stamp + DotNetList.Of(assemblies));
    }

    private void Save(string path, string text)
    {
        var file = layout.FullPath(path);
        if (File.Exists(file) && File.ReadAllText(file) == text) return;
        File.WriteAllText(file + ".new", text);
        File.Move(file + ".new", file, overwrite: true);
    }
}
