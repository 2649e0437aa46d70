namespace Ten;

/// <summary>Declares the front matter of some pages. The compiler checks each of them against this type, and it becomes their <c>Meta</c>.</summary>
/// <param name="glob">The pages, by their paths under <c>content/</c>, such as <c>"blog/**"</c>. Section index files are not included.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class FrontMatterAttribute(string glob) : Attribute
{
    /// <summary>The pages that have this type.</summary>
    public string Glob { get; } = glob;
}

/// <summary>Makes a static method a function of every template, under its name in snake case. What it returns is escaped unless it is <see cref="Html"/>.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class TemplateHelperAttribute : Attribute;

/// <summary>
/// Makes a static method a shortcode, under its name in snake case. A parameter of type <see cref="Html"/> gets the text between
/// its tags, one of type <see cref="Page"/> gets the page, and the others get its arguments.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class ShortcodeAttribute : Attribute;
