namespace Ten;

/// <summary>
/// Declares the front matter of some pages. The compiler checks each of them against this type, and it becomes their <c>Meta</c>.
/// </summary>
/// <param name="glob">The pages, by their paths under <c>content/</c>, such as <c>"blog/**"</c>. Section index files are not included.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class FrontMatterAttribute(string glob) : Attribute
{
    /// <summary>The pages that have this type.</summary>
    public string Glob { get; } = glob;
}

/// <summary>Declares the type of a data file, or of each of its rows. The compiler checks the file against it.</summary>
/// <param name="path">The file, or a glob of files, from <c>data/</c>, such as <c>"team.yaml"</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class DataFileAttribute(string path) : Attribute
{
    /// <summary>The files that have this type.</summary>
    public string Path { get; } = path;
}

/// <summary>
/// Publishes what a static method without parameters returns: a string or <see cref="Html"/> as text, bytes as they are, and any
/// other object as JSON. It may also return a task of one.
/// </summary>
/// <param name="url">Without the base path, such as <c>"/books.json"</c>.</param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class OutputAttribute(string url) : Attribute
{
    /// <summary>Where it is published.</summary>
    public string Url { get; } = url;
}

/// <summary>
/// Makes a static method a function of every template, under its name in snake case. What it returns is escaped unless it is <see
/// cref="Html"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class TemplateHelperAttribute : Attribute;

/// <summary>
/// Makes a static method a shortcode, under its name in snake case. A parameter of type <see cref="Html"/> gets the text between
/// its tags, one of type <see cref="Page"/> gets the page, and the others get its arguments.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class ShortcodeAttribute : Attribute;
