namespace Ten.Commands;

/// <summary>Answers a mistyped command, or another generator's, with Ten's.</summary>
internal static class UnknownCommand
{
    /// <summary>Null if the arguments start with a command or an option.</summary>
    public static string? Message(string[] args, IReadOnlyList<string> commands)
    {
        if (args is not [[not ('-' or '[' or '/'), ..] typed, ..] || commands.Contains(typed)) return null;
        var meant = Counterpart(typed.ToLowerInvariant()) ?? Spelling.Closest(typed, commands);
        return $"There is no command '{typed}'. {Spelling.Remedy(meant, $"The commands are {Spelling.List(commands)}.")}";
    }

    private static string? Counterpart(string typed) => typed switch
    {
        "build" or "generate" or "render" or "publish" or "deploy" or "gh-deploy" or "check" => "export",
        "server" or "dev" or "develop" or "start" or "run" or "watch" or "preview" => "serve",
        "create" or "add" or "post" or "page" or "draft" => "new",
        "list" or "ls" => "routes",
        "eject" or "swizzle" => "theme",
        "help" => "--help",
        _ => null,
    };
}
