// Makes a Ten site, or upgrades one, with packages that are packed from this checkout.
#:property PublishAot=false
#:property UseAppHost=false
#:property RunAnalyzers=false

using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;

if (args.Any(arg => arg is "--help" or "-h" or "-?"))
{
    Console.WriteLine(Request.Usage);
    return 0;
}

var feed = Directory.CreateTempSubdirectory("ten-packages-");
try
{
    var request = Request.Parse(args);
    if (SiteProject.Find(request.Folder) is { } project) Upgrade(request, project);
    else Create(request);
    return 0;
}
catch (Exception fault) when (fault is RefusalException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"error: {fault.Message}");
    return fault is RefusalException { IsWrongUsage: true } ? 2 : 1;
}
finally
{
    feed.Delete(recursive: true);
}

void Create(Request request)
{
    var files = Starter.FilesFor(request);
    var packed = PackedPackages.Pack(["Ten", .. request.Additions], request.Folder, feed.FullName);
    if (request.OldSite is { } old) Checkout.Import(old, request.Folder);
    Starter.Write(files, request.Folder);

    var project = SiteProject.Find(request.Folder) ?? throw new IOException($"No project was written to '{request.Folder}'.");
    packed.InstallIn(project);
    Console.WriteLine($"Made a site with Ten {packed.Version}. To see it:");
    Console.WriteLine();
    Console.WriteLine(Regex.IsMatch(request.Folder, @"^[\w./\\:-]+$") ? $"  cd {request.Folder}" : $"  cd \"{request.Folder}\"");
    Console.WriteLine("  dotnet run -- serve");
}

void Upgrade(Request request, SiteProject project)
{
    if (request.Kind is not null || request.OldSite is not null)
        throw new RefusalException($"'{request.Folder}' already has a project. Name a new folder, or leave out --kind and --from.");
    string[] wanted = [.. project.Packages, .. request.Additions];
    if (wanted.Length == 0)
        throw new RefusalException($"'{project.FilePath}' does not use Ten. Name a new folder, or add Ten to it with --add ten.");

    var packed = PackedPackages.Pack(["Ten", .. wanted], request.Folder, feed.FullName);
    packed.InstallIn(project);
    Console.WriteLine($"'{request.Folder}' now has {string.Join(", ", packed.Names)} {packed.Version}. Commit the project and packages/.");
}

/// <summary>Why nothing was done, and what to do about it.</summary>
internal sealed class RefusalException(string message) : Exception(message)
{
    public bool IsWrongUsage { get; init; }
}

/// <summary>The command line.</summary>
internal sealed record Request(string Folder, string? Kind, string? OldSite, string[] Additions)
{
    public const string Usage = """
        Usage: dotnet run --file tools/new-site.cs -- FOLDER [--kind blog|docs] [--from OLD] [--add PACKAGES]

        Makes a Ten site in FOLDER. If one is there already, upgrades its packages.

          --kind blog|docs   A blog, which is the default, or a manual with a sidebar.
          --from OLD         Imports the Hugo, Jekyll, Zola, MkDocs or Docusaurus site in the folder OLD.
          --add PACKAGES     Adds images, assets, api or postgres, as in --add images,assets. `--add ten` adds Ten to another project.
        """;

    public static Request Parse(string[] args)
    {
        var words = new Queue<string>(args.SelectMany(arg => arg.StartsWith("--", StringComparison.Ordinal) ? arg.Split('=', 2) : [arg]));
        var request = new Request(Folder: "", Kind: null, OldSite: null, Additions: []);
        string ValueOf(string option) =>
            words.TryDequeue(out var value) && value is [not '-', ..] ? value : throw Wrong($"{option} needs a value.");
        while (words.TryDequeue(out var word))
        {
            request = word switch
            {
                "--kind" => request with { Kind = ValueOf(word) },
                "--from" => request with { OldSite = ValueOf(word) },
                "--add" => request with { Additions = [.. request.Additions, .. ValueOf(word).Split(',').Select(PackageNamed)] },
                ['-', ..] => throw Wrong($"There is no option '{word}'."),
                _ when request.Folder.Length > 0 => throw Wrong($"Name one folder, not both '{request.Folder}' and '{word}'."),
                _ => request with { Folder = word },
            };
        }

        if (request.Folder.Length == 0) throw Wrong("Name a folder for the site, such as ../my-site.");
        if (request.Kind is not (null or "blog" or "docs")) throw Wrong($"There is no kind '{request.Kind}'.");
        if (request is { Kind: not null, OldSite: not null }) throw Wrong("Give --kind or --from, not both.");
        if (request.OldSite is { } old && !Directory.Exists(old)) throw Wrong($"There is no folder '{old}' to import.");
        if (File.Exists(request.Folder)) throw Wrong($"'{request.Folder}' is a file. Name a folder for the site.");
        if (Checkout.Holds(request.Folder))
            throw Wrong($"'{request.Folder}' lies in Ten's own checkout. Name a folder outside it, such as ../my-site.");
        return request;
    }

    private static string PackageNamed(string word) =>
        Array.Find(Checkout.Packages, name => new[] { word, "Ten." + word }.Contains(name, StringComparer.OrdinalIgnoreCase))
        ?? throw Wrong($"There is no package '{word}'.");

    private static RefusalException Wrong(string message) => new($"{message}\n\n{Usage}") { IsWrongUsage = true };
}

/// <summary>The copy of Ten's sources that this file lies in.</summary>
internal static class Checkout
{
    public static readonly string[] Packages = ["Ten", "Ten.Images", "Ten.Assets", "Ten.Api", "Ten.Postgres"];

    private static readonly string Root = Path.GetFullPath("..", AppContext.GetData("EntryPointFileDirectoryPath") as string ?? ".");

    // Looking for warnings takes much of a build's time, and a newer SDK's are no reason to refuse a user.
    private static readonly string[] QuickBuild =
    [
        "-v:quiet", "-tl:off", "-p:Configuration=Release",
        "-p:RunAnalyzers=false", "-p:Features=run-nullable-analysis=never", "-p:WarningLevel=0", "-p:TreatWarningsAsErrors=false",
    ];

    public static string PathOf(string path) => Path.Join(Root, path);

    public static bool Holds(string folder)
    {
        var way = Path.GetRelativePath(Root, folder);
        return !Path.IsPathRooted(way) && way.Split(Path.DirectorySeparatorChar)[0] != "..";
    }

    public static void Pack(string package, string feed, string[] properties)
    {
        Console.WriteLine($"Packing {package}...");
        Build(["pack", PathOf("src/" + (package == "Ten" ? "Ten.Runtime" : package)), "-o", feed, .. properties]);
    }

    public static void Import(string oldSite, string folder)
    {
        Console.WriteLine("Building the importer...");
        Build(["msbuild", PathOf("src/Ten.Import"), "-restore", "-nologo"]);
        if (Dotnet([PathOf("src/Ten.Import/bin/Release/net10.0/Ten.Import.dll"), oldSite, folder]) != 0)
            throw new RefusalException($"'{oldSite}' was not imported.");
    }

    private static void Build(string[] args)
    {
        if (Dotnet([.. args, .. QuickBuild]) != 0)
            throw new RefusalException("Ten did not build, for the reason above. The site was not touched.");
    }

    private static int Dotnet(string[] args)
    {
        using var process = Process.Start(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", args);
        process.WaitForExit();
        return process.ExitCode;
    }
}

/// <summary>The files of <c>dotnet new ten</c>, which are copied here so that no template has to be installed.</summary>
internal static class Starter
{
    private const string GitIgnore = ".gitignore";
    private const string Project = "MySite.csproj.in";

    /// <summary>The path of each source, by its path in the site. Refuses a folder in which one would replace a file.</summary>
    public static Dictionary<string, string> FilesFor(Request request)
    {
        var files = FilesIn("site").Where(file => !file.Key.StartsWith(".template.config", StringComparison.Ordinal)).ToDictionary();
        if (files.Remove(Project, out var project)) files[ProjectName(request.Folder) + ".csproj"] = project;
        foreach (var (path, source) in request.OldSite is null ? FilesIn("kinds/" + (request.Kind ?? "blog")) : []) files[path] = source;

        string[] own = ["content", "site.toml", .. files.Keys.Where(path => path != GitIgnore)];
        if (Array.Find(own, path => Path.Exists(Path.Join(request.Folder, path))) is { } taken)
        {
            throw new RefusalException($"'{request.Folder}' already has '{taken}', and is not a Ten site. Name a new folder. "
                + "To import another generator's site into it, add --from and that site's folder.");
        }
        return files;
    }

    /// <summary>Writes those that an import has not written.</summary>
    public static void Write(Dictionary<string, string> files, string folder)
    {
        var hasProject = SiteProject.Find(folder) is not null;
        foreach (var (path, source) in files.Where(file => !(hasProject && Path.GetFileName(file.Value) == Project)))
        {
            var target = new FileInfo(Path.Join(folder, path));
            target.Directory?.Create();
            if (!target.Exists) File.WriteAllBytes(target.FullName, File.ReadAllBytes(source));
            else if (path == GitIgnore) AddMissingLines(target.FullName, source);
        }
    }

    private static void AddMissingLines(string target, string source)
    {
        var missing = File.ReadAllLines(source).Where(line => line.Length > 0).Except(File.ReadAllLines(target)).ToList();
        if (missing.Count > 0) File.AppendAllText(target, $"\n{string.Join('\n', missing)}\n");
    }

    private static Dictionary<string, string> FilesIn(string name)
    {
        var folder = Checkout.PathOf("src/Ten.Templates/" + name);
        return Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories).ToDictionary(file => Path.GetRelativePath(folder, file));
    }

    // A project called Ten could not refer to the package of that name.
    private static string ProjectName(string folder)
    {
        var name = Regex.Replace(new DirectoryInfo(folder).Name, @"[^\w-]+", "-").Trim('-');
        return name.Length == 0 || name.Equals("Ten", StringComparison.OrdinalIgnoreCase) ? "Site" : name;
    }
}

/// <summary>Packages of one version, in a temporary folder.</summary>
/// <param name="Platforms">Those that the native programs are for. Empty if no package has any.</param>
internal sealed record PackedPackages(string[] Names, string Version, string[] Platforms, string Feed)
{
    private const string PlatformList = "packages/platforms.txt";

    public static PackedPackages Pack(string[] wanted, string site, string feed)
    {
        var names = Array.FindAll(Checkout.Packages, name => wanted.Contains(name));
        var platforms = names.Any(name => name is "Ten.Images" or "Ten.Assets") ? PlatformsOf(site) : [];
        string[] properties = platforms.Length == 0 ? [] : ["-p:TenPlatforms=" + string.Join('+', platforms)];
        foreach (var name in names) Checkout.Pack(name, feed, properties);

        var versions = Directory.GetFiles(feed).Select(file => VersionOf(file, names)).OfType<string>().Distinct().ToList();
        return versions is [var version] ? new PackedPackages(names, version, platforms, feed)
            : throw new RefusalException("Ten's sources changed while they were packed. Run this again.");
    }

    /// <summary>The old packages go last, so that the site builds wherever this is interrupted.</summary>
    public void InstallIn(SiteProject project)
    {
        var folder = Directory.CreateDirectory(Path.Join(project.Folder, "packages")).FullName;
        var old = Directory.GetFiles(folder).Where(file => VersionOf(file, Names) is { } version && version != Version).ToList();
        foreach (var file in Directory.GetFiles(Feed))
        {
            // Another SDK packs other bytes, which Git would store as a new file.
            var target = Path.Join(folder, Path.GetFileName(file));
            if (!File.Exists(target)) WholeFile.Write(target, File.ReadAllBytes(file));
        }
        if (Platforms.Length > 0) File.WriteAllText(Path.Join(project.Folder, PlatformList), string.Join('\n', Platforms) + "\n");
        project.Use(Names, Version);
        SourceMapping.Admit(folder);
        old.ForEach(File.Delete);
    }

    private static string? VersionOf(string file, string[] names) =>
        Regex.Match(Path.GetFileName(file), @"^(?<name>\D+)\.(?<version>\d.*)\.nupkg$") is { Success: true } match
        && names.Contains(match.Groups["name"].Value, StringComparer.OrdinalIgnoreCase) ? match.Groups["version"].Value : null;

    /// <summary>Those that the site had, this machine's, and that of GitHub Actions.</summary>
    private static string[] PlatformsOf(string site)
    {
        var path = Path.Join(site, PlatformList);
        var listed = File.Exists(path) ? File.ReadAllLines(path).Select(line => line.Trim()).Where(line => line.Length > 0).ToList() : [];
        if (listed.Find(line => !Regex.IsMatch(line, "^(linux|linux-musl|osx|win)-(x64|arm64)$")) is { } unknown)
            throw new RefusalException($"{path} names '{unknown}'. Write linux, linux-musl, osx or win, and then -x64 or -arm64.");

        var linux = Regex.IsMatch(RuntimeInformation.RuntimeIdentifier, "musl|alpine") ? "linux-musl" : "linux";
        var system = OperatingSystem.IsWindows() ? "win" : OperatingSystem.IsMacOS() ? "osx" : linux;
        var own = $"{system}-{RuntimeInformation.ProcessArchitecture}".ToLowerInvariant();
        return [.. listed.Append(own).Append("linux-x64").Distinct().Order(StringComparer.Ordinal)];
    }
}

/// <summary>A site's project file, and the file that keeps its versions if that is another.</summary>
internal sealed class SiteProject(string path)
{
    private const string Sources = "RestoreAdditionalProjectSources";

    private readonly XmlFile _project = new(path);

    public string FilePath => path;

    public string Folder => Path.GetDirectoryName(Path.GetFullPath(path)) ?? "";

    /// <summary>Those of Ten's that it refers to.</summary>
    public string[] Packages => Array.FindAll(Checkout.Packages, name => _project.Item("PackageReference", name) is not null);

    public static SiteProject? Find(string folder)
    {
        var all = (Directory.Exists(folder) ? Directory.GetFiles(folder, "*.csproj") : []).Select(file => new SiteProject(file)).ToList();
        var candidates = all.Count > 1 ? all.FindAll(project => project.Packages.Length > 0) : all;
        return all.Count > 1 && candidates.Count != 1
            ? throw new RefusalException($"'{folder}' has {all.Count} projects. Name a folder that has only the site's.")
            : candidates.SingleOrDefault();
    }

    public void Use(string[] packages, string version)
    {
        var central = CentralVersions();
        foreach (var package in packages)
        {
            if (_project.TrySetVersion("PackageReference", package, version)) continue;
            var exact = $"Include=\"{package}\" Version=\"[{version}]\"";
            if (central?.TrySetVersion("PackageVersion", package, version) == false)
                central.Add("ItemGroup", $"<PackageVersion {exact} />");
            if (_project.Item("PackageReference", package) is null)
                _project.Add("ItemGroup", $"<PackageReference {(central is null ? exact : $"Include=\"{package}\"")} />");
            else if (central is null)
                throw new RefusalException($"'{path}' gives {package} no version. Add Version=\"[{version}]\" to that reference.");
        }
        if (!_project.Has($@"<{Sources}[^<]*[>;/\\]packages/?[<;]"))
            _project.Add("PropertyGroup", $"<{Sources}>$({Sources});$(MSBuildProjectDirectory)/packages</{Sources}>");
        central?.Save();
        _project.Save();
    }

    private XmlFile? CentralVersions()
    {
        if (_project.Has("<ManagePackageVersionsCentrally>false")) return null;
        for (var folder = Folder; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            var file = Path.Join(folder, "Directory.Packages.props");
            if (File.Exists(file)) return new XmlFile(file);
        }
        return null;
    }
}

/// <summary>Where a NuGet.config maps packages to sources, NuGet asks no source that the mapping does not name.</summary>
internal static class SourceMapping
{
    private const string Section = "packageSourceMapping";

    /// <summary>Names a site's packages/ in the nearest file that has a mapping. A solution's restore would not read one in the site.</summary>
    public static void Admit(string packages)
    {
        var site = new DirectoryInfo(packages).Parent;
        var key = "ten-" + Regex.Replace(site?.Name ?? "", "[^A-Za-z0-9]+", "-");
        string Mapping() => $"""<packageSource key="{key}"><package pattern="Ten" /><package pattern="Ten.*" /></packageSource>""";
        string Source(string path) => $"""<add key="{key}" value="{InAscii(path.Replace('\\', '/'))}" />""";

        var nearest = ConfigsAbove(site).FirstOrDefault(Maps);
        if (nearest is null)
        {
            // The user's own file serves all their projects, and a mapping in the site would shut out every other source in CI.
            var settings = OperatingSystem.IsWindows()
                ? Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData)
                : Path.Join(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget");
            var own = Path.Join(settings, "NuGet", "NuGet.Config");
            if (!File.Exists(own) || !Maps(own) || new XmlFile(own).Has(Regex.Escape(Source(packages)))) return;
            Console.WriteLine($"'{own}' maps packages to sources. Add these to its packageSources and its {Section}:");
            Console.WriteLine($"  {Source(packages)}\n  {Mapping()}");
            return;
        }

        var config = new XmlFile(nearest, root: "configuration");
        var way = Path.GetRelativePath(Path.GetDirectoryName(nearest) ?? "", packages);
        if (config.Has($"""value\s*=\s*["'](\./)?{Regex.Escape(InAscii(way.Replace('\\', '/')))}/?["']""")) return;
        while (config.Has($"""key\s*=\s*["']{key}["']""")) key += "-2";
        config.Add("packageSources", Source(way));
        config.Add(Section, Mapping());
        config.Save();
        Console.WriteLine($"'{nearest}' now maps Ten's packages to the site's packages/. Commit that too.");
    }

    private static bool Maps(string config) => new XmlFile(config).Has(@"<packageSource\s");

    private static string InAscii(string text) => string.Concat(text.EnumerateRunes()
        .Select(letter => letter.Value is < 128 and not ('&' or '<' or '"') ? letter.ToString() : $"&#{letter.Value};"));

    private static IEnumerable<string> ConfigsAbove(DirectoryInfo? folder)
    {
        for (; folder is not null; folder = folder.Parent)
        {
            var names = ((string[])["nuget.config", "NuGet.config", "NuGet.Config"]).Select(name => Path.Join(folder.FullName, name));
            if (names.FirstOrDefault(File.Exists) is { } config) yield return config;
        }
    }
}

/// <summary>Edits a project or a NuGet.config as text, since an XML writer would also change its quotes, entities and line ends.</summary>
internal sealed class XmlFile(string path, string root = "Project")
{
    // Latin-1 gives each byte a character, so all that is not edited keeps its bytes.
    private string _text = Encoding.Latin1.GetString(File.ReadAllBytes(path));
    private bool _isEdited;

    public bool Has(string pattern) => Find(pattern).Count > 0;

    public Match? Item(string type, string name) => Items(type, name).FirstOrDefault();

    /// <returns>False if no such item has a version.</returns>
    public bool TrySetVersion(string type, string name, string version)
    {
        var pattern = new Regex("""(?<=\sVersion(Override)?\s*=\s*["'])[^"']*|(?<=<Version>)[^<]*""", RegexOptions.IgnoreCase);
        var items = Items(type, name).FindAll(item => pattern.IsMatch(item.Value));
        foreach (var item in Enumerable.Reverse(items)) Replace(item.Index, item.Length, pattern.Replace(item.Value, $"[{version}]"));
        return items.Count > 0;
    }

    /// <summary>Adds a line to the last group of that kind that has no condition, or to a new one.</summary>
    public void Add(string group, string element)
    {
        var newline = _text.Contains('\r') ? "\r\n" : "\n";
        var outsideTargets = Find($@"<Target\b.*?</Target>|<Choose\b.*?</Choose>|<{group}>.*?(?<end>\s*</{group}>)");
        if (outsideTargets.FindLast(match => match.Groups["end"].Success) is { } last)
            Replace(last.Groups["end"].Index, 0, $"{newline}    {element}");
        else if (Find($"</{root}>") is [.., var end])
            Replace(end.Index, 0, $"  <{group}>{newline}    {element}{newline}  </{group}>{newline}");
        else
            throw new RefusalException($"'{path}' has no </{root}>, or is not in UTF-8. Mend that, and run this again.");
    }

    public void Save()
    {
        if (_isEdited) WholeFile.Write(path, Encoding.Latin1.GetBytes(_text));
    }

    private List<Match> Items(string type, string name) =>
        Find($"""<{type}\s[^>]*?\b(Include|Update)\s*=\s*["']{Regex.Escape(name)}["'][^>]*?(/>|>.*?</{type}>)""");

    /// <summary>The matches that are not in a comment.</summary>
    private List<Match> Find(string pattern) =>
        [.. Regex.Matches(_text, $"(?<comment><!--.*?-->)|{pattern}", RegexOptions.Singleline | RegexOptions.IgnoreCase)
            .Where(match => !match.Groups["comment"].Success)];

    private void Replace(int start, int length, string text)
    {
        _isEdited |= _text.Substring(start, length) != text;
        _text = _text.Remove(start, length).Insert(start, text);
    }
}

internal static class WholeFile
{
    /// <summary>Renames the file into place, so that an interruption never leaves half of one.</summary>
    public static void Write(string path, byte[] bytes)
    {
        File.WriteAllBytes(path + ".tmp", bytes);
        File.Move(path + ".tmp", path, overwrite: true);
    }
}
