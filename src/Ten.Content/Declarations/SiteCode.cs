using Ten.Content.Schema;

namespace Ten.Content.Declarations;

/// <summary>
/// What the site's C# declares, as plain data: the generator finds it, and the runtime and the language server get it from there.
/// </summary>
internal sealed record SiteCode(
    EquatableArray<DeclaredType> Types,
    EquatableArray<CodeMethod> Helpers,
    EquatableArray<CodeMethod> Shortcodes,
    EquatableArray<PageCode> Pages)
{
    /// <summary>The optional packages that the site references, such as <c>Ten.Images</c>.</summary>
    public EquatableArray<string> Packages { get; init; }

    /// <summary>The types marked <c>[DataFile]</c>. Their globs start from <c>data/</c>.</summary>
    public EquatableArray<DeclaredType> DataTypes { get; init; }

    /// <summary>The data files that the code reads through <c>SiteData</c>.</summary>
    public EquatableArray<string> NamedData { get; init; }

    public EquatableArray<CodeOutput> Outputs { get; init; }

    /// <summary>True when the C# names <c>DecideLayout</c>, so that it may choose any template.</summary>
    public bool DecidesLayout { get; init; }

    public static SiteCode None { get; } = new([], [], [], []);

    /// <summary>The type declared for a source file. Where several globs match, the one with the most literal characters wins.</summary>
    public DeclaredType? TypeFor(string source) => Best(Types, source);

    public DeclaredType? DataTypeFor(string path) => Best(DataTypes, path);

    private static DeclaredType? Best(EquatableArray<DeclaredType> types, string source) => types.Count == 0 ? null : types
        .Where(type => Glob.Matches(type.Glob, source))
        .OrderByDescending(type => type.Glob.Count(c => c is not ('*' or '?')))
        .FirstOrDefault();

    public PageCode? CodeFor(string source) => Pages.Count == 0 ? null : Pages.FirstOrDefault(code => code.Serves(source));
}

/// <summary>A type marked <c>[FrontMatter]</c> or <c>[DataFile]</c>.</summary>
/// <param name="CSharpName">Fully qualified, for generated code.</param>
/// <param name="RuntimeName">As reflection spells it.</param>
internal sealed record DeclaredType(string Name, string CSharpName, string RuntimeName, string Glob, FieldType Type);

/// <summary>A method marked <c>[TemplateHelper]</c> or <c>[Shortcode]</c>.</summary>
/// <param name="Name">What templates or Markdown call it.</param>
/// <param name="Parameters">Those that the caller supplies.</param>
/// <param name="TakesAnyCount">True when the last parameter is <c>params</c>.</param>
/// <param name="TakesBody">True when a shortcode has a parameter for the text between its tags.</param>
/// <param name="NeedsBody">True when that parameter is not optional.</param>
internal sealed record CodeMethod(
    string Name,
    string RuntimeTypeName,
    string MethodName,
    EquatableArray<Field> Parameters,
    bool TakesAnyCount,
    bool TakesBody,
    bool NeedsBody,
    string? Doc)
{
    /// <summary>What a helper returns. Null where the checks of templates can say nothing of it.</summary>
    public CodeResult? Result { get; init; }
}

/// <summary>A page, or an object whose members are all known.</summary>
/// <param name="Lists">How many lists it stands in.</param>
/// <param name="Members">Those of an object, in snake case. A page has none here.</param>
internal sealed record CodeResult(int Lists, bool IsPage, EquatableArray<string> Members);

/// <summary>A method marked <c>[Output]</c>.</summary>
/// <param name="File">Its source file, from the project.</param>
internal sealed record CodeOutput(string Url, string RuntimeTypeName, string MethodName, string File, Place Place);

/// <summary>An <c>x.ten.cs</c> file, or another part of a page's class.</summary>
/// <param name="Stem">The page's source path without its extension.</param>
internal sealed record PageCode(string Stem, bool HasLayout, bool HasSlugs)
{
    public const string Extension = ".ten.cs";

    public bool Serves(string source) => source.StartsWith(Stem, Ordinal) && SitePath.WithoutExtension(source).Length == Stem.Length;
}
