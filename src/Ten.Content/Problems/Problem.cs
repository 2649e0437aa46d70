namespace Ten.Content.Problems;

internal enum Severity { None, Warning, Error }

/// <summary>What a file's path is relative to. <see cref="Config"/> is <c>site.toml</c> itself, wherever it lies.</summary>
internal enum Area { Content, Templates, Static, Config, Project, Theme, Data }

internal readonly record struct SiteFile(Area Area, string Path)
{
    /// <summary>For a template or a static file of a <c>TenTheme</c>, that theme's folder, from the project's.</summary>
    public string? Theme { get; init; }

    public static SiteFile Config => new(Area.Config, "site.toml");

    public static SiteFile Content(string path) => new(Area.Content, path);

    /// <summary>The name for messages, which does not depend on where the site lies.</summary>
    public override string ToString() => Area switch
    {
        Area.Content => $"content/{Path}",
        Area.Templates => SitePath.Join(Theme ?? "", $"templates/{Path}"),
        Area.Static => SitePath.Join(Theme ?? "", $"static/{Path}"),
        Area.Data => $"data/{Path}",
        Area.Theme => $"(theme)/{Path}",
        _ => Path,
    };
}

/// <summary>One mistake in a site, as the compiler, the runtime and the language server all report it.</summary>
internal sealed record Problem(Rule Rule, SiteFile File, Place Place, string Message)
{
    public Severity Severity { get; init; } = Rule.Severity;

    public bool IsError => Severity == Severity.Error;

    /// <summary>The edit that "did you mean" proposes.</summary>
    public Fix? Fix { get; init; }

    /// <summary>The compiler's format, given the path to show.</summary>
    public string Format(string path) => FormattableString.Invariant(
        $"{path}({Place.Line},{Place.Column}): {(IsError ? "error" : "warning")} {Rule.Id}: {OneLine}");

    /// <summary>The message, safe to print though it quotes an author's text.</summary>
    public string OneLine
    {
        get
        {
            var line = string.Concat(Message.Select(c => char.IsControl(c) ? ' ' : c));
            return line.Length <= 1000 ? line : $"{line.Substring(0, 400)} ... {line.Substring(line.Length - 400)}";
        }
    }

    public override string ToString() => Format(File.ToString());

    public static Problem Fault(SiteFile file, Exception exception) => new(Rules.Fault, file, Place.Start,
        $"Ten failed on this file with {exception.GetType().Name}: {exception.Message} This is a fault in Ten; please report it with the file.");
}

internal sealed record Fix(Place Place, string Text);
